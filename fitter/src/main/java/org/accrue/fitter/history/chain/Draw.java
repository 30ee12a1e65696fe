package org.accrue.fitter.history.chain;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Doubles;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.accrue.fitter.history.ChainState;
import org.accrue.fitter.history.Doubles64;
import org.accrue.fitter.history.Events;
import org.accrue.fitter.history.Exposure;
import org.accrue.fitter.history.Forest;

/** The parameters at one sweep, with the counts and mean rates of the history there. */
public final class Draw {
  /** A quantity that has a value for each feature. */
  public enum OfFeature {
    /** The base rate, for each edge of mean length. */
    BASE_RATE,
    /** The gains on the whole tree, any on the stem included. */
    GAINS,
    /** The rate of gain for each unit of branch length spent without the feature. */
    GAIN_RATE,
    LOSSES,
    /** The rate of loss for each unit of branch length spent with the feature. */
    LOSS_RATE,
    FALSE_POSITIVE,
    FALSE_NEGATIVE,
    /** The rate of loss for each edge of mean length. */
    BASE_LOSS_RATE,
    /** How long before the latest tip it was first gained: infinite on the stem, NaN if never. */
    FIRST_GAIN,
    /** The edges whose two ends differ in it. */
    NET_CHANGES
  }

  /** A quantity that has one value. */
  public enum Single {
    BURST_SHAPE,
    LENGTH_OFFSET,
    STEM,
    FAST_FACTOR,
    /** The share of tips that are fast. */
    FAST_SHARE,
    CORRELATION,
    /**
     * The mean length of an edge, in the tree's own units. It is the same in all draws of a tree.
     */
    MEAN_LENGTH
  }

  /** How many of each kind of quantity the first layout of a chain has. */
  private static final int FIRST_OF_FEATURES = 7;

  private static final int FIRST_SINGLES = 6;

  private final int features;
  private final Map<OfFeature, double[]> ofFeatures = new EnumMap<>(OfFeature.class);
  private final Map<Single, Double> singles = new EnumMap<>(Single.class);

  /**
   * The links as {@code source * features + target} in ascending order, and their effects. Groups
   * are sources too, numbered on from the features.
   */
  private int[] links = new int[0];

  private double[] effects = new double[0];

  /** For each 32 possible links: which there are, and above those bits the place of the first. */
  private long[] marks = new long[0];

  private Draw(int features) {
    this.features = features;
    for (OfFeature quantity : OfFeature.values()) {
      ofFeatures.put(quantity, new double[features]);
    }
  }

  /** Records a chain after a sweep. The exposure is left weighed by other durations. */
  static Draw of(ChainState chain, Exposure exposure) {
    int features = chain.features;
    Draw draw = new Draw(features);
    IntToDoubleFunction effect =
        at ->
            chain
                .effects[
                at / features < features
                    ? at / features
                    : chain.traitOf(at / features - features + 1)][
                at % features];
    draw.links =
        IntStream.range(0, (features + chain.forest.groups - 1) * features)
            .filter(at -> effect.applyAsDouble(at) != 0)
            .toArray();
    draw.effects = Arrays.stream(draw.links).mapToDouble(effect).toArray();
    draw.set(OfFeature.BASE_RATE, feature -> chain.gainRates[feature]);
    draw.set(OfFeature.GAINS, feature -> exposure.gains[feature]);
    draw.set(OfFeature.LOSSES, feature -> exposure.losses[feature]);
    draw.set(OfFeature.FALSE_POSITIVE, feature -> chain.falsePositive[feature]);
    draw.set(OfFeature.FALSE_NEGATIVE, feature -> chain.falseNegative[feature]);
    draw.set(OfFeature.BASE_LOSS_RATE, feature -> chain.lossRates[feature]);
    draw.setMeanRates(chain, exposure);
    draw.setFirstGains(chain);
    draw.setNetChanges(chain.events);
    draw.index();
    Forest forest = chain.forest;
    long fast =
        !chain.model.fastLineages()
            ? 0
            : Arrays.stream(forest.tips).filter(tip -> exposure.has(tip, features)).count();
    draw.singles.put(Single.BURST_SHAPE, chain.burstShape);
    draw.singles.put(Single.LENGTH_OFFSET, chain.lengthOffset);
    draw.singles.put(Single.STEM, forest.isTree() ? chain.durations[0] : 0);
    draw.singles.put(Single.FAST_FACTOR, Math.exp(chain.fastEffect()));
    draw.singles.put(Single.FAST_SHARE, (double) fast / forest.tips.length);
    draw.singles.put(Single.CORRELATION, chain.correlation);
    draw.singles.put(Single.MEAN_LENGTH, forest.meanLength);
    return draw;
  }

  private void setNetChanges(Events events) {
    double[] net = row(OfFeature.NET_CHANGES);
    // By feature, the edge on which it has so far changed an odd number of times.
    int[] oddOn = new int[features];
    Arrays.fill(oddOn, -1);
    for (int event = 0; event < events.size; event++) {
      int trait = Events.trait(events.changes[event]);
      if (trait < features) {
        boolean undone = oddOn[trait] == events.nodes[event];
        net[trait] += undone ? -1 : 1;
        oddOn[trait] = undone ? -1 : events.nodes[event];
      }
    }
  }

