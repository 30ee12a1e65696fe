package org.accrue.pipeline.installed;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.accrue.pipeline.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CwlIT {
  @ParameterizedTest
  @CsvSource({"refined, 3, 3", "paper, 0, 1", "tree, 1, 2"})
  void theWorkflowEqualsASingleRun(
      String method, int bootstrap, int shares, @TempDir Path directory) throws Exception {
    Scratch.needs("cwltool", "node");
    Scratch scratch = new Scratch(directory);
    Study study = new Study(scratch);
    Map<String, Object> job =
        Map.of(
            "name", Study.NAME,
            "tree", file(scratch.resolve(Study.TREE).toUri()),
            "profiles", List.of(file(scratch.resolve(Study.TABLE).toUri())),
            "input_options", Map.of("feature_names", Study.FEATURE_NAMES, "midpoint", true),
            "fit_options", Map.of("method", method, "model", 2, "seed", 5),
            "bootstrap", bootstrap,
            "shard_size", 2);
    scratch.write("job.json", new Gson().toJson(job));
    scratch
        .run(
            "cwltool",
            "--no-container",
            "--relax-path-checks",
            "--preserve-environment=JAVA_HOME",
            "--outdir=results",
            Scratch.CLONE.resolve("workflows/cwl/accrue.cwl"),
            "job.json")
        .succeeds();
    study.assertSharesWereGranted(shares, 2, 3072);
    SingleRun.assertEqualsWithReport(
        scratch.resolve("results").resolve(Study.NAME),
        "--method=" + method,
        "--model=2",
        "--seed=5",
        "--bootstrap=" + bootstrap,
        "--feature-names=" + Study.FEATURE_NAMES,
        "--midpoint");
  }

  @Test
  void aFolderOfReportsIsATable(@TempDir Path directory) throws Exception {
    Scratch.needs("cwltool", "node");
    Scratch scratch = new Scratch(directory);
    Files.createDirectory(scratch.resolve("reports"));
    String header = "Element symbol\tElement name\tScope\tType\tSubtype\tClass\tSubclass\tMethod\n";
    for (String gene : List.of("blaTEM", "tetM")) {
      scratch.write(
          "reports/has_" + gene + ".tsv", header + gene + "\tn\tcore\tAMR\tAMR\tB\tB\tEXACTX\n");
    }
    scratch.write("job.yml", "profiles: [{class: Directory, path: reports}]");
    scratch
        .run(
            "cwltool",
            "--no-container",
            "--preserve-environment=JAVA_HOME",
            Scratch.CLONE.resolve("workflows/cwl/prune.cwl"),
            "job.yml")
        .succeeds();
    assertThat(scratch.resolve("pruned/observations.txt")).content().endsWith("00 10\n00 01\n");
  }

  private static Map<String, String> file(URI location) {
    return Map.of("class", "File", "location", location.toString());
  }

  @Test
  void inferEqualsOneProcessAndAKilledChainGoesOnFromItsCheckpoint(@TempDir Path directory)
      throws Exception {
    Scratch.needs("cwltool", "node");
    Scratch scratch = new Scratch(directory);
    InferStudy study = new InferStudy(scratch);
    study.killSecondChainOnce();
    String chains = "{chains: 2, sweeps: 4000, reversible: all}";
    assertThat(infer(scratch, "chains", "tree.nwk", chains).exitCode()).isNotZero();
    infer(scratch, "chains", "tree.nwk", chains).succeeds();
    study.assertItWentOnFromItsCheckpoint();
    study.assertEqualsOneProcess("results/chains", InferStudy.OF_CHAINS);
    infer(
            scratch,
            "trees",
            "trees.nwk",
            "{trees: 2, chains: 1, sweeps: 100, group: group, time_unit: year}")
        .succeeds();
    study.assertEqualsOneProcess("results/trees", InferStudy.OF_TREES);
  }

  private static Run infer(Scratch scratch, String name, String tree, String options)
      throws Exception {
    scratch.write(
        "job.yml",
"""
name: %s
tree: {class: File, path: data/%s}
profiles: [{class: File, path: data/profiles.tsv}, {class: File, path: data/more.tsv}]
input_options: {where: [group=A, group=B], top: 2}
infer_options: %s
checkpoints: %s
"""
            .formatted(name, tree, options, scratch.resolve("kept")));
    return scratch.run(
        "cwltool",
        "--no-container",
        "--preserve-environment=JAVA_HOME",
        "--outdir=results",
        Scratch.CLONE.resolve("workflows/cwl/infer.cwl"),
        "job.yml");
  }
}
