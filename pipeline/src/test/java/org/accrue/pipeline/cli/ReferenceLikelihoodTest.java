package org.accrue.pipeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.accrue.pipeline.Results;
import org.accrue.pipeline.Run;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Equation 1 on data that ship, so that it is checked by someone who has no published files. */
class ReferenceLikelihoodTest {
  @TempDir Path dir;

  /** Writes HyperLAU's table of transitions, given a weight for each state and gained bit. */
  static Path table(Path dir, int features, IntBinaryOperator weight) throws IOException {
    StringBuilder table = new StringBuilder("From To Probability Flux\n");
    for (int from = 0; from < 1 << features; from++) {
      int state = from;
      int[] bits =
          IntStream.range(0, features)
              .map(at -> 1 << at)
              .filter(bit -> (state & bit) == 0)
              .toArray();
      double total = Arrays.stream(bits).map(bit -> weight.applyAsInt(state, bit)).sum();
      for (int bit : bits) {
        table.append(
            from + " " + (from | bit) + " " + weight.applyAsInt(from, bit) / total + " 0\n");
      }
    }
    return Files.writeString(dir.resolve("transitions.txt"), table);
  }

  /** The values are from reference/equation1.py, which sums over every order in exact fractions. */
  @ParameterizedTest
  @CsvFileSource(
      files = "src/test/resources/reference/log-likelihoods.tsv",
      delimiter = '\t',
      numLinesToSkip = 1)
  void everyReferenceLogLikelihoodIsMatched(String pairs, int modulus, double expected)
      throws IOException {
    Path file = Path.of("src/test/resources/reference", pairs).toAbsolutePath();
    Path table =
        table(
            dir,
            Files.readString(file).indexOf(' '),
            (from, bit) -> 1 + (7 * from + 3 * bit) % modulus);
    assertThat(
            Double.parseDouble(Run.in(dir, "score", file, "--transitions", table).succeeds().out()))
        .isCloseTo(expected, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"compatible", "strict"})
  void theExampleIsPrunedToTheReferencePairs(String rule) throws IOException {
    Run.in(dir, Results.onExample("prune", "--no-report --out out --independence " + rule))
        .succeeds();
    assertThat(dir.resolve("out/observations.txt"))
        .hasSameTextualContentAs(Path.of("src/test/resources/reference/example-" + rule + ".txt"));
  }
}
