package org.accrue.pipeline.installed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.accrue.pipeline.Results;
import org.accrue.pipeline.Run;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Exported files, as other people's programs read them. */
class ExportReadersIT {
  private static Scratch scratch;

  @BeforeAll
  static void export(@TempDir Path directory) throws IOException {
    scratch = new Scratch(directory);
    Path here = scratch.resolve(".");
    Run.in(here, Results.onExample("infer", "--chains 1 --sweeps 40 --no-report --out fit"))
        .succeeds();
    Run.in(here, Results.words("export fit --to nexus --out nexus")).succeeds();
    Run.in(here, Results.words("export fit --to auspice --out auspice")).succeeds();
  }

  @Test
  void apeReadsTheNexusAsTheSameTree() throws Exception {
    Scratch.needs("Rscript");
    Scratch.needs(
        scratch.run("Rscript", "-e", "library(ape)").exitCode() == 0, "the R package ape");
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

  @Test
  void dendroPyReadsTheAnnotationsOfTheNexus() throws Exception {
    String script =
        """
        import dendropy
        print("tip\\tfeature\\tpresent")
        for tip in dendropy.Tree.get(path="nexus/tree.nex", schema="nexus").leaf_node_iter():
            print(tip.taxon.label, "DrugA", tip.annotations.get_value("f1_DrugA"), sep="\\t")
        """;
    Path read =
        scratch.write(
            "read.tsv", scratch.run(scratch.pythonWith("dendropy"), "-c", script).succeeds().out());
    Map<String, Double> present = Results.column(read, "present", "tip", "feature");
    Map<String, Double> imputed =
        Results.column(scratch.resolve("fit/imputed.tsv"), "present", "tip", "feature");
    imputed.keySet().removeIf(cell -> !cell.endsWith(" DrugA"));
    assertThat(imputed)
        .isNotEmpty()
        .allSatisfy(
            (cell, chance) -> assertThat(present.get(cell)).isCloseTo(chance, within(0.001)));
  }

  @Test
  void theJsonMeetsAuspicesSchema() throws Exception {
    Path schema =
        Path.of(
            System.getenv().getOrDefault("AUGUR_ROOT", "/"),
            "usr/lib/python3/dist-packages/augur/data/schema-export-v2.json");
    Scratch.needs(Files.exists(schema), "Debian's augur, installed or unpacked in AUGUR_ROOT");
    String python = scratch.pythonWith("jsonschema");
    String check =
        "import json, jsonschema, sys; jsonschema.validate(*(json.load(open(name)) for name in sys.argv[1:]))";
    scratch.run(python, "-c", check, "auspice/auspice.json", schema).succeeds();
    scratch.write(
        "broken.json",
        Files.readString(scratch.resolve("auspice/auspice.json"))
            .replace("\"value\":", "\"worth\":"));
    assertThat(scratch.run(python, "-c", check, "broken.json", schema).err())
        .contains("ValidationError");
  }
}
