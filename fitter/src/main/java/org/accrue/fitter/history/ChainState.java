package org.accrue.fitter.history;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Where one chain is: a complete history, and a value for every parameter. The traits are the
 * features; then, if lineages can be fast, the hidden trait that makes them so; and then one for
 * each group but the reference. A group's trait has no rates. It comes and goes at the top of an
 * edge, as {@link #groupAt} says, and acts on the features as any other trait does.
 */
public final class ChainState {
  /** w on a dated tree. It is not 0, so that an edge of no length can still explain a change. */
  public static final double DATED_OFFSET = 1e-6;

  public final Forest forest;
  public final HistoryModel model;
  public final int features;

  /** The number of traits that are gained at a rate: all but those of groups. */
  public final int evolving;

  public final int traits;

  public final Events events = new Events();

  /** τ: how long each edge lasts. */
  public final double[] durations;

  /** g: each trait's rate of gain when nothing else is present. */
  public final double[] gainRates;

  /** l: each trait's rate of loss, which is 0 unless it is reversible. */
  public final double[] lossRates;

  /** θ by source and target: the change in the target's log rate. 0 is no link. */
  public final double[][] effects;

  /** E = exp θ, kept in step by {@link #setEffect}. */
  public final double[][] factors;

  public final double[] falsePositive;
  public final double[] falseNegative;

  /** The prior probabilities that a pair has no link, one, and two. */
  public final double[] linkShares = {0.8, 0.1, 0.1};

  /** The group of each edge. */
  public final int[] groupAt;

  /** The chance of each group, for a lineage that draws its group afresh. */
  public final double[] groupShares;

  /** The rate at which a lineage does so. */
  public double switchRate = 0.1;

  /** The prior probability that a group changes the rate of a feature. */
  public double groupEffectShare = 0.1;

  /** b: the rate of the gamma prior on base rates. */
  public double scale = 1;

  /** k: the shape of an edge's duration. Below 1, gains come in bursts. */
  public double burstShape = 1;

  /** w: the share of an edge's mean duration that does not depend on its length. */
  public double lengthOffset;

  /** ρ: the correlation of the two effects of a pair. */
  public double correlation = 0.5;

  /** Starts with no event, no link, and each edge lasting its mean. */
  public ChainState(Forest forest, HistoryModel model) {
    this.forest = forest;
    this.model = model;
    features = forest.features();
    evolving = features + (model.fastLineages() ? 1 : 0);
    traits = evolving + forest.groups - 1;
    groupAt = new int[forest.nodes()];
    groupShares = new double[forest.groups];
    Arrays.fill(groupShares, 1.0 / forest.groups);
    lengthOffset = model.dated() ? DATED_OFFSET : 0.5;
    durations = new double[forest.nodes()];
    Arrays.setAll(
        durations,
        node ->
            node < forest.firstEdge()
                ? model.priors().stemMean()
                : meanDuration(node, lengthOffset));
    gainRates = new double[traits];
    lossRates = new double[traits];
    effects = new double[traits][traits];
    factors = new double[traits][traits];
    for (double[] row : factors) {
      Arrays.fill(row, 1);
    }
    falsePositive = new double[features];
    falseNegative = new double[features];
    Arrays.fill(falsePositive, model.givenError());
    Arrays.fill(falseNegative, model.givenError());
  }

  /** Returns the prior mean of the duration of an edge other than the stem, at a given w. */
  public double meanDuration(int node, double offset) {
    return (1 - offset) * forest.lengths[node] + offset;
  }

  /** Returns the trait of a group other than the reference. */
  public int traitOf(int group) {
    return evolving + group - 1;
  }

  public void setEffect(int source, int target, double effect) {
    effects[source][target] = effect;
    factors[source][target] = effect == 0 ? 1 : Math.exp(effect);
  }

  /** Returns log H, or 0 if no lineage can be fast. */
  public double fastEffect() {
    return model.fastLineages() ? effects[features][0] : 0;
  }

  public void setFastEffect(double effect) {
    for (int feature = 0; feature < features; feature++) {
      setEffect(features, feature, effect);
    }
  }

  /** Writes all that {@link #read} needs to put another state of the same model here. */
  public void write(DataOutput out) throws IOException {
    out.writeInt(events.size);
    for (int at = 0; at < events.size; at++) {
      out.writeInt(events.nodes[at]);
      out.writeDouble(events.times[at]);
      out.writeInt(events.changes[at]);
    }
    for (double[] values : arrays()) {
      Doubles64.write(values, out);
    }
    Doubles64.write(
        new double[] {scale, burstShape, lengthOffset, correlation, switchRate, groupEffectShare},
        out);
    for (int node = 0; forest.groups > 1 && node < groupAt.length; node++) {
      out.writeInt(groupAt[node]);
    }
  }

  public void read(DataInput in) throws IOException {
    events.size = 0;
    for (int count = in.readInt(); count > 0; count--) {
      events.add(in.readInt(), in.readDouble(), in.readInt());
    }
    for (double[] values : arrays()) {
      Doubles64.fill(values, in);
    }
    scale = in.readDouble();
    burstShape = in.readDouble();
    lengthOffset = in.readDouble();
    correlation = in.readDouble();
    switchRate = in.readDouble();
    groupEffectShare = in.readDouble();
    for (int node = 0; forest.groups > 1 && node < groupAt.length; node++) {
      groupAt[node] = in.readInt();
    }
  }

  private List<double[]> arrays() {
    List<double[]> arrays =
        new ArrayList<>(
            List.of(
                durations,
                gainRates,
                lossRates,
                falsePositive,
                falseNegative,
                linkShares,
                groupShares));
    arrays.addAll(Arrays.asList(effects));
    arrays.addAll(Arrays.asList(factors));
    return arrays;
  }
}
