package org.accrue.pipeline.installed;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.accrue.pipeline.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SnakemakeIT {
  private static final Path SNAKEFILE = Scratch.CLONE.resolve("workflows/snakemake/Snakefile");

  private Scratch scratch;

  @BeforeEach
  void makeScratch(@TempDir Path directory) throws IOException {
    Scratch.needs("snakemake");
    scratch = new Scratch(directory);
  }

  private Run snakemake(String config) throws Exception {
    return scratch.run("snakemake", "-s", SNAKEFILE, "--cores", 1, "--configfile", config);
  }

  private static Map<String, Object> example(Map<String, Object> options) {
    Map<String, Object> dataset = new HashMap<>(options);
    dataset.putAll(Map.of("tree", Study.TREE, "profiles", Study.TABLE));
    return dataset;
  }

  @Test
  void everyMethodEqualsASingleRun() throws Exception {
    Study study = new Study(scratch);
    Map<String, Object> datasets =
        Map.of(
            Study.NAME,
            example(Map.of("feature_names", Study.FEATURE_NAMES, "losses", false)),
            "007",
            example(Map.of("method", "paper", "bootstrap", 0, "seed", 5, "midpoint", true)),
            "whole",
            example(Map.of("method", "tree", "bootstrap", 1, "model", 1)));
    Map<String, Object> config =
        Map.of(
            "outdir",
            "my $out",
            "bootstrap",
            3,
            "shard_size",
            2,
            "mem_mb",
            800,
            "datasets",
            datasets);
    scratch.write("config.json", new Gson().toJson(config));

    snakemake("config.json").succeeds();
    assertThat(snakemake("config.json").succeeds().err()).contains("Nothing to be done");
    study.assertSharesWereGranted(6, 1, 600);

    Path results = scratch.resolve("my $out");
    SingleRun.assertEqualsWithReport(
        results.resolve(Study.NAME), "--bootstrap=3", "--feature-names=" + Study.FEATURE_NAMES);
    SingleRun.assertEqualsWithReport(
        results.resolve("007"), "--method=paper", "--seed=5", "--midpoint");
    SingleRun.assertEqualsWithReport(
        results.resolve("whole"), "--method=tree", "--bootstrap=1", "--model=1");
  }

  @Test
  void textThatYamlTurnedIntoANumberIsRefused() throws Exception {
    scratch.write("config.yaml", "datasets: {a: {tree: tree.nwk, outgroup: 007}}");
    assertThat(snakemake("config.yaml"))
        .matches(run -> run.exitCode() != 0 && run.err().contains("7 is not of type 'string'"));
  }

  @Test
  void inferEqualsOneProcessAndAKilledChainGoesOnFromItsCheckpoint() throws Exception {
    InferStudy study = new InferStudy(scratch);
    study.killSecondChainOnce();
    scratch.write(
        "config.yaml",
"""
runtime: 77
datasets:
  chains:
    {method: infer, tree: data/tree.nwk, profiles: [data/profiles.tsv, data/more.tsv],
     where: [group=A, group=B], top: 2, chains: 2, sweeps: 4000, reversible: all}
  trees:
    {method: infer, tree: data/trees.nwk, profiles: [data/profiles.tsv, data/more.tsv],
     where: [group=A, group=B], top: 2, chains: 1, sweeps: 100, trees: 2, group: group, time_unit: year}
""");
    assertThat(snakemake("config.yaml").exitCode()).isNotZero();
    assertThat(scratch.resolve("results/chains")).doesNotExist();
    assertThat(snakemake("config.yaml").succeeds().err()).contains("runtime=77");
    study.assertItWentOnFromItsCheckpoint();
    study.assertEqualsOneProcess("results/chains", InferStudy.OF_CHAINS);
    study.assertEqualsOneProcess("results/trees", InferStudy.OF_TREES);
    Run lacking =
        scratch.run("sh", "-c", "accrue merge results/.shards/trees_*/infer_1 --out lacking");
    lacking.isRefused("No shard has tree 2");
  }
}
