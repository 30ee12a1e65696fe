package org.accrue.pipeline.results.tables;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.math.StatsAccumulator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.accrue.fitter.history.chain.ChainRecord;
import org.accrue.fitter.history.chain.TipStates;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.posterior.Forecast;
import org.accrue.pipeline.format.Numbers;
import org.accrue.pipeline.format.TsvReader;
import org.accrue.pipeline.format.TsvWriter;
import org.accrue.pipeline.results.folder.FinishedRun;
import org.accrue.pipeline.results.folder.StagedFolder;
import org.accrue.pipeline.results.summary.Json;
import org.accrue.pipeline.results.summary.Keys;

/** The states that each tip may truly be in, from which its predictions start. */
public final class TipStatesFile {
  public static final String NAME = "tip_states.tsv.gz";

  /** A state, and how likely it is. */
  public record Row(Forecast.Start start, double probability) {
    /** Returns the same state, were the tip in another group. */
    public Row in(int group) {
      return new Row(new Forecast.Start(start.state(), group, start.pace()), probability);
    }
  }

  private record Key(BitSet state, int group) {}

  /** By name, the states of the tips that were asked for and are there. */
  public final Map<String, List<Row>> tips = new HashMap<>();

  /** By number of features: the expected number of tips, and the sum of their paces. */
  private final double[] counts;

  private final double[] paces;

  /** Reads the file of a run, keeping the states of some tips. */
  public TipStatesFile(FinishedRun run, Set<String> wanted) {
    int features = run.summary().require(Keys.FEATURES).size();
    List<String> groups = run.summary().groupNames();
    counts = new double[features + 1];
    paces = new double[features + 1];
    Path file = run.file(NAME, "states of its tips");
    try (TsvReader table = TsvReader.open(file)) {
      while (table.next()) {
        Pattern state = Pattern.of(table.text("state_text").substring(1));
        double probability = table.number("probability");
        double pace = table.number("pace");
        int group = groups.isEmpty() ? 0 : groups.indexOf(table.text("group"));
        checkArgument(state.length() == features && probability > 0 && pace > 0 && group >= 0);
        counts[state.countOnes()] += probability;
        paces[state.countOnes()] += probability * pace;
        if (wanted.contains(table.text("tip"))) {
          tips.computeIfAbsent(table.text("tip"), unused -> new ArrayList<>())
              .add(new Row(new Forecast.Start(state.ones(), group, pace), probability));
        }
      }
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw Json.damaged(file);
    }
  }

  /**
   * Returns the mean pace of the tips with so many features, or about 1 if there are hardly any.
   */
  public double pace(int features) {
    return (paces[features] + 1) / (counts[features] + 1);
  }

  /** Stages the file, given the names of the tips in the order of the chains. */
  public static void write(
      List<ChainRecord> chains,
      List<String> tips,
      int features,
      List<String> groups,
      StagedFolder folder)
      throws IOException {
    List<TipStates> draws = chains.stream().flatMap(chain -> chain.tipStates().stream()).toList();
    try (TsvWriter table =
        QuickGzip.table(
            folder.file(NAME), List.of("tip", "state_text", "group", "pace", "probability"))) {
      for (int tip = 0; tip < tips.size(); tip++) {
        Map<Key, StatsAccumulator> seen = new LinkedHashMap<>();
        for (TipStates draw : draws) {
          seen.computeIfAbsent(
                  new Key(draw.state(tip), draw.group(tip)), unused -> new StatsAccumulator())
              .add(draw.pace(tip));
        }
        for (Map.Entry<Key, StatsAccumulator> state : seen.entrySet()) {
          table.row(
              tips.get(tip),
              TsvWriter.asText(Pattern.ofState(features, state.getKey().state)),
              groups.isEmpty() ? "NA" : groups.get(state.getKey().group),
              Numbers.format(state.getValue().mean(), 3),
              Numbers.format((double) state.getValue().count() / draws.size(), 4));
        }
      }
    }
  }
}
