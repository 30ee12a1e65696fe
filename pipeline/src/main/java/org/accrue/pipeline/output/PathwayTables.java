package org.accrue.pipeline.output;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.model.ModelKind;
import org.accrue.fitter.resampling.Bootstrap;
import org.accrue.fitter.resampling.Spread;
import org.accrue.fitter.summary.Path;
import org.accrue.fitter.summary.Pathways;
import org.accrue.fitter.summary.Transition;
import org.jspecify.annotations.Nullable;

/** The tables of what a model says, as listed in docs/outputs.md. */
public final class PathwayTables {
  private static final int PATHS = 20;

  private final List<String> features;
  private final Pathways pathways;
  private final List<Transition> transitions;
  private final List<Path> paths;

  /** Summarises a model whose features have these names. */
  public PathwayTables(List<String> features, Model model) {
    this.features = List.copyOf(features);
    pathways = Pathways.of(model);
    transitions = pathways.transitions();
    paths = pathways.paths(PATHS);
  }

  /** Returns the summaries. */
  public Pathways pathways() {
    return pathways;
  }

  /** Returns the edges that are listed, on which a bootstrap must be run. */
  public List<Transition> transitions() {
    return transitions;
  }

  /** Returns the likeliest full path. */
  public Path likeliest() {
    return paths.get(0);
  }

  /** Returns the names of some features, joined. */
  public String names(List<Integer> some, String separator) {
    return some.stream().map(features::get).collect(joining(separator));
  }

  private static String numbers(List<Integer> some) {
    return some.stream().map(feature -> Integer.toString(feature + 1)).collect(joining("-"));
  }

  /** Stages the tables, with intervals if there is a bootstrap. */
  public void write(OutputFolder folder, @Nullable Bootstrap bootstrap) throws IOException {
    writeTransitions(folder, bootstrap);
    try (TsvWriter steps = open(folder, "steps.tsv", bootstrap, "feature", "step", "probability");
        TsvWriter precedence =
            open(folder, "precedence.tsv", bootstrap, "first", "second", "probability")) {
      for (int first = 0; first < features.size(); first++) {
        for (int second = 0; second < features.size(); second++) {
          row(
              steps,
              bootstrap == null ? null : Spread.of(bootstrap.steps(first, second)),
              features.get(first),
              second + 1,
              Numbers.precise(pathways.step(first, second)));
          if (first != second) {
            row(
                precedence,
                bootstrap == null ? null : bootstrap.precedence(first, second),
                features.get(first),
                features.get(second),
                Numbers.precise(pathways.precedence(first, second)));
          }
        }
      }
    }
    try (TsvWriter table =
        folder.table("paths.tsv", "rank", "path", "probability", "feature_numbers")) {
      for (int rank = 0; rank < paths.size(); rank++) {
        Path path = paths.get(rank);
        table.row(
            rank + 1,
            names(path.features(), " > "),
            Numbers.precise(path.probability()),
            numbers(path.features()));
      }
    }
    if (pathways.model().kind() != ModelKind.FULL) {
      writeInteractions(folder, bootstrap);
    }
    if (bootstrap != null) {
      writeFirstSteps(folder, bootstrap);
    }
  }

  private void writeTransitions(OutputFolder folder, @Nullable Bootstrap bootstrap)
      throws IOException {
    List<String> header = new ArrayList<>(List.of("from", "to", "feature", "probability", "flux"));
    if (bootstrap != null) {
      header.addAll(List.of("flux_mean", "flux_sd", "flux_cv", "flux_low", "flux_high"));
    }
    try (TsvWriter table = new TsvWriter(folder.writer("transitions.tsv"), header)) {
      List<Object> cells = new ArrayList<>();
      for (int at = 0; at < transitions.size(); at++) {
        Transition edge = transitions.get(at);
        cells.clear();
        cells.add(edge.from());
        cells.add(edge.to());
        cells.add(features.get(edge.feature()));
        cells.add(Numbers.precise(edge.probability()));
        cells.add(Numbers.precise(edge.flux()));
        if (bootstrap != null) {
          Spread spread = bootstrap.flux(at);
          double cv = edge.flux() > 0 ? spread.sd() / edge.flux() : Double.NaN;
          for (double value :
              new double[] {spread.mean(), spread.sd(), cv, spread.low(), spread.high()}) {
            cells.add(Numbers.rounded(value));
          }
        }
        table.row(cells);
      }
    }
  }

  private void writeInteractions(OutputFolder folder, @Nullable Bootstrap bootstrap)
      throws IOException {
    List<Model.Effect> effects = pathways.model().effects();
    try (TsvWriter table =
        open(
            folder,
            "interactions.tsv",
            bootstrap,
            "feature",
            "given",
            "order",
            "effect",
            "given_numbers")) {
      for (int at = 0; at < effects.size(); at++) {
        Model.Effect effect = effects.get(at);
        row(
            table,
            bootstrap == null ? null : bootstrap.effect(at),
            features.get(effect.feature()),
            names(effect.given(), " + "),
            effect.given().size() + 1,
            Numbers.precise(effect.value()),
            numbers(effect.given()));
      }
    }
  }

  private void writeFirstSteps(OutputFolder folder, Bootstrap bootstrap) throws IOException {
    try (TsvWriter table = folder.table("bootstrap.tsv", "replicate", "feature", "first_step")) {
      for (int feature = 0; feature < features.size(); feature++) {
        double[] values = bootstrap.steps(feature, 0);
        for (int replicate = 0; replicate < values.length; replicate++) {
          table.row(replicate + 1, features.get(feature), Numbers.rounded(values[replicate]));
        }
      }
    }
  }

  private static TsvWriter open(
      OutputFolder folder, String name, @Nullable Bootstrap bootstrap, String... columns)
      throws IOException {
    List<String> header = new ArrayList<>(List.of(columns));
    if (bootstrap != null) {
      header.addAll(List.of("low", "high"));
    }
    return new TsvWriter(folder.writer(name), header);
  }

  private static void row(TsvWriter table, @Nullable Spread spread, Object... values)
      throws IOException {
    List<Object> cells = new ArrayList<>(List.of(values));
    if (spread != null) {
      cells.add(Numbers.rounded(spread.low()));
      cells.add(Numbers.rounded(spread.high()));
    }
    table.row(cells);
  }
}
