package org.accrue.pipeline.installed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.accrue.pipeline.Results;
import org.accrue.pipeline.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NextflowIT {
  private static final Path PIPELINE = Scratch.CLONE.resolve("workflows/nextflow");

  private Scratch scratch;

  @BeforeEach
  void configure(@TempDir Path directory) throws IOException {
    Scratch.needs("nextflow");
    scratch = new Scratch(directory);
    scratch.write(
        "nextflow.config",
        """
        trace { enabled = true; overwrite = true; file = 'trace.txt'; fields = 'status,name,native_id' }
        executor.pollInterval = '200ms'
        """);
  }

  private Run nextflow(String... arguments) throws Exception {
    List<Object> command = new ArrayList<>(List.of("nextflow", "run", PIPELINE));
    command.addAll(List.of(arguments));
    return scratch.run(command.toArray());
  }

  /** Returns a field of the last run's tasks that have a status. */
  private List<String> tasks(String status, int field) throws IOException {
    return Files.readAllLines(scratch.resolve("trace.txt")).stream()
        .filter(line -> line.startsWith(status + "\t"))
        .map(line -> line.split("\t", -1)[field].replace("ACCRUE:ACCRUE_", ""))
        .toList();
  }

  private static String csv(String... cells) {
    return String.join(",", List.of(cells).stream().map(NextflowIT::quoted).toList()) + "\r\n";
  }

  private static String quoted(String cell) {
    return '"' + cell.replace("\"", "\"\"") + '"';
  }

  @Test
  void everyMethodEqualsASingleRunAndResumingRedoesOnlyAKilledShardAndWhatFollowsIt()
      throws Exception {
    Study study = new Study(scratch);
    scratch.write(
        "sheet.csv",
        "\uFEFFsample,tree,profiles,method,bootstrap,feature_names,midpoint\r\n"
            + csv(Study.NAME, Study.TREE, Study.TABLE, "", "2", Study.FEATURE_NAMES, "FALSE")
            + csv("007", Study.TREE, Study.TABLE, "paper", "", "", "TRUE")
            + csv("whole", Study.TREE, Study.TABLE, "tree", "1", "", ""));
    // Numbers then arrive as text, as they always do from Nextflow 26.04.
    scratch.export("NXF_DISABLE_PARAMS_TYPE_DETECTION", "true");
    scratch.write("small.config", "process.resourceLimits = [cpus: 1]");
    String[] arguments =
        ("-resume -profile local -c small.config --input sheet.csv"
                + " --bootstrap 3 --shard_size 2 --seed 5 --max_retries 1")
            .split(" ");

    study.afterEachRecord("case $* in *'--replicates 3-3'*) kill -9 $$ ;; esac");
    assertThat(nextflow(arguments)).matches(run -> run.exitCode() != 0, "fails");
    assertThat(tasks("FAILED", 1)).containsExactly("FIT (007:3-3)", "FIT (007:3-3)");
    assertThat(study.shareStarts())
        .allMatch(start -> start.contains(" --threads 1 "))
        .filteredOn(start -> start.contains("3-3"))
        .extracting(start -> start.strip().split(" ", -1)[0])
        .containsExactly("-Xmx3072m", "-Xmx6144m");
    assertThat(scratch.resolve("results/007")).doesNotExist();
    List<String> finished = tasks("COMPLETED", 1);

    study.afterEachRecord("");
    nextflow(arguments).succeeds();
    assertThat(tasks("CACHED", 1)).containsExactlyInAnyOrderElementsOf(finished);
    assertThat(tasks("COMPLETED", 1))
        .containsExactly("FIT (007:3-3)", "MERGE (007)", "REPORT (007)");

    nextflow(arguments).succeeds();
    assertThat(tasks("COMPLETED", 1)).isEmpty();
    assertThat(tasks("CACHED", 1)).hasSize(15);

    Path results = scratch.resolve("results");
    SingleRun.assertEqualsWithReport(
        results.resolve(Study.NAME),
        "--seed=5",
        "--bootstrap=2",
        "--feature-names=" + Study.FEATURE_NAMES);
    SingleRun.assertEqualsWithReport(
        results.resolve("007"), "--seed=5", "--bootstrap=3", "--method=paper", "--midpoint");
    SingleRun.assertEqualsWithReport(
        results.resolve("whole"), "--seed=5", "--bootstrap=1", "--method=tree");
    assertThat(results.resolve("pipeline_info/versions.yml"))
        .content()
        .contains("\"ACCRUE:ACCRUE_FITTREE\":\n    accrue: " + Scratch.VERSION + "\n");
  }

  @Test
  void inferOnSlurmEqualsOneProcessAndAKilledChainGoesOnFromItsCheckpoint() throws Exception {
    InferStudy study = new InferStudy(scratch);
    study.killSecondChainOnce();
    scratch.write(
        "sheet.csv",
"""
sample,tree,profiles,profiles,where,where,top,chains,sweeps,reversible,trees,group,time_unit
chains,data/tree.nwk,data/profiles.tsv,data/more.tsv,group=A,group=B,2,2,,all,,,
trees,data/trees.nwk,data/profiles.tsv;data/more.tsv,,group=A,group=B,2,1,100,,2,group,year
""");
    // One task at a time, so that the checkpoint which sets off the kill is the chain's own.
    scratch.write("one.config", "process.maxForks = 1");
    onSlurm("-c one.config --input sheet.csv --method infer --sweeps 4000");
    assertThat(tasks("FAILED", 1)).containsExactly("INFER (chains:2)");
    assertThat(tasks("COMPLETED", 1))
        .contains("INFER (chains:1)", "INFER (chains:2)", "INFER (trees:1)", "INFER (trees:2)");
    study.assertItWentOnFromItsCheckpoint();
    study.assertEqualsOneProcess("results/chains", InferStudy.OF_CHAINS);
    study.assertEqualsOneProcess("results/trees", InferStudy.OF_TREES);
  }

  private void onSlurm(String options) throws Exception {
    Scratch.needs("unshare", "ip", "munged", "slurmctld", "slurmd", "sbatch");
    Scratch.needs(scratch.run("unshare", "-n", "true").exitCode() == 0, "a network namespace");
    Path slurm = Path.of("src/test/resources/slurm/with-slurm.sh").toAbsolutePath();
    List<Object> words =
        new ArrayList<>(List.of("unshare", "-n", "bash", slurm, "nextflow", "run", PIPELINE));
    words.addAll(List.of(Results.words("-profile test,slurm " + options)));
    scratch.run(words.toArray()).succeeds();
  }

  @Test
  void theSlurmProfileSubmitsEveryTaskAsAJob() throws Exception {
    onSlurm("");
    List<String> jobs = Files.readAllLines(scratch.resolve("jobs.log"));
    assertThat(jobs).allMatch(job -> job.matches(".*JobState=COMPLETED .*Tres=cpu=1,mem=1G.*"));
    assertThat(jobs)
        .extracting(job -> job.replaceAll("JobId=(\\d+) .*", "$1"))
        .hasSize(6)
        .containsExactlyInAnyOrderElementsOf(tasks("COMPLETED", 2));
    SingleRun.assertEqualsWithReport(scratch.resolve("results/simulated"), "--bootstrap=4");
  }

  @Test
  void aReportKeepsTheNameThatIsItsSamplesId() throws Exception {
    String header = "Element symbol\tElement name\tScope\tType\tSubtype\tClass\tSubclass\tMethod\n";
    scratch.write("S'1#7.tsv", header + "blaTEM\tn\tcore\tAMR\tAMR\tB\tB\tEXACTX\n");
    Files.createSymbolicLink(
        scratch.resolve("S2.tsv"),
        scratch.write("amr.tsv", header + "tetM\tn\tcore\tAMR\tAMR\tB\tB\tEXACTX\n"));
    scratch.write("tree.nwk", "('S''1#7':1,S2:1);");
    scratch.write("sheet.csv", "sample,tree,profiles\nlinked,tree.nwk,S'1#7.tsv;S2.tsv\n");
    nextflow("--input", "sheet.csv", "--model", "1").succeeds();
    assertThat(
            Results.summary(scratch.resolve("results/linked"))
                .getAsJsonObject("counts")
                .get("matched")
                .getAsInt())
        .isEqualTo(2);
  }

  @Test
  void aMisspeltParameterOrColumnIsRefusedBeforeAnyTask() throws Exception {
    scratch.write("sheet.csv", "sample,tree,metod\na,tree.nwk,paper\n");
    assertThat(nextflow("--input", "sheet.csv", "--bootstrp", "9"))
        .matches(run -> run.exitCode() != 0 && run.err().contains("--bootstrp is not a parameter"));
    assertThat(nextflow("--input", "sheet.csv"))
        .matches(run -> run.exitCode() != 0 && run.err().contains("[sample, tree, metod]"));
    assertThat(scratch.resolve("results")).doesNotExist();
  }

  @Test
  void tooSmallAHeapAsksForARetryAndBadInputDoesNot() throws Exception {
    Path within = PIPELINE.resolve("bin/accrue-within");
    scratch.write("wide.txt", "0".repeat(18) + " 1" + "?".repeat(17) + "\n");
    assertThat(scratch.run(within, 64, "fit", "wide.txt", "--method=paper", "--out=a"))
        .returns(104, Run::exitCode);
    assertThat(scratch.run(within, 64, "fit", "absent.txt", "--out=a"))
        .returns(2, Run::exitCode)
        .matches(run -> run.err().contains("absent.txt"));
  }
}
