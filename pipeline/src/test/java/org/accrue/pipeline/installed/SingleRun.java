package org.accrue.pipeline.installed;

import static org.accrue.pipeline.Results.EXAMPLE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.accrue.pipeline.Run;

/** Holds a result folder against what one {@code accrue run} makes of the shipped example. */
final class SingleRun {
  private SingleRun() {}

  static void assertEquals(Path actual, String... options) throws IOException {
    Path expected = Files.createTempDirectory(actual.getParent(), "single");
    List<Object> command = new ArrayList<>(List.of("run", "--no-report", "--out", expected));
    command.addAll(List.of("--tree", "tree.nwk", "--profiles", "profiles.tsv"));
    command.addAll(List.of(options));
    Run.in(EXAMPLE, command.toArray()).succeeds();
    assertThat(results(actual)).isEqualTo(results(expected)).contains("model.json", "tree.nwk");
    for (String name : results(expected)) {
      assertThat(actual.resolve(name)).hasSameBinaryContentAs(expected.resolve(name));
    }
  }

  static void assertEqualsWithReport(Path actual, String... options) throws IOException {
    assertEquals(actual, options);
    assertThat(actual.resolve("report.html")).isNotEmptyFile();
  }

  private static List<String> results(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.matches(".*\\.(tsv|txt)|tree\\..*|model\\.json"))
          .sorted()
          .toList();
    }
  }
}