  private void index() {
    marks = new long[links.length == 0 ? 0 : (links[links.length - 1] >>> 5) + 1];
    for (int at = 0; at < links.length; at++) {
      int word = links[at] >>> 5;
      marks[word] = (marks[word] == 0 ? (long) at << 32 : marks[word]) | 1L << (links[at] & 31);
    }
  }

  private void setFirstGains(ChainState chain) {
    double[] first = row(OfFeature.FIRST_GAIN);
    Arrays.fill(first, Double.NaN);
    Forest forest = chain.forest;
    Events events = chain.events;
    for (int event = 0; event < events.size; event++) {
      int node = events.nodes[event];
      int gained = events.changes[event];
      double age =
          node < forest.firstEdge()
              ? Double.POSITIVE_INFINITY
              : forest.ages[node]
                  + (1 - events.times[event]) * forest.lengths[node] * forest.meanLength;
      if (gained >= 0 && gained < features && !(first[gained] >= age)) {
        first[gained] = age;
      }
    }
  }

  /** Expected events over the branch length at risk, without the stem; NaN if there is none. */
  private void setMeanRates(ChainState chain, Exposure exposure) {
    Forest forest = chain.forest;
    double[] durations = chain.durations.clone();
    Arrays.fill(durations, 0, forest.firstEdge(), 0);
    exposure.weigh(durations);
    set(OfFeature.GAIN_RATE, feature -> chain.gainRates[feature] * exposure.total[feature]);
    set(OfFeature.LOSS_RATE, feature -> chain.lossRates[feature] * exposure.timeWith(feature));
    exposure.weigh(forest.lengths);
    double whole = Arrays.stream(forest.lengths).sum();
    for (int feature = 0; feature < features; feature++) {
      double with = exposure.timeWith(feature);
      double without = whole - with;
      row(OfFeature.GAIN_RATE)[feature] /=
          without > 1e-9 * whole ? without * forest.meanLength : Double.NaN;
      if (chain.lossRates[feature] > 0) {
        row(OfFeature.LOSS_RATE)[feature] /= with > 0 ? with * forest.meanLength : Double.NaN;
      }
    }
  }

  private double[] row(OfFeature quantity) {
    return requireNonNull(ofFeatures.get(quantity));
  }

  private void set(OfFeature quantity, IntToDoubleFunction values) {
    Arrays.setAll(row(quantity), values);
  }

  public int features() {
    return features;
  }

  public double get(OfFeature quantity, int feature) {
    return row(quantity)[feature];
  }

  public double get(Single quantity) {
    return requireNonNull(singles.get(quantity));
  }

  /** Returns the effect of a source on a target's log rate of gain, which is 0 without a link. */
  public double effect(int source, int target) {
    int link = source * features + target;
    long mark = link >>> 5 < marks.length ? marks[link >>> 5] : 0;
    return ((int) mark >>> link & 1) == 0
        ? 0
        : effects[(int) (mark >>> 32) + Integer.bitCount((int) mark & ((1 << link) - 1))];
  }

  /** Returns the effect of a group on a feature's log rate of gain, against that of group 0. */
  public double groupEffect(int group, int feature) {
    return group == 0 ? 0 : effect(features + group - 1, feature);
  }

  /** Returns exp(effect) by source and target, with 0 for a feature on itself. */
  public double[][] factors() {
    double[][] factors = new double[features][features];
    for (int source = 0; source < features; source++) {
      Arrays.fill(factors[source], 1);
      factors[source][source] = 0;
    }
    for (int at = 0; at < links.length && links[at] < features * features; at++) {
      factors[links[at] / features][links[at] % features] = Math.exp(effects[at]);
    }
    return factors;
  }

  /** Returns the base rates, as a new array. */
  public double[] baseRates() {
    return row(OfFeature.BASE_RATE).clone();
  }

  void write(DataOutput out) throws IOException {
    for (double[] row : ofFeatures.values()) {
      Doubles64.write(row, out);
    }
    Doubles64.write(Doubles.toArray(singles.values()), out);
    out.writeInt(links.length);
    for (int link : links) {
      out.writeInt(link);
    }
    Doubles64.write(effects, out);
  }

  static Draw read(int features, DataInput in, int layout) throws IOException {
    Draw draw = new Draw(features);
    for (double[] row :
        Iterables.limit(
            draw.ofFeatures.values(), layout == 1 ? FIRST_OF_FEATURES : Integer.MAX_VALUE)) {
      Doubles64.fill(row, in);
    }
    for (Single quantity : Single.values()) {
      draw.singles.put(
          quantity,
          layout == 1 && draw.singles.size() >= FIRST_SINGLES ? Double.NaN : in.readDouble());
    }
    draw.links = new int[in.readInt()];
    for (int at = 0; at < draw.links.length; at++) {
      draw.links[at] = in.readInt();
    }
    draw.effects = new double[draw.links.length];
    Doubles64.fill(draw.effects, in);
    draw.index();
    return draw;
  }
}
