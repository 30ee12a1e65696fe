package org.accrue.pipeline.job.step;

import com.google.common.base.CaseFormat;
import java.io.IOException;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.accrue.fitter.diagnostics.Finding;
import org.accrue.fitter.diagnostics.Mixing;
import org.accrue.fitter.history.chain.ChainRecord;
import org.accrue.fitter.history.chain.Draw;
import org.accrue.fitter.model.ModelKind;
import org.accrue.fitter.posterior.GroupOrder;
import org.accrue.fitter.posterior.Posterior;
import org.accrue.fitter.posterior.PosteriorChecks;
import org.accrue.fitter.resampling.Spread;
import org.accrue.pipeline.results.shards.ChainFile;
import org.accrue.pipeline.results.summary.Keys;
import org.accrue.pipeline.results.summary.PosteriorRecord;
import org.accrue.pipeline.results.summary.Summaries;
import org.accrue.pipeline.results.summary.TreesRecord;
import org.accrue.pipeline.results.tables.DrawsFile;
import org.accrue.pipeline.results.tables.GroupTables;
import org.accrue.pipeline.results.tables.NodeTables;
import org.accrue.pipeline.results.tables.PosteriorTables;
import org.accrue.pipeline.results.tables.RateTables;
import org.accrue.pipeline.results.tables.SavedModel;
import org.accrue.pipeline.results.tables.TipStatesFile;

/** Takes finished chains through their warnings to the files of a result folder. */
public final class PosteriorResults {
  private PosteriorResults() {}

  /** Stages the results. The summary must hold the features and the options already. */
  public static void stage(ChainFile chains, Posterior posterior, Recording run)
      throws IOException {
    List<String> features = run.summary.require(Keys.FEATURES);
    String tipError = run.summary.options().tipError();
    List<Finding> findings =
        PosteriorChecks.of(posterior, tipError.equals("shared") || tipError.equals("each"));

    findings.stream().map(new FindingWords(run.summary)::of).forEach(run);

    PosteriorTables.write(features, posterior, run.folder);
    String unit = run.summary.options().timeUnit();
    new RateTables(features, posterior, run.folder).write(unit);
    List<String> groups = run.summary.groupNames();
    if (!groups.isEmpty()) {
      GroupTables.write(features, groups, group -> new GroupOrder(posterior, group), run.folder);
    }
    if (!unit.isEmpty() || !run.summary.options().reversible().isEmpty()) {
      TipStatesFile.write(chains.chains(), chains.tipNames(), features.size(), groups, run.folder);
    }
    List<Integer> trees = run.summary.get(Keys.TREES).map(TreesRecord::used).orElse(List.of());
    if (trees.size() > 1) {
      PosteriorTables.writeTrees(features, posterior, run.folder);
    }
    double[] positive = means(posterior, Draw.OfFeature.FALSE_POSITIVE);
    double[] negative = means(posterior, Draw.OfFeature.FALSE_NEGATIVE);
    new NodeTables(
            features,
            chains.states(),
            (node, feature) -> posterior.present(chains.forestNodes().get(node), feature),
            (feature, present) ->
                present * (1 - negative[feature]) + (1 - present) * positive[feature],
            trees.stream().limit(1).toList())
        .write(chains.hasTree(), run.folder);
    DrawsFile.write(chains.chains(), run.summary, run.folder);
    int tips = chains.states().tree().tipNames().size();
    new SavedModel(features, posterior.meanModel(), posterior.depths(tips)).stage(run.folder);

    run.summary.put(Keys.METHOD, "infer");
    run.summary.put(Keys.MODEL, ModelKind.ORDER_2.label());
    run.summary.put(Keys.SUMMARIES, Summaries.of(posterior));
    run.summary.put(Keys.POSTERIOR, record(chains, posterior));
  }

  private static double[] means(Posterior posterior, Draw.OfFeature quantity) {
    return IntStream.range(0, posterior.features())
        .mapToDouble(feature -> posterior.of(draw -> draw.get(quantity, feature)).mean())
        .toArray();
  }

  private static PosteriorRecord record(ChainFile chains, Posterior posterior) {
    Map<String, Spread> parameters = new LinkedHashMap<>();
    for (Draw.Single quantity : EnumSet.range(Draw.Single.BURST_SHAPE, Draw.Single.CORRELATION)) {
      parameters.put(
          CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.LOWER_CAMEL, quantity.name()),
          posterior.of(draw -> draw.get(quantity)));
    }
    parameters.put(
        "falsePositive",
        posterior.of(draw -> meanOverFeatures(draw, Draw.OfFeature.FALSE_POSITIVE)));
    parameters.put(
        "falseNegative",
        posterior.of(draw -> meanOverFeatures(draw, Draw.OfFeature.FALSE_NEGATIVE)));
    List<Mixing> orderings =
        posterior.links().stream()
            .map(link -> posterior.mixing(link.first(), link.second()))
            .toList();
    ChainRecord first = chains.chains().get(0);
    int count = chains.chains().size();
    return new PosteriorRecord(
        chains.chains().get(count - 1).number(),
        chains.warmUp()
            + chains.chains().stream().mapToInt(ChainRecord::sweeps).max().orElseThrow(),
        chains.warmUp(),
        count * first.draws().size(),
        (int) orderings.stream().filter(mixing -> !mixing.isSettled()).count(),
        (int) posterior.links().stream().filter(link -> !link.mixing().isSettledLink()).count(),
        orderings.stream().mapToDouble(Mixing::rhat).max().orElse(Double.NaN),
        orderings.stream().mapToDouble(Mixing::ess).min().orElse(Double.NaN),
        orderings.stream().mapToDouble(Mixing::error).max().orElse(Double.NaN),
        parameters,
        PosteriorChecks.unsettledRates(posterior).size());
  }

  private static double meanOverFeatures(Draw draw, Draw.OfFeature quantity) {
    return IntStream.range(0, draw.features())
        .mapToDouble(feature -> draw.get(quantity, feature))
        .average()
        .orElseThrow();
  }
}
