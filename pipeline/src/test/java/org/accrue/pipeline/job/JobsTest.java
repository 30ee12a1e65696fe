package org.accrue.pipeline.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.accrue.fitter.method.Fit;
import org.accrue.fitter.method.FitOptions;
import org.accrue.fitter.method.Method;
import org.accrue.fitter.model.ModelKind;
import org.accrue.fitter.pattern.Observation;
import org.accrue.pipeline.Fixtures;
import org.accrue.pipeline.Results;
import org.accrue.pipeline.Run;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.job.io.Destination;
import org.accrue.pipeline.job.io.Pairs;
import org.accrue.pipeline.job.io.PairsInput;
import org.accrue.pipeline.job.io.Phylogenies;
import org.accrue.pipeline.job.io.SavedFit;
import org.accrue.pipeline.job.io.Source;
import org.accrue.pipeline.job.io.TableInput;
import org.accrue.pipeline.job.io.Truth;
import org.accrue.pipeline.phylogeny.Dataset;
import org.accrue.pipeline.phylogeny.DatasetOptions;
import org.forester.phylogeny.Phylogeny;
import org.forester.phylogeny.PhylogenyNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A Java program can do each command's work, with the command's results. */
class JobsTest {
  private static final TableInput EXAMPLE =
      TableInput.of(Results.EXAMPLE.resolve("tree.nwk"), Results.EXAMPLE.resolve("profiles.tsv"));
  private static final FitOptions QUICK =
      FitOptions.of(Method.REFINED).withModel(ModelKind.ORDER_1);

  @TempDir Path dir;
  private final List<Notice> heard = new ArrayList<>();

  private Destination to(String name) {
    return Destination.of(dir.resolve(name));
  }

  @Test
  void pruningFittingInSharesAndMergingEqualsTheCommand() throws IOException {
    new PruneJob(EXAMPLE).run(to("pruned").withoutReport(), heard::add);
    PairsInput pairs = PairsInput.of(dir.resolve("pruned/observations.txt"));
    new FitJob(pairs, QUICK).share(4, 0, 2).run(to("a"), heard::add);
    new FitJob(pairs, QUICK).share(4, 3, 4).run(to("b"), heard::add);
    NamedOrder order =
        new MergeJob(List.of(dir.resolve("b"), dir.resolve("pruned"), dir.resolve("a")))
            .run(to("merged"), heard::add);
    Run.in(dir, Results.onExample("run", "--model 1 --bootstrap 4 --out whole")).succeeds();

    assertThat(Results.contents(dir.resolve("merged")))
        .isEqualTo(Results.contents(dir.resolve("whole")));
    assertThat(order.precedence(0, 1))
        .isCloseTo(Results.precedence(dir.resolve("whole")).get("DrugA DrugB"), within(1e-9));
    assertThat(heard).extracting(Notice::kind).contains(Notice.Kind.PRUNING_BIAS);
  }

  @Test
  void aSavedModelLoadsToTheLastBitAndIsReportedScoredAndPredictedFrom() throws IOException {
    new SimulateJob(Truth.random().features(3)).seed(4).pairs(50, to("drawn"), heard::add);
    Path file = dir.resolve("drawn/observations.txt");
    Fit fit =
        new FitJob(PairsInput.of(file), QUICK).run(to("fit").withoutReport(), heard::add).fit();
    StringWriter predicted = new StringWriter();
    new PredictJob(dir.resolve("fit")).run(List.of("110"), predicted, heard::add);

    assertThat(SavedFit.open(dir.resolve("fit")).model().parameters())
        .isEqualTo(fit.model().parameters());
    assertThat(new ScoreJob(Source.of(file)).underFit(dir.resolve("fit"), heard::add))
        .isCloseTo(fit.logLikelihood(), within(1e-8));
    assertThat(predicted.toString()).contains("110\tfeature3\t0\t0\t1\t");
    assertThat(new ReportJob(List.of(dir.resolve("fit"))).run()).content().contains("<svg");
  }

  @Test
  void pairsAreReadAndMasked() throws IOException {
    Path file = Files.writeString(dir.resolve("pairs.txt"), "00 01\n01 11\n");
    StringWriter masked = new StringWriter();

    assertThat(PairsInput.of(file).read(heard::add).observations())
        .containsExactly(Observation.of("00", "01"), Observation.of("01", "11"));
    assertThat(MaskJob.ofPairs(Source.of(file), List.of("2"), 1, 1, heard::add).run(masked))
        .isEqualTo(new MaskJob.Result(4, 4));
    assertThat(masked).hasToString("0? 0?\n0? 1?\n");
  }

  @Test
  void namesAndLossesFollowALinkPastAnotherProgramsSummary() throws IOException {
    Run.in(dir, Results.onExample("prune", "--losses --no-report --out pruned")).succeeds();
    Files.writeString(dir.resolve("summary.json"), "{\"files\": 3}");
    Path link =
        Files.createSymbolicLink(
            dir.resolve("observations.txt"), dir.resolve("pruned/observations.txt"));

    Pairs pairs = PairsInput.of(link).read(heard::add);

    assertThat(pairs.features()).startsWith("DrugA");
    assertThat(pairs.areOfLosses() && pairs.arePruned()).isTrue();
  }

  @Test
  void aForesterTreeGoesInAndComesBackWithItsNamesAndLengths() {
    PhylogenyNode root = new PhylogenyNode();
    for (String name : List.of("it's (odd)", "b c", "no row")) {
      PhylogenyNode tip = new PhylogenyNode(name);
      tip.setDistanceToParent(0.25 * name.length());
      root.addAsChild(tip);
    }
    Phylogeny given = new Phylogeny();
    given.setRoot(root);
    given.setRooted(true);

    Dataset dataset =
        Dataset.read(
            Phylogenies.asInput(given, "mine"),
            List.of(Fixtures.file("tip,x\nit's (odd),1\nb c,0\n")),
            new DatasetOptions(),
            heard::add);
    Phylogeny back = Phylogenies.of(dataset).orElseThrow();

    assertThat(back.getAllExternalNodeNames()).containsExactly("it's (odd)", "b c");
    assertThat(back.getNode("b c").getDistanceToParent()).isEqualTo(0.75);
    assertThat(heard).extracting(Notice::kind).doesNotContain(Notice.Kind.UNROOTED_TREE);
  }
}
