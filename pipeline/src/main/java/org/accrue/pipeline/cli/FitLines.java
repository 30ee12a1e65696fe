package org.accrue.pipeline.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.accrue.fitter.method.Convergence;
import org.accrue.fitter.method.Fit;
import org.accrue.fitter.method.TreeFit;
import org.accrue.fitter.summary.Path;
import org.accrue.fitter.summary.Pathways;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.output.FitFiles;
import org.accrue.pipeline.output.Numbers;
import org.accrue.pipeline.output.PathwayTables;
import org.accrue.pipeline.output.Share;

/** The few lines that a fit prints. */
final class FitLines {
  private static final int LONGEST_PATH = 16;

  static final String LOSSES =
      "The features are losses: 1 and 'present' mean lost, and a gain is a loss.";

  private FitLines() {}

  static List<String> of(String data, Fit fit, PathwayTables tables, Share share, Console console) {
    List<String> lines = new ArrayList<>(List.of(data));
    lines.add(
        "Method "
            + fit.options().method().name().toLowerCase(Locale.ROOT)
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
    if (console.summary().options().has("losses")) {
      lines.add(LOSSES);
    }
    lines.addAll(order(tables));
    if (share.partial()) {
      lines.add(
          "This is replicates "
              + share.first()
              + "-"
              + share.last()
              + " of 0-"
              + share.replicates()
              + ". Join the shares with 'accrue merge'.");
    }
    return lines;
  }

  static List<String> order(PathwayTables tables) {
    Path path = tables.likeliest();
    List<String> names = new ArrayList<>();
    for (int feature : path.features().subList(0, Math.min(LONGEST_PATH, path.features().size()))) {
      names.add(name(tables, feature));
    }
    String order =
        "Likeliest order: "
            + String.join(" > ", names)
            + (names.size() < path.features().size() ? " > ..." : "")
            + " (probability "
            + Numbers.format(path.probability(), 2)
            + ").";
    List<String> lines = new ArrayList<>(List.of(order, firstSteps(tables)));
    if (tables.pathways().walks() > 0) {
      lines.add(
          "The summaries are estimated from "
              + tables.pathways().walks()
              + " walks, with a standard error of at most "
              + Numbers.format(tables.pathways().samplingError(), 2)
              + ".");
    }
    return lines;
  }

  /** One path among very many can be improbable, so this says where the mass starts. */
  private static String firstSteps(PathwayTables tables) {
    Pathways pathways = tables.pathways();
    return IntStream.range(0, pathways.model().features())
        .boxed()
        .sorted(Comparator.comparingDouble(feature -> -pathways.step(feature, 0)))
        .limit(3)
        .map(
            feature ->
                name(tables, feature) + " (" + Numbers.format(pathways.step(feature, 0), 2) + ")")
        .collect(Collectors.joining(", ", "Likeliest to come first: ", "."));
  }

  private static String name(PathwayTables tables, int feature) {
    return Wording.plain(tables.names(List.of(feature), ""));
  }

  private static String convergence(Convergence convergence) {
    return (convergence.converged()
            ? "The best start converged"
            : "The best start did not converge")
        + " to a tolerance of "
        + Numbers.format(convergence.tolerance(), 2)
        + "; "
        + convergence.starts().size()
        + (convergence.disagreement() < FitFiles.SAME_OPTIMUM
            ? " starts agree on precedence to " + FitFiles.SAME_OPTIMUM + "."
            : " starts differ in precedence by up to "
                + Numbers.format(convergence.disagreement(), 2)
                + ".");
  }
}
