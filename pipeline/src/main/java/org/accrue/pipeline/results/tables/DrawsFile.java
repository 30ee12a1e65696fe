package org.accrue.pipeline.results.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.accrue.fitter.history.chain.ChainRecord;
import org.accrue.fitter.history.chain.Draw;
import org.accrue.fitter.model.Model;
import org.accrue.pipeline.format.Numbers;
import org.accrue.pipeline.format.TsvReader;
import org.accrue.pipeline.format.TsvWriter;
import org.accrue.pipeline.results.folder.FinishedRun;
import org.accrue.pipeline.results.folder.StagedFolder;
import org.accrue.pipeline.results.summary.Json;
import org.accrue.pipeline.results.summary.Keys;

/** The kept draws, a row each. Columns call features by number, so that no name can be misread. */
public final class DrawsFile {
  private static final String NAME = "draws.tsv.gz";

  private DrawsFile() {}

  private static String effect(int source, int target) {
    return "effect_" + (source + 1) + "_on_" + (target + 1);
  }

  private static String column(Draw.OfFeature quantity, int feature) {
    return quantity.name().toLowerCase(Locale.ROOT) + "_" + (feature + 1);
  }

  /** Stages the file. */
  public static void write(List<ChainRecord> chains, int features, StagedFolder folder)
      throws IOException {
    Map<String, ToDoubleFunction<Draw>> columns = new LinkedHashMap<>();
    for (Draw.Single quantity : Draw.Single.values()) {
      columns.put(quantity.name().toLowerCase(Locale.ROOT), draw -> draw.get(quantity));
    }
    for (Draw.OfFeature quantity : Draw.OfFeature.values()) {
      IntStream.range(0, features)
          .forEach(
              feature ->
                  columns.put(column(quantity, feature), draw -> draw.get(quantity, feature)));
    }
    for (int pair = 0; pair < features * features; pair++) {
      int source = pair / features;
      int target = pair % features;
      if (source != target) {
        columns.put(effect(source, target), draw -> draw.effect(source, target));
      }
    }
    List<String> cells = new ArrayList<>(List.of("chain", "draw"));
    cells.addAll(columns.keySet());
    try (OutputStream file = Files.newOutputStream(folder.file(NAME));
        TsvWriter table =
            new TsvWriter(new OutputStreamWriter(new QuickGzip(file), UTF_8), cells)) {
      for (ChainRecord chain : chains) {
        int number = 0;
        for (Draw draw : chain.draws()) {
          cells.clear();
          cells.addAll(List.of("" + chain.number(), "" + ++number));
          columns
              .values()
              .forEach(column -> cells.add(Numbers.rounded(column.applyAsDouble(draw))));
          table.row(cells);
        }
      }
    }
  }

  /** The default level takes several times as long over digits, and saves a tenth. */
  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out, 1 << 16);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }

  /** Returns at most so many evenly spaced draws of a run, each as a model of order 2. */
  public static List<Model> read(FinishedRun run, int most) {
    Path file = run.file(NAME, "draws");
    int features = run.summary().require(Keys.FEATURES).size();
    int draws = run.summary().require(Keys.POSTERIOR).draws();
    int wanted = Math.min(most, draws);
    List<Model> models = new ArrayList<>();
    int row = 0;
    try (TsvReader table = TsvReader.open(file)) {
      for (; table.next(); row++) {
        if (models.size() < wanted && row == (long) models.size() * draws / wanted) {
          models.add(model(table, features, file));
        }
      }
    } catch (IOException e) {
      throw Json.damaged(file);
    }
    if (row != draws) {
      throw Json.damaged(file);
    }
    return models;
  }

  private static Model model(TsvReader row, int features, Path file) {
    double[] effects = new double[features * (features + 1)];
    for (int target = 0; target < features; target++) {
      effects[target] = Math.log(row.number(column(Draw.OfFeature.BASE_RATE, target)));
      for (int source = 0; source < features; source++) {
        effects[(source + 1) * features + target] =
            source == target ? 0 : row.number(effect(source, target));
      }
    }
    if (!Arrays.stream(effects).allMatch(Double::isFinite)) {
      throw Json.damaged(file);
    }
    return Model.ofOrder(features, 2, effects);
  }
}
