package org.accrue.pipeline.job.step;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.accrue.fitter.diagnostics.Finding;
import org.accrue.pipeline.format.Numbers;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.report.page.Methods;
import org.accrue.pipeline.results.summary.Keys;
import org.accrue.pipeline.results.summary.RunSummary;

/** Puts the fitter's findings into words, with the features' names and the options to type. */
public final class FindingWords {
  private final List<String> features;

  private final List<String> groups;
  private final List<String> reversible;

  public FindingWords(List<String> features) {
    this.features = features;
    groups = List.of();
    reversible = List.of();
  }

  /** Takes the summary of a run of {@code infer}, with its features, groups and options. */
  public FindingWords(RunSummary summary) {
    features = summary.require(Keys.FEATURES);
    groups = summary.groupNames();
    reversible = summary.options().reversible();
  }

  /** Returns a finding as a warning. */
  public Notice of(Finding finding) {
    if (finding instanceof Finding.NotConverged search) {
      return new Notice(
          Notice.Kind.UNSETTLED_SEARCH,
          "The search stopped short of its tolerance (gradient "
              + Numbers.format(search.gradient(), 2)
              + ", tolerance "
              + Numbers.format(search.tolerance(), 2)
              + "), so the result may not be the optimum. More shrinkage or a simpler model helps.");
    } else if (finding instanceof Finding.StartsDisagree starts) {
      return new Notice(
          Notice.Kind.UNSETTLED_SEARCH,
          "The starts disagree: "
              + starts.others()
              + " of "
              + starts.starts()
              + " ended at another optimum, the nearest "
              + Numbers.format(starts.gap(), 2)
              + " log units below the best, with precedence probabilities up to "
              + Numbers.format(starts.disagreement(), 2)
              + " away. The best is reported; a gap under 2 means that the data hardly favour it.");
    } else if (finding instanceof Finding.Constant constant) {
      return onFeatures(
          "The data cannot order features that are constant in the observations, except as early or late",
          constant.features());
    } else if (finding instanceof Finding.MostlyUnknown unknown) {
      return onFeatures(
          "The data can hardly order features that are unknown in nine observations of ten or more",
          unknown.features());
    } else if (finding instanceof Finding.Identical same) {
      return onFeatures(
          "The data cannot order features that are identical in every observation",
          same.features());
    } else if (finding instanceof Finding.Extrapolated late) {
      return new Notice(
          Notice.Kind.FEW_OBSERVATIONS,
          "No observation is known to have more than "
              + late.widest()
              + " of the "
              + features.size()
              + " features, so later steps are extrapolated from the earlier ones.");
    } else if (finding instanceof Finding.Overfitted size) {
      return tooFew(
          size.informative(),
          Numbers.format(size.parameters(), 6)
              + " free parameters with no shrinkage. Use the refined method's defaults, or a lower --model.");
    } else if (finding instanceof Finding.FewObservations size) {
      return tooFew(
          size.informative(),
          Wording.count(features.size(), "feature")
              + ". Report no ordering without its bootstrap interval.");
    } else if (finding instanceof Finding.HighErrorRate errors) {
      return new Notice(
          Notice.Kind.HIGH_ERROR_RATE,
          "A fitted call error rate is "
              + Numbers.format(errors.rate(), 2)
              + ". It may stand for something else: features that are lost again, or a wrong tree or root.");
    } else if (finding instanceof Finding.FewReplicates few) {
      return new Notice(
          Notice.Kind.FEW_REPLICATES,
          "With "
              + Wording.count(few.replicates(), "bootstrap replicate")
              + " each interval is just their range, which covers less than 95%. Use 100 or more for a result to publish.");
    } else if (finding instanceof Finding.MissingLengths missing) {
      return new Notice(
          Notice.Kind.MISSING_LENGTHS,
          "The tree has "
              + Wording.count(missing.edges(), "edge")
              + " with no length; the mean is used.");
    } else if (finding instanceof Finding.Unsettled open) {
      return new Notice(
          Notice.Kind.UNSETTLED_SEARCH,
          "The chains have not settled on "
              + Stream.of(
                      pairs("the order of ", open.orderings()),
                      pairs("the link between ", open.links()))
                  .filter(part -> !part.isEmpty())
                  .collect(joining(", or on "))
              + ". Those numbers may change with the seed; precedence.tsv and links.tsv give each one's error. A larger --sweeps usually helps.");
    } else if (finding instanceof Finding.UnsettledRates open) {
      return new Notice(
          Notice.Kind.UNSETTLED_SEARCH,
          "The chains have not settled on the loss rate of"
              + (groups.isEmpty() ? ": " : ", or a group's effect on: ")
              + Wording.list(names(open.features()))
              + ". Those numbers may change with the seed. A larger --sweeps usually helps.");
    } else if (finding instanceof Finding.Lost lost) {
      return onLosses(names(lost.features()));
    } else if (finding instanceof Finding.Saturated churning) {
      return new Notice(
          Notice.Kind.SATURATED_FEATURES,
          "The rates of these features have run away: they are taken to come and go many times within single branches, where no tip can show it, so their rates and counts are not to be trusted: "
              + Wording.list(names(churning.features()))
              + ". That happens when a feature is lost together with another, or does not follow the tree. Leave them out of --reversible, or out of --features.");
    } else if (finding instanceof Finding.Scattered scattered) {
      return new Notice(
          Notice.Kind.SATURATED_FEATURES,
          "These features hardly follow the tree, so they may be gained and lost far faster than is reported: "
              + Wording.list(names(scattered.features()))
              + ". Calls that were shuffled among the tips would need about as many changes. Check the tree, or leave them out of --features.");
    } else if (finding instanceof Finding.Clonal clonal) {
      return new Notice(
          Notice.Kind.UNINFORMATIVE_FEATURES,
          "These features are common but arose only once or twice, so their places and links rest on that alone: "
              + Wording.list(names(clonal.features()))
              + ". A gain that is so rare counts as slow, and is placed late even if it came early on this tree. A link could be due to anything else that the clade shares.");
    } else if (finding instanceof Finding.RivalFastLineages) {
      return new Notice(
          Notice.Kind.UNSETTLED_SEARCH,
          "The chains have found different accounts of which lineages gain everything faster. They seldom cross from one to another, so more sweeps may not help. Compare a run with --fast-lineages none, and report what holds in both.");
    } else if (finding instanceof Finding.SingleClades clades) {
      return new Notice(
          Notice.Kind.DOUBTFUL_GROUPS,
          "Each of these groups is a single clade, so its effects rest on one event, and could be due to anything else that the clade shares: "
              + Wording.list(clades.groups().stream().map(groups::get).toList())
              + ".");
    } else if (finding instanceof Finding.PruningBias) {
      return new Notice(
          Notice.Kind.PRUNING_BIAS,
          "These estimates carry the bias of reconstruction and pruning, which can be large, and which bootstrap intervals do not show. Use 'accrue infer' for orderings and intervals from the whole tree.");
    }
    throw new IllegalArgumentException("there are no words for " + finding);
  }

