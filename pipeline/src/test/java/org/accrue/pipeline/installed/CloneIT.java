package org.accrue.pipeline.installed;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.accrue.pipeline.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CloneIT {
  @Test
  void aCloneOfHeadBuildsItselfAndRunsTheExampleFromAnotherDirectory(@TempDir Path directory)
      throws Exception {
    Scratch.needs("git", "mvn");
    Scratch.needs(Files.exists(Scratch.CLONE.resolve(".git")), "a git clone");
    Scratch scratch = new Scratch(directory);
    Path clone = directory.resolve("my clone");
    scratch.run("git", "clone", "-q", Scratch.CLONE.toUri(), clone).succeeds();

    Path accrue = clone.resolve("accrue");
    String tree = "--tree=../my clone/examples/simulated/tree.nwk";
    String table = "--profiles=../my clone/examples/simulated/profiles.tsv";
    Run first = scratch.run(accrue, "run", tree, table, "--out=results").succeeds();
    assertThat(first.err()).contains("Building");
    assertThat(first.out()).startsWith("Kept ");
    SingleRun.assertEqualsWithReport(scratch.resolve("results"));

    Run second = scratch.run(accrue, "--version").succeeds();
    assertThat(second.err()).isEmpty();
    assertThat(clone.resolve("pipeline/target"))
        .isDirectoryRecursivelyContaining("glob:**/top.jsa");
    assertThat(scratch.run("git", "-C", clone, "status", "--short").succeeds().out()).isEmpty();
  }
}
