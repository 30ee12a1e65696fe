package org.accrue.pipeline.results.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.accrue.fitter.history.chain.ChainRecord;
import org.accrue.fitter.history.chain.Draw;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.posterior.Forecast;
import org.accrue.pipeline.format.Numbers;
import org.accrue.pipeline.format.TsvReader;
import org.accrue.pipeline.format.TsvWriter;
import org.accrue.pipeline.results.folder.FinishedRun;
import org.accrue.pipeline.results.folder.StagedFolder;
import org.accrue.pipeline.results.summary.Json;
import org.accrue.pipeline.results.summary.Keys;
import org.accrue.pipeline.results.summary.OptionsInForce;
import org.accrue.pipeline.results.summary.RunSummary;
import org.accrue.pipeline.results.summary.TreesRecord;

/**
 * The kept draws, a row each. Columns call features and groups by number, so that no name can be
 * misread.
 */
public final class DrawsFile {
  private static final String NAME = "draws.tsv.gz";

  private DrawsFile() {}

  private static String effect(int source, int target) {
    return "effect_" + (source + 1) + "_on_" + (target + 1);
  }

  private static String groupEffect(int group, int target) {
    return "group_" + (group + 1) + "_on_" + (target + 1);
  }

  private static String column(Enum<?> quantity) {
    return quantity.name().toLowerCase(Locale.ROOT);
  }

  private static String column(Draw.OfFeature quantity, int feature) {
    return column(quantity) + "_" + (feature + 1);
  }

  /** Stages the file. Columns that only some options give come last, so the others never move. */
  public static void write(List<ChainRecord> chains, RunSummary summary, StagedFolder folder)
      throws IOException {
    int features = summary.require(Keys.FEATURES).size();
    Map<String, ToDoubleFunction<Draw>> columns = new LinkedHashMap<>();
    for (Draw.Single quantity : EnumSet.range(Draw.Single.BURST_SHAPE, Draw.Single.CORRELATION)) {
      columns.put(column(quantity), draw -> draw.get(quantity));
    }
    Consumer<Draw.OfFeature> add =
        quantity ->
            IntStream.range(0, features)
                .forEach(
                    feature ->
                        columns.put(
                            column(quantity, feature), draw -> draw.get(quantity, feature)));
    EnumSet.range(Draw.OfFeature.BASE_RATE, Draw.OfFeature.FALSE_NEGATIVE).forEach(add);
    for (int pair = 0; pair < features * features; pair++) {
      int source = pair / features;
      int target = pair % features;
      if (source != target) {
        columns.put(effect(source, target), draw -> draw.effect(source, target));
      }
    }
    if (!summary.options().reversible().isEmpty()) {
      add.accept(Draw.OfFeature.BASE_LOSS_RATE);
    }
    if (!summary.options().timeUnit().isEmpty()) {
      add.accept(Draw.OfFeature.FIRST_GAIN);
      columns.put(column(Draw.Single.MEAN_LENGTH), draw -> draw.get(Draw.Single.MEAN_LENGTH));
    }
    for (int at = features; at < features * chains.get(0).groups(); at++) {
      int group = at / features;
      int target = at % features;
      columns.put(groupEffect(group, target), draw -> draw.groupEffect(group, target));
    }
    writeRows(chains, columns, summary.get(Keys.TREES), folder);
  }

  private static void writeRows(
      List<ChainRecord> chains,
      Map<String, ToDoubleFunction<Draw>> columns,
      Optional<TreesRecord> trees,
      StagedFolder folder)
      throws IOException {
    List<String> cells = new ArrayList<>(List.of("chain", "draw"));
    cells.addAll(columns.keySet());
    trees.ifPresent(unused -> cells.add("tree"));
    try (TsvWriter table = QuickGzip.table(folder.file(NAME), cells)) {
      for (ChainRecord chain : chains) {
        int number = 0;
        for (Draw draw : chain.draws()) {
          cells.clear();
          // Numbered on through the trees, so that a number is always one chain.
          cells.addAll(List.of("" + (chains.indexOf(chain) + 1), "" + ++number));
          columns
              .values()
              .forEach(column -> cells.add(Numbers.rounded(column.applyAsDouble(draw))));
          trees.ifPresent(sample -> cells.add("" + sample.used().get(chain.tree() - 1)));
          table.row(cells);
        }
      }
    }
  }

  /** Returns at most so many evenly spaced draws of a run. Undated, their mean length is NaN. */
  public static List<Forecast.Rates> read(FinishedRun run, int most) {
    Path file = run.file(NAME, "draws");
    RunSummary summary = run.summary();
    int draws = summary.require(Keys.POSTERIOR).draws();
    int wanted = Math.min(most, draws);
    List<Forecast.Rates> kept = new ArrayList<>();
    int row = 0;
    try (TsvReader table = TsvReader.open(file)) {
      for (; table.next(); row++) {
        if (kept.size() < wanted && row == (long) kept.size() * draws / wanted) {
          kept.add(rates(table, summary, file));
        }
      }
    } catch (IOException e) {
      throw Json.damaged(file);
    }
    if (row != draws) {
      throw Json.damaged(file);
    }
    return kept;
  }

  private static Forecast.Rates rates(TsvReader row, RunSummary summary, Path file) {
    ToDoubleFunction<String> cell =
        column -> {
          double value = row.number(column);
          if (!Double.isFinite(value) || (column.startsWith("base_rate") && value <= 0)) {
            throw Json.damaged(file);
          }
          return value;
        };
    int features = summary.require(Keys.FEATURES).size();
    double[] effects = new double[features * (features + 1)];
    for (int target = 0; target < features; target++) {
      effects[target] = Math.log(cell.applyAsDouble(column(Draw.OfFeature.BASE_RATE, target)));
      for (int source = 0; source < features; source++) {
        effects[(source + 1) * features + target] =
            source == target ? 0 : cell.applyAsDouble(effect(source, target));
      }
    }
    OptionsInForce options = summary.options();
    return new Forecast.Rates(
        Model.ofOrder(features, 2, effects),
        list(
            features,
            at ->
                options.reversible().isEmpty()
                    ? 0
                    : cell.applyAsDouble(column(Draw.OfFeature.BASE_LOSS_RATE, at))),
        list(
            Math.max(1, summary.groupNames().size()),
            group ->
                list(features, at -> group == 0 ? 0 : cell.applyAsDouble(groupEffect(group, at)))),
        cell.applyAsDouble(column(Draw.Single.BURST_SHAPE)),
        1
            + cell.applyAsDouble(column(Draw.Single.FAST_SHARE))
                * (cell.applyAsDouble(column(Draw.Single.FAST_FACTOR)) - 1),
        options.timeUnit().isEmpty()
            ? Double.NaN
            : cell.applyAsDouble(column(Draw.Single.MEAN_LENGTH)));
  }

  private static <T> List<T> list(int size, IntFunction<T> item) {
    return IntStream.range(0, size).mapToObj(item).toList();
  }
}
