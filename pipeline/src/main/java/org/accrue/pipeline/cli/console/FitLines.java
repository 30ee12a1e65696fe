package org.accrue.pipeline.cli.console;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.accrue.fitter.diagnostics.Firmness;
import org.accrue.fitter.method.Convergence;
import org.accrue.fitter.method.Fit;
import org.accrue.fitter.method.TreeFit;
import org.accrue.fitter.summary.Path;
import org.accrue.pipeline.format.Numbers;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.job.FitJob;
import org.accrue.pipeline.job.NamedOrder;
import org.accrue.pipeline.job.PredictJob;
import org.accrue.pipeline.phylogeny.Dataset;
import org.accrue.pipeline.results.summary.Replicates;

/** The few lines that a fit prints. */
public final class FitLines {
  private static final int LONGEST_PATH = 16;

  private FitLines() {}

  /** Returns a line that says what was kept of a data set. */
  public static String kept(Dataset dataset) {
    String pairs =
        "Kept "
            + Wording.count(dataset.observations().size(), "pair")
            + " of "
            + Wording.count(dataset.features().size(), "feature");
    return pairs
        + (dataset.pruning().isEmpty()
            ? ", one for each sample."
            : ", from " + dataset.matched() + " of " + dataset.tips() + " tips.");
  }

  /** Returns a line that says how much of a whole tree was used. */
  public static String used(Dataset dataset) {
    return "Used "
        + dataset.matched()
        + " of "
        + dataset.tips()
        + " tips, with "
        + Wording.count(dataset.features().size(), "feature")
        + ".";
  }

  private static String data(FitJob.Result result) {
    return result
        .dataset()
        .map(result.fit().tree().isPresent() ? FitLines::used : FitLines::kept)
        .orElse(
            "Read "
                + Wording.count(result.observations(), "pair")
                + " of "
                + Wording.count(result.order().features().size(), "feature")
                + ".");
  }

  public static List<String> of(FitJob.Result result, Replicates share, Console console) {
    Fit fit = result.fit();
    List<String> lines = new ArrayList<>(List.of(data(result)));
    lines.add(
        "Method "
            + fit.options().method().label()
            + ", model "
            + fit.options().model().label()
            + ": log-likelihood "
            + Numbers.format(fit.logLikelihood(), 7)
            + ".");
    fit.convergence().map(FitLines::convergence).ifPresent(lines::add);
    if (fit.tree().isPresent()) {
      TreeFit tree = fit.tree().get();
      if (tree.errorsFitted()) {
        lines.add(
            "Call errors: "
                + Numbers.format(100 * tree.process().falsePositive(), 2)
                + "% false positive, "
                + Numbers.format(100 * tree.process().falseNegative(), 2)
                + "% false negative.");
      } else if (fit.options().tipError().auto()) {
        console.notice(
            "Call errors are off, so every call is taken as true. They need some known calls, and"
                + " every state at every node: at most 14 features, and fewer on a large tree.");
      }
    }
    if (result.order().isOfLosses()) {
      lines.add(PredictJob.LOSSES);
    }
    lines.addAll(order(result.order()));
    if (share.partial()) {
      lines.add(
          "This is replicates "
              + share.first()
              + "-"
              + share.last()
              + " of 0-"
              + share.total()
              + ". Join the shares with 'accrue merge'.");
    }
    return lines;
  }

  public static List<String> order(NamedOrder found) {
    Path path = found.paths().get(0);
    List<String> names = new ArrayList<>();
    for (int feature : path.features().subList(0, Math.min(LONGEST_PATH, path.features().size()))) {
      names.add(name(found, feature));
    }
    String order =
        "Likeliest order: "
            + String.join(" > ", names)
            + (names.size() < path.features().size() ? " > ..." : "")
            + " (probability "
            + Numbers.format(path.probability(), 2)
            + ").";
    List<String> lines = new ArrayList<>(List.of(order, firstSteps(found)));
    if (found.walks() > 0) {
      lines.add(
          "The summaries are estimated from "
              + found.walks()
              + " walks, with a standard error of at most "
              + Numbers.format(found.samplingError(), 2)
              + ".");
    }
    return lines;
  }

  /** One path among very many can be improbable, so this says where the mass starts. */
  private static String firstSteps(NamedOrder found) {

    return IntStream.range(0, found.features().size())
        .boxed()
        .sorted(Comparator.comparingDouble(feature -> -found.step(feature, 0)))
        .limit(3)
        .map(
            feature ->
                name(found, feature) + " (" + Numbers.format(found.step(feature, 0), 2) + ")")
        .collect(Collectors.joining(", ", "Likeliest to come first: ", "."));
  }

  private static String name(NamedOrder found, int feature) {
    return Wording.plain(found.features().get(feature));
  }

  private static String convergence(Convergence convergence) {
    return (convergence.converged()
            ? "The best start converged"
            : "The best start did not converge")
        + " to a tolerance of "
        + Numbers.format(convergence.tolerance(), 2)
        + "; "
        + convergence.starts().size()
        + (convergence.disagreement() < Firmness.SAME_OPTIMUM
            ? " starts agree on precedence to " + Firmness.SAME_OPTIMUM + "."
            : " starts differ in precedence by up to "
                + Numbers.format(convergence.disagreement(), 2)
                + ".");
  }
}
