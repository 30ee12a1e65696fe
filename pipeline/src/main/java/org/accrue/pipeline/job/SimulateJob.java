package org.accrue.pipeline.job;

import static java.util.Objects.requireNonNullElse;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.accrue.fitter.pattern.Observation;
import org.accrue.fitter.runtime.KeyedRandom;
import org.accrue.fitter.runtime.Memory;
import org.accrue.fitter.runtime.Remedy;
import org.accrue.fitter.simulation.Evolution;
import org.accrue.fitter.simulation.Hiding;
import org.accrue.fitter.simulation.RandomPairs;
import org.accrue.fitter.simulation.SimulatedTree;
import org.accrue.pipeline.format.Ranges;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.job.io.Destination;
import org.accrue.pipeline.job.io.Truth;
import org.accrue.pipeline.job.step.Recording;
import org.accrue.pipeline.job.step.ScenarioSettings;
import org.accrue.pipeline.job.step.TimeUnits;
import org.accrue.pipeline.results.tables.SavedModel;
import org.accrue.pipeline.results.tables.SimulatedFiles;
import org.jspecify.annotations.Nullable;

/**
 * {@code accrue simulate}: draws data from a known model, and writes that model as a fit's would
 * be. Each setter is the command's option of that name, and refuses a value out of range.
 */
public final class SimulateJob {
  private static final int LARGEST = 5_000_000;

  private final Truth truth;
  private long seed = 1;
  private Hiding hiding = Hiding.NONE;
  private Evolution.Clock clock = Evolution.Clock.CONTINUOUS;
  private @Nullable Double gains;
  private @Nullable Integer maxGains;
  private double tipError;
  private final ScenarioSettings scenario = new ScenarioSettings();

  /** Takes the model to draw from. */
  public SimulateJob(Truth truth) {
    this.truth = truth;
  }

  /** Sets the seed; 1 by default. */
  @CanIgnoreReturnValue
  public SimulateJob seed(long value) {
    seed = value;
    return this;
  }

  /**
   * Hides cells, with a chance that changes evenly from the first feature to the last.
   *
   * @throws IllegalArgumentException if either is not a probability
   */
  @CanIgnoreReturnValue
  public SimulateJob unknown(double first, double last) {
    hiding = new Hiding(first, last);
    return this;
  }

  /** Makes each edge of a tree last a random time whose mean is its length, not just that long. */
  @CanIgnoreReturnValue
  public SimulateJob exponential(boolean random) {
    clock = random ? Evolution.Clock.EXPONENTIAL : Evolution.Clock.CONTINUOUS;
    return this;
  }

  /** Sets about how many features a tip has on average; a quarter of them by default. */
  @CanIgnoreReturnValue
  public SimulateJob gains(double mean) {
    gains = mean;
    return this;
  }

  /** Stops a lineage of a tree at so many features. */
  @CanIgnoreReturnValue
  public SimulateJob maxGains(int most) {
    maxGains = most;
    return this;
  }

  /** Sets the chance that a tip's call is wrong, from 0 to 0.5. */
  @CanIgnoreReturnValue
  public SimulateJob tipError(double chance) {
    tipError = Ranges.within("--tip-error", chance, 0, 0.5);
    return this;
  }

  /**
   * Lets features, by name or {@code all}, be lost at a rate for each unit of the tree's length.
   */
  @CanIgnoreReturnValue
  public SimulateJob reversible(List<String> features, @Nullable Double lossRate) {
    scenario.reversible = List.copyOf(features);
    scenario.lossRate = lossRate == null ? null : Ranges.within("--loss-rate", lossRate, 0, 1e9);
    return this;
  }

  /** Names the unit of the tree's lengths, and sets its height from root to tips in that unit. */
  @CanIgnoreReturnValue
  public SimulateJob dated(String unit, double height) {
    scenario.timeUnit = TimeUnits.checked(unit);
    scenario.height = Ranges.within("--height", height, 1e-9, 1e12);
    return this;
  }

  /**
   * Puts the tips into 2 to 26 groups. The second commonest gains one feature, by default the
   * middle one, so many times as fast.
   */
  @CanIgnoreReturnValue
  public SimulateJob groups(int count, @Nullable String feature, double factor) {
    scenario.groups = (int) Ranges.within("--groups", count, 2, 26);
    scenario.groupFeature = feature;
    scenario.groupFactor = Ranges.within("--group-factor", factor, 1e-3, 1e3);
    return this;
  }

  /** Also writes so many trees that are a little wrong, as a posterior sample would be. */
  @CanIgnoreReturnValue
  public SimulateJob trees(int count) {
    scenario.trees = (int) Ranges.within("--trees", count, 1, 100_000);
    return this;
  }

  /** Draws a tree with a table of calls, and returns the features' names. No report is drawn. */
  @CanIgnoreReturnValue
  public List<String> tree(int tips, Destination out, Consumer<Notice> notices) throws IOException {
    try (Recording run = new Recording(out.withoutReport(), truth.paths(), notices)) {
      SavedModel saved = truth.model(seed, false, run);
      int features = saved.features().size();
      Ranges.within("--tips", tips, 2, LARGEST);
      int most =
          (int) Ranges.within("--max-gains", requireNonNullElse(maxGains, features), 1, features);
      double mean = Ranges.within("--gains", requireNonNullElse(gains, most / 4.0), 0, most);
      Memory.require(
          tips * (900.0 + features), "A tree of " + tips + " tips", Remedy.of("fewer --tips"));
      Evolution evolution = new Evolution(saved.model(), clock, most);
      SimulatedTree tree =
          scenario.stage(
              SimulatedTree.draw(tips, evolution, mean, tipError, hiding, seed),
              evolution,
              hiding,
              saved,
              seed,
              run);
      return finish(new SavedModel(saved.features(), saved.model(), tree.depths()), run);
    }
  }

  /** Draws independent pairs, and returns the features' names. Settings for trees do not apply. */
  @CanIgnoreReturnValue
  public List<String> pairs(int count, Destination out, Consumer<Notice> notices)
      throws IOException {
    try (Recording run = new Recording(out.withoutReport(), truth.paths(), notices)) {
      SavedModel saved = truth.model(seed, true, run);
      Ranges.within("--pairs", count, 1, LARGEST);
      Memory.require(
          count * (400.0 + saved.features().size()),
          "Drawing " + count + " pairs",
          Remedy.of("fewer"));
      KeyedRandom random = new KeyedRandom(seed, KeyedRandom.Purpose.SIMULATION, 1);
      List<Observation> drawn = new ArrayList<>();
      for (Observation pair : RandomPairs.draw(saved.model(), saved.depths(), count, random)) {
        drawn.add(
            new Observation(
                hiding.hide(pair.ancestor(), random), hiding.hide(pair.descendant(), random)));
      }
      SimulatedFiles.writePairs(drawn, run.folder, run.summary);
      return finish(saved, run);
    }
  }

  private List<String> finish(SavedModel saved, Recording run) throws IOException {
    SimulatedFiles.writeTruth(saved, run.folder, run.summary);
    run.summary.addOptions(Map.of("seed", seed));
    run.commit();
    return saved.features();
  }
}
