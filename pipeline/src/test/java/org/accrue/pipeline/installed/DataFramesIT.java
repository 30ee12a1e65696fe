package org.accrue.pipeline.installed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.accrue.pipeline.Run;
import org.accrue.pipeline.format.TsvReader;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the manual's lines for R and pandas on states and names that both would misread. */
class DataFramesIT {
  private Scratch scratch;
  private final StringBuilder expected = new StringBuilder();

  @BeforeEach
  void fit(@TempDir Path directory) throws IOException {
    scratch = new Scratch(directory);
    scratch.write("pairs", "0000 0010\n0000 0011\n0010 1010\n0000 0100\n");
    Run.in(
            scratch.resolve("."),
            "fit",
            "pairs",
            "--model=1",
            "--feature-names=NA,-15C>T,007,a\"#b",
            "--no-report",
            "--out=out")
        .succeeds();
    try (TsvReader rows = TsvReader.open(scratch.resolve("out/transitions.tsv"))) {
      while (rows.next()) {
        expected.append(
            "%1$s s%1$s %2$s %3$d\n"
                .formatted(
                    rows.text("from"), rows.text("feature"), (int) (1000 * rows.number("flux"))));
      }
    }
    assertThat(expected).contains("0010 s0010 NA ", " -15C>T ", " 007 ");
  }

  private static String documented(String language) throws IOException {
    String manual = Files.readString(Scratch.CLONE.resolve("docs/outputs.md"));
    int start = manual.indexOf('\n', manual.indexOf("```" + language + "\n"));
    return manual.substring(start, manual.indexOf("```", start));
  }

  @Test
  void inR() throws Exception {
    Scratch.needs("Rscript");
    scratch.write(
        "read.R",
        documented("r")
            + """
        rows <- read_accrue("out/transitions.tsv")
        writeLines(paste(rows$from, rows$from_text, rows$feature, floor(1000 * rows$flux)))
        """);
    assertThat(scratch.run("Rscript", "read.R").succeeds().out()).isEqualTo(expected.toString());
  }

  @Test
  void inPandas() throws Exception {
    String python = scratch.pythonWith("pandas");
    scratch.write(
        "read.py",
        documented("python")
            + """
        for _, row in read_accrue("out/transitions.tsv").iterrows():
            print(row["from"], row["from_text"], row["feature"], int(1000 * row["flux"]))
        """);
    assertThat(scratch.run(python, "read.py").succeeds().out()).isEqualTo(expected.toString());
  }
}