  private List<String> names(List<Integer> some) {
    return some.stream().map(features::get).toList();
  }

  private Notice onLosses(List<String> lost) {
    List<String> all =
        features.stream().filter(name -> lost.contains(name) || reversible.contains(name)).toList();
    List<String> values =
        all.equals(features) && !features.contains("all")
            ? List.of("all")
            : all.stream().anyMatch(name -> name.contains(","))
                ? all
                : List.of(String.join(",", all));
    return new Notice(
        Notice.Kind.LOST_FEATURES,
        "These features seem to be lost again, which this run does not allow, so their gains are overcounted and their order may be wrong: "
            + Wording.list(lost, 40)
            + ". Run again with "
            + values.stream()
                .map(
                    value ->
                        "--reversible"
                            + (value.startsWith("-") ? "=" : " ")
                            + Methods.shellWord(value))
                .collect(joining(" ")));
  }

  private String pairs(String subject, List<List<Integer>> pairs) {
    List<String> named =
        pairs.stream()
            .map(pair -> features.get(pair.get(0)) + " and " + features.get(pair.get(1)))
            .toList();
    return pairs.isEmpty()
        ? ""
        : subject + Wording.count(pairs.size(), "pair") + " (" + Wording.list(named, 6) + ")";
  }

  private Notice onFeatures(String text, List<Integer> some) {
    return new Notice(
        Notice.Kind.UNINFORMATIVE_FEATURES, text + ": " + Wording.list(names(some)) + ".");
  }

  private static Notice tooFew(long informative, String needs) {
    return new Notice(
        Notice.Kind.FEW_OBSERVATIONS,
        "There are too few observations for the model: "
            + informative
            + " with any feature, for "
            + needs);
  }
}
