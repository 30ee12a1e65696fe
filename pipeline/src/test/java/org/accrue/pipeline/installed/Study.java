package org.accrue.pipeline.installed;

import static org.accrue.pipeline.Results.EXAMPLE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The example under names that a shell would mangle, and a record of how accrue was started. */
final class Study {
  static final String NAME = "ward 7's \"A\", $HOME; $(echo x) `echo y` & [b]*";
  static final String TREE = NAME + "/my $tree (1).nwk";
  static final String TABLE = NAME + "/it's a;table.tsv";
  static final String FEATURE_NAMES = "a b,it's,$HOME,`echo`,-e;f,g*";

  private final Scratch scratch;
  private final Path log;

  Study(Scratch scratch) throws IOException {
    this.scratch = scratch;
    log = scratch.resolve("starts.log");
    scratch.copy(EXAMPLE.resolve("tree.nwk"), TREE);
    scratch.copy(EXAMPLE.resolve("profiles.tsv"), TABLE);
    afterEachRecord("");
  }

  /** Has accrue run some shell code once its start is recorded. */
  void afterEachRecord(String code) throws IOException {
    scratch.beforeEachStart(
        "printf '%s\\n' \"${ACCRUE_JAVA_OPTS:-} $*\" >>" + Scratch.quote(log) + "\n" + code);
  }

  /** Returns the Java options and the arguments of each start of a share. */
  List<String> shareStarts() throws IOException {
    return Files.readAllLines(log).stream().filter(line -> line.contains("--replicates")).toList();
  }

  void assertSharesWereGranted(int count, int threads, int heapMegabytes) throws IOException {
    assertThat(shareStarts())
        .hasSize(count)
        .allSatisfy(
            start ->
                assertThat(start)
                    .contains("-Xmx" + heapMegabytes + "m ", " --threads " + threads + " "));
  }
}
