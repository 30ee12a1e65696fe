package org.accrue.pipeline.results.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class LockTest {
  @TempDir Path directory;

  @Test
  @EnabledOnOs(OS.LINUX)
  void aRefusedSecondRunInThisProcessLeavesTheFirstItsLock() throws IOException {
    Path out = directory.resolve("out");
    try (StagedFolder first = StagedFolder.open(out, false, List.of())) {
      Path link = Files.createSymbolicLink(directory.resolve("link"), out);
      assertThatThrownBy(() -> StagedFolder.open(link, false, List.of()))
          .hasMessageContaining("Another run");
      Object inode = Files.getAttribute(first.staged().resolveSibling("lock"), "unix:ino");
      assertThat(Files.readAllLines(Path.of("/proc/locks")))
          .anyMatch(line -> line.contains(":" + inode + " "));
    }
    StagedFolder.open(out, false, List.of()).close();
  }
}
