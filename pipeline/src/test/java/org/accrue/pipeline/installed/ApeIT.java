package org.accrue.pipeline.installed;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.accrue.pipeline.Results;
import org.accrue.pipeline.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApeIT {
  @Test
  void apeReadsTheExportedNexusAsTheSameTree(@TempDir Path directory) throws Exception {
    Scratch.needs("Rscript");
    Scratch scratch = new Scratch(directory);
    Scratch.needs(
        scratch.run("Rscript", "-e", "library(ape)").exitCode() == 0, "the R package ape");
    Run.in(
            scratch.resolve("."),
            Results.onExample("infer", "--chains 1 --sweeps 40 --no-report --out fit"))
        .succeeds();
    Run.in(scratch.resolve("."), Results.words("export fit --to nexus --out nexus")).succeeds();
    assertThat(
            scratch
                .run(
                    "Rscript",
                    "-e",
                    "library(ape); cat(all.equal(read.nexus('nexus/tree.nex'), read.tree('fit/tree.nwk')))")
                .succeeds()
                .out())
        .isEqualTo("TRUE");
  }
}
