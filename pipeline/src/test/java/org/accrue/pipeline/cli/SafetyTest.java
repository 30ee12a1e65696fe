package org.accrue.pipeline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.accrue.pipeline.cli.LauncherTest.finish;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.accrue.pipeline.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs real processes in a 64 MB heap: killed, short of disk, and given too much. */
@DisabledOnOs(OS.WINDOWS)
class SafetyTest {
  @TempDir Path directory;
  private Map<String, String> earlier;

  @BeforeEach
  void finishARun() throws IOException {
    Files.writeString(directory.resolve("tree"), "(A,(B,C));");
    Files.writeString(directory.resolve("table"), "id,x\nA,1\nB,0\nC,1\n");
    Run.in(directory, "prune", "--tree", "tree", "--profiles", "table", "--out", "out").succeeds();
    earlier = results();
  }

  private Map<String, String> results() throws IOException {
    Map<String, String> results = new TreeMap<>();
    try (Stream<Path> files = Files.list(directory.resolve("out"))) {
      for (Path file : files.toList()) {
        results.put(
            file.getFileName().toString(), Files.isDirectory(file) ? "" : Files.readString(file));
      }
    }
    return results;
  }

  private Process prune(String shellSetUp, String tree, String table) throws IOException {
    List<String> command =
        new ArrayList<>(List.of("/bin/sh", "-c", shellSetUp + "exec \"$@\"", "sh"));
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-Xmx64m",
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName()));
    command.addAll(
        List.of("prune", "-q", "--tree", tree, "--profiles", table, "--out", "out", "--overwrite"));
    return new ProcessBuilder(command).directory(directory.toFile()).start();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aKillLeavesTheEarlierRunIntact(boolean forcibly) throws Exception {
    Process process = prune("", "tree", "-");
    // The write returns only once the run, which has claimed the folder by then, is reading.
    process.getOutputStream().write(new byte[1 << 20]);
    process.getOutputStream().flush();
    Run.in(directory, "prune", "--profiles", "table", "--out", "out", "--overwrite")
        .isRefused("Another run");
    assertThat(forcibly ? process.toHandle().destroyForcibly() : process.toHandle().destroy())
        .isTrue();
    assertThat(process.waitFor()).isNotZero();
    assertThat(results()).containsAllEntriesOf(earlier);
    if (forcibly) {
      Run.in(directory, "prune", "--profiles", "table", "--out", "out").isRefused("finished run");
    }
    assertThat(results()).isEqualTo(earlier);
  }

  @Test
  void aFullDiskLeavesTheEarlierRunIntact() throws Exception {
    Files.writeString(directory.resolve("wide"), "A" + ",1".repeat(200) + "\nB" + ",0".repeat(200));
    // A limit on the size of files fails a write just as a full disk does.
    Run run = finish(prune("ulimit -f 4; ", "tree", "wide"));
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).contains("free space").doesNotContain("\tat ");
    assertThat(results()).isEqualTo(earlier);
  }

  private static void repeat(OutputStream stream, String text, int megabytes) throws IOException {
    byte[] block = text.repeat((1 << 20) / text.length()).getBytes(UTF_8);
    for (int written = 0; written < megabytes; written++) {
      stream.write(block);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  |            | (       | 200 | larger than
          true  |            | (       | 9   | would not fit
          true  | <phyloxml> | <a>     | 9   | nested
          true  | (          | tip,    | 9   | would not fit
          false |            | x       | 9   | would not fit
          false |            | 0,      | 9   | would not fit
          false |            | A,0,1~  | 9   | would not fit
          """)
  void aGzippedInputPastALimitIsRefused(
      boolean tree, String start, String piece, int megabytes, String cause) throws Exception {
    try (OutputStream stream =
        new GZIPOutputStream(Files.newOutputStream(directory.resolve("big")))) {
      stream.write((start == null ? "" : start).getBytes(UTF_8));
      repeat(stream, piece.replace('~', '\n'), megabytes);
    }
    finish(prune("", tree ? "big" : "tree", tree ? "table" : "big")).isRefused("big", cause);
    assertThat(results()).isEqualTo(earlier);
  }

  @Test
  void aWorkbookPastTheLimitIsRefused() throws Exception {
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(directory.resolve("big")))) {
      zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
      repeat(zip, "<c/>", 100);
    }
    finish(prune("", "tree", "big")).isRefused("unpacks to over", "CSV");
  }
}
