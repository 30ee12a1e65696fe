package org.accrue.pipeline.results.tables;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.resampling.Intervals;
import org.accrue.fitter.resampling.Spread;
import org.accrue.fitter.summary.Estimates;
import org.accrue.fitter.summary.Path;
import org.accrue.fitter.summary.Transition;
import org.accrue.pipeline.format.Numbers;
import org.accrue.pipeline.format.TsvWriter;
import org.accrue.pipeline.results.folder.StagedFolder;
import org.jspecify.annotations.Nullable;

/** The tables of what a model says, as listed in docs/outputs.md. */
public final class PathwayTables {
  /** Columns that follow the usual ones, with the cells of each row. */
  public record More<T>(List<String> columns, Function<T, List<String>> cells) {
    static <T> More<T> none() {
      return new More<>(List.of(), row -> List.of());
    }
  }

  private final List<String> features;
  private final Estimates estimates;

  /** Takes estimates whose features have these names. */
  public PathwayTables(List<String> features, Estimates estimates) {
    this.features = List.copyOf(features);
    this.estimates = estimates;
  }

  private String names(List<Integer> some, String separator) {
    return some.stream().map(features::get).collect(joining(separator));
  }

  private static String numbers(List<Integer> some) {
    return some.stream().map(feature -> Integer.toString(feature + 1)).collect(joining("-"));
  }

  /** Stages the tables, with intervals if there are any. */
  public void write(StagedFolder folder, @Nullable Intervals intervals) throws IOException {
    write(folder, intervals, More.none(), More.none());
  }

  /** Stages the tables, with more columns for each pair's precedence and for each effect. */
  public void write(
      StagedFolder folder,
      @Nullable Intervals intervals,
      More<List<Integer>> ofPair,
      More<Model.Effect> ofEffect)
      throws IOException {
    writeTransitions(folder, intervals);
    try (TsvWriter steps =
            open(folder, "steps.tsv", intervals, List.of(), "feature", "step", "probability");
        TsvWriter precedence =
            open(
                folder,
                "precedence.tsv",
                intervals,
                ofPair.columns,
                "first",
                "second",
                "probability")) {
      for (int first = 0; first < features.size(); first++) {
        for (int second = 0; second < features.size(); second++) {
          row(
              steps,
              intervals == null ? null : intervals.step(first, second),
              List.of(),
              features.get(first),
              second + 1,
              Numbers.precise(estimates.step(first, second)));
          if (first != second) {
            row(
                precedence,
                intervals == null ? null : intervals.precedence(first, second),
                ofPair.cells.apply(List.of(first, second)),
                features.get(first),
                features.get(second),
                Numbers.precise(estimates.precedence(first, second)));
          }
        }
      }
    }
    List<Path> paths = estimates.paths();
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
    if (!estimates.effects().isEmpty()) {
      writeInteractions(folder, intervals, ofEffect);
    }
  }

  private void writeTransitions(StagedFolder folder, @Nullable Intervals intervals)
      throws IOException {
    List<String> header = new ArrayList<>(List.of("from", "to", "feature", "probability", "flux"));
    if (intervals != null) {
      header.addAll(List.of("flux_mean", "flux_sd", "flux_cv", "flux_low", "flux_high"));
    }
    header.addAll(List.of("from_text", "to_text"));
    try (TsvWriter table = new TsvWriter(folder.writer("transitions.tsv"), header)) {
      List<Transition> transitions = estimates.transitions();
      List<Object> cells = new ArrayList<>();
      for (int at = 0; at < transitions.size(); at++) {
        Transition edge = transitions.get(at);
        cells.clear();
        cells.add(edge.from());
        cells.add(edge.to());
        cells.add(features.get(edge.feature()));
        cells.add(Numbers.precise(edge.probability()));
        cells.add(Numbers.precise(edge.flux()));
        if (intervals != null) {
          Spread spread = intervals.flux(at);
          double cv = edge.flux() > 0 ? spread.sd() / edge.flux() : Double.NaN;
          for (double value :
              new double[] {spread.mean(), spread.sd(), cv, spread.low(), spread.high()}) {
            cells.add(Numbers.rounded(value));
          }
        }
        cells.add(TsvWriter.asText(edge.from()));
        cells.add(TsvWriter.asText(edge.to()));
        table.row(cells);
      }
    }
  }

  private void writeInteractions(
      StagedFolder folder, @Nullable Intervals intervals, More<Model.Effect> more)
      throws IOException {
    List<Model.Effect> effects = estimates.effects();
    try (TsvWriter table =
        open(
            folder,
            "interactions.tsv",
            intervals,
            more.columns,
            "feature",
            "given",
            "order",
            "effect",
            "given_numbers")) {
      for (int at = 0; at < effects.size(); at++) {
        Model.Effect effect = effects.get(at);
        row(
            table,
            intervals == null ? null : intervals.effect(at),
            more.cells.apply(effect),
            features.get(effect.feature()),
            names(effect.given(), " + "),
            effect.given().size() + 1,
            Numbers.precise(effect.value()),
            numbers(effect.given()));
      }
    }
  }

  private static TsvWriter open(
      StagedFolder folder,
      String name,
      @Nullable Intervals intervals,
      List<String> more,
      String... columns)
      throws IOException {
    List<String> header = new ArrayList<>(List.of(columns));
    if (intervals != null) {
      header.addAll(List.of("low", "high"));
    }
    header.addAll(more);
    return new TsvWriter(folder.writer(name), header);
  }

  private static void row(
      TsvWriter table, @Nullable Spread spread, List<String> more, Object... values)
      throws IOException {
    List<Object> cells = new ArrayList<>(List.of(values));
    if (spread != null) {
      cells.add(Numbers.rounded(spread.low()));
      cells.add(Numbers.rounded(spread.high()));
    }
    cells.addAll(more);
    table.row(cells);
  }
}
