package org.accrue.pipeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.accrue.pipeline.Results;
import org.accrue.pipeline.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example that the README and the tutorial show. */
class ClinicExampleTest {
  private static final Path CLINIC = Results.EXAMPLE.resolveSibling("clinic");

  @TempDir Path dir;

  @Test
  void itsFilesAreThoseOfItsDocumentedCommandAndInferFindsWhatWasPutIn() throws IOException {
    String command =
        Files.readString(CLINIC.resolve("README.md"))
            .replace("\\\n", "")
            .lines()
            .filter(line -> line.startsWith("./accrue simulate"))
            .findFirst()
            .orElseThrow();
    Run.in(dir, Results.words(command.replace("./accrue", ""))).succeeds();
    for (String file : List.of("tree.nwk", "profiles.tsv")) {
      assertThat(CLINIC.resolve(file)).hasSameTextualContentAs(dir.resolve("truth/" + file));
    }
    Run run =
        Run.in(
                dir,
                Results.words(
                    "infer --tree truth/tree.nwk --profiles truth/profiles.tsv --reversible Bexamycin --time-unit year --group group --out fit"))
            .succeeds();
    assertThat(run.out())
        .contains(
            "Avrocin > Corvalin ~ Bexamycin > ",
            "~ joins neighbours",
            "Avrocin and Corvalin: faster",
            "Dromacil in B",
            "chains settled");
    assertThat(
            Results.column(dir.resolve("fit/links.tsv"), "probability", "first", "second").keySet())
        .startsWith("Avrocin Corvalin", "Dromacil Elvapen");
    String page = Files.readString(dir.resolve("fit/report.html"));
    // AssertJ's containsSubsequence takes quadratic time on a long text.
    assertThat(
            Stream.of(
                    "id=\"figure-order\"",
                    "id=\"figure-links\"",
                    "id=\"explorer\"",
                    "id=\"methods-text\"",
                    "<details class=\"section\">")
                .map(page::indexOf))
        .isSorted()
        .doesNotContain(-1);
    assertThat(page).doesNotContain("id=\"figure-counts\"", "natural log");
    assertThat(
            page.replaceAll(
                "data-packed=\"[^\"]*\"|(?s)<script>.*</script>|SHA-256 <code>\\w+", ""))
        .doesNotContainPattern("\\de-\\d");
  }

  @Test
  void itsMirrorImageIsDescribedInTermsOfLoss() throws IOException {
    Files.writeString(
        dir.resolve("mirror.tsv"),
        Files.readString(CLINIC.resolve("profiles.tsv"))
            .replace("\t0", "\t#")
            .replace("\t1", "\t0")
            .replace("\t#", "\t1"));
    Files.copy(CLINIC.resolve("tree.nwk"), dir.resolve("tree.nwk"));
    Run run =
        Run.in(
                dir,
                Results.words(
                    "infer --tree tree.nwk --profiles mirror.tsv --losses --reversible Bexamycin --group group --sweeps 400 --out fit"))
            .succeeds();
    assertThat(run.out())
        .contains(
            "lacking one changes the rate of losing",
            "Avrocin and Corvalin: faster",
            "rates of loss");
    assertThat(dir.resolve("fit/report.html"))
        .content()
        .contains(
            "starts with every feature and regains nothing",
            "lacking one feature changes",
            "has lost none yet")
        .doesNotContain("having one");
  }
}
