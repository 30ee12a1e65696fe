package org.accrue.pipeline.report.page;

import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.accrue.fitter.diagnostics.Firmness;
import org.accrue.fitter.history.Priors;
import org.accrue.pipeline.report.data.Links;
import org.accrue.pipeline.report.data.ResultFolder;
import org.accrue.pipeline.report.draw.Words;
import org.accrue.pipeline.results.summary.Keys;
import org.accrue.pipeline.results.summary.OptionsInForce;
import org.accrue.pipeline.results.summary.PosteriorRecord;

/** What a posterior adds to the answer: the links, whether the chains settled, and the methods. */
public final class PosteriorAnswer {
  private static final int MOST_LINKS = 40;

  private PosteriorAnswer() {}

  static void addLinks(Page page, ResultFolder results) throws IOException {
    List<Links.Row> links = new Links(results).firm();
    if (!links.isEmpty()) {
      page.table(
          "Firm links: "
              + results.having()
              + " one feature changes the rate at which the other is "
              + results.gained()
              + ". Each has a probability of at least "
              + Firmness.LIKELY_LINK
              + ", and the chains agree on it. Which feature acts on which is much less sure, and a cause that they share would look the same. links.tsv has "
              + (links.size() > MOST_LINKS ? "all " + links.size() + ", and " : "")
              + "every other pair.",
          List.of(
              "First",
              "Second",
              "Rate",
              "Probability",
              "First acts on second",
              "Second acts on first"),
          links.stream()
              .limit(MOST_LINKS)
              .map(
                  link ->
                      List.of(
                          results.name(link.first()),
                          results.name(link.second()),
                          link.promotes() ? "faster" : "slower",
                          Words.posterior(link.probability()),
                          Words.posterior(link.firstToSecond()),
                          Words.posterior(link.secondToFirst())))
              .toList());
    }
  }

  /** Returns a sentence on whether the chains settled. */
  public static String onChains(PosteriorRecord run) {
    String chains = run.chains() == 1 ? "The one chain" : "The " + run.chains() + " chains";
    String length = " in " + Words.count(run.sweeps(), "sweep");
    return run.settled()
        ? chains + " settled" + length + "."
        : chains
            + " did not settle"
            + length
            + ": "
            + Words.count(run.unsettledOrderings(), "ordering")
            + " and "
            + Words.count(run.unsettledLinks(), "link")
            + (run.unsettledRates() == 0
                ? ""
                : ", and the rates of " + Words.count(run.unsettledRates(), "feature") + ",")
            + " may still change with the seed.";
  }

  static Map<String, Object> methods(ResultFolder results) {
    PosteriorRecord run = results.summary().require(Keys.POSTERIOR);
    OptionsInForce options = results.summary().options();
    Map<String, Object> facts = new HashMap<>();
    facts.put("features", Words.count(results.features(), "binary feature"));
    facts.put("gained", results.gained());
    facts.put("gain", results.gain());
    facts.put("losses", results.isOfLosses());
    facts.put("undone", results.isOfLosses() ? "regained" : "lost again");
    facts.put("mostCorrelation", Priors.MOST_CORRELATION);
    facts.put("version", results.summary().require(Keys.VERSION));
    facts.put("tree", results.hasTree());
    facts.put("tips", Words.count(results.counts().tipsUsed(), "tip"));
    facts.put("samples", Words.count(results.observations(), "sample"));
    facts.put("gainShape", Priors.DEFAULT.gainShape());
    facts.put("linkWidth", Priors.DEFAULT.linkWidth());
    facts.put("noLink", Words.plain(Priors.DEFAULT.sparsity() * results.features(), 3));
    facts.put("burstCentre", Words.plain(Priors.DEFAULT.burstCentre(), 3));
    facts.put("burstWidth", Words.plain(Priors.DEFAULT.burstWidth(), 3));
    facts.put("fastWidth", Priors.DEFAULT.fastWidth());
    facts.put("stemMean", Words.plain(Priors.DEFAULT.stemMean(), 3));
    facts.put("errorWeight", Words.plain(Priors.DEFAULT.errorWeight(), 3));
    facts.put("settled", run.settled());
    facts.put("interactions", !options.interactions().equals("none"));
    facts.put("fast", !options.fastLineages().equals("none"));
    facts.put("shared", options.tipError().equals("shared"));
    facts.put("each", options.tipError().equals("each"));
    facts.put("exact", options.tipError().equals("none"));
    facts.put("given", Doubles.tryParse(options.tipError()) == null ? "" : options.tipError());
    facts.put("chains", Words.count(run.chains(), "chain"));
    facts.put("sweeps", Words.count(run.sweeps(), "sweep"));
    facts.put("warmUp", Words.whole(run.warmUp()));
    facts.put("draws", Words.count(run.draws(), "draw"));
    facts.put("seed", options.seed());
    facts.put(
        "reversible",
        options.reversible().size() == results.features()
            ? "Every feature"
            : Words.list(options.reversible(), 12));
    facts.put("lossRate", Words.plain(Priors.DEFAULT.lossRate(), 3));
    facts.put("unit", options.timeUnit());
    List<String> groups = results.summary().groupNames();
    facts.put("groups", groups.isEmpty() ? "" : Words.count(groups.size() - 1, "other group"));
    facts.put("column", options.group());
    facts.put("reference", groups.isEmpty() ? "" : groups.get(0));
    facts.put(
        "trees",
        results
            .summary()
            .get(Keys.TREES)
            .map(trees -> trees.used().size() + " of " + Words.count(trees.inFile(), "tree"))
            .orElse(""));
    int skipped = results.summary().get(Keys.TREES).map(trees -> trees.used().get(0) - 1).orElse(0);
    facts.put("burnIn", skipped == 0 ? "" : Words.count(skipped, "tree"));
    facts.put("pairs", results.features() > 1);
    facts.put("rhat", Words.number(run.maxRhat(), 4));
    facts.put("ess", Words.whole((long) run.minEss()));
    facts.put("error", Words.plain(run.maxError(), 2));
    return facts;
  }
}
