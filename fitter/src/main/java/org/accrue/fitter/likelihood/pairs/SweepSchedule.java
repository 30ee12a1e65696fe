package org.accrue.fitter.likelihood.pairs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.accrue.fitter.kernel.Program;
import org.accrue.fitter.likelihood.cube.Cube;
import org.accrue.fitter.model.StateIndex;
import org.accrue.fitter.pattern.Observation;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.runtime.Control;
import org.accrue.fitter.runtime.Memory;
import org.accrue.fitter.runtime.Remedy;

/**
 * Equation 1 with uniform depths, compiled to a {@link Program} for the annealer, which evaluates
 * it thousands of times. The first slots take the probability of each of {@link #edges}.
 *
 * <p>f(s) depends on the ancestor's ones and on those of its unknowns that s holds, and on nothing
 * else, so every sum is shared by all the observations that agree in these.
 */
public final class SweepSchedule {
  /** The slots of one state and feature, with up to 16 lanes, and the annealer's copies. */
  private static final double BYTES_PER_EDGE = 60;

  private static final double BYTES_PER_PRODUCT = 36;

  private final StateIndex index;
  private final Edges edges;
  private final Program program = new Program();
  private final int[] counts;
  private final int one;
  private final int firstResult;
  private final double constant;
  private final int[] occupancy;
  private int slots;
  private double roundings;
  private double widths;

  /** Compiles the sweeps of distinct observations with positive counts. */
  public SweepSchedule(List<Observation> observations, int[] counts) {
    this.counts = counts.clone();
    int features = observations.get(0).ancestor().length();
    index = new StateIndex(features, BYTES_PER_EDGE);
    List<Cube> approaches = new ArrayList<>();
    List<int[]> approachRows = new ArrayList<>();
    List<int[]> intervalRows = new ArrayList<>();
    Map<BitSet, List<Integer>> byOnes = new LinkedHashMap<>();
    double total = 0;
    for (Observation pair : observations) {
      Cube.checkWidth(pair.descendant());
    }
    for (int at = 0; at < observations.size(); at++) {
      Observation pair = observations.get(at);
      BitSet ones = pair.ancestor().ones();
      BitSet support = pair.descendant().support();
      int[] rows = index.addInterval(ones, Cube.without(support, ones));
      intervalRows.add(rows);
      Cube approach =
          Cube.below(ones.isEmpty() ? support : Cube.common(pair.ancestor().support(), support));
      approaches.add(approach);
      approachRows.add(ones.isEmpty() ? rows : index.addInterval(approach.base(), approach.free()));
      List<Integer> group = byOnes.get(ones);
      if (group == null) {
        group = new ArrayList<>();
        byOnes.put(ones, group);
      }
      group.add(at);
      total += counts[at];
      int width = pair.descendant().width();
      widths += (double) counts[at] * width;
      roundings += counts[at] * (width * (width + 3.0) + (1 << pair.descendant().countUnknown()));
    }
    constant = total * Math.log(2.0 / ((features + 1.0) * (features + 2.0)));
    edges = new Edges(index);
    one = edges.count();
    firstResult = one + 1;
    slots = firstResult + observations.size();
    occupancy = new int[index.size()];
    occupancy[0] = one;
    for (int at = 0; at < observations.size(); at++) {
      addOccupancy(approaches.get(at).features(), approachRows.get(at));
    }
    int firstShared = slots;
    for (List<Integer> group : byOnes.values()) {
      // Nothing of one group is read by the next, so they take turns in the same slots.
      SharedSums sums = new SharedSums(firstShared);
      for (int at : group) {
        addInterval(observations.get(at), intervalRows.get(at), sums, firstResult + at);
      }
      slots = Math.max(slots, sums.nextSlot());
    }
  }

  private void addOccupancy(int[] free, int[] rows) {
    for (int state = 1; state < rows.length; state++) {
      if (occupancy[rows[state]] == 0) {
        for (int left = state; left != 0; left &= left - 1) {
          int bit = Integer.numberOfTrailingZeros(left);
          int source = rows[state ^ (1 << bit)];
          program.addProduct(occupancy[source], edges.of(source, free[bit]));
        }
        occupancy[rows[state]] = slots;
        program.store(slots++);
      }
    }
  }

  private void addInterval(Observation pair, int[] rows, SharedSums sums, int result) {
    Pattern descendant = pair.descendant();
    BitSet base = pair.ancestor().ones();
    Cube cube = new Cube(base, Cube.without(descendant.support(), base));
    int[] free = cube.features();
    int unknown = cube.mask(pair.ancestor().support());
    double bytes =
        (program.products() + (double) rows.length * free.length / 2) * BYTES_PER_PRODUCT;
    Memory.require(
        bytes,
        "Annealing on these pairs",
        Remedy.of("%s refined, or fewer %s", Control.METHOD, Control.FEATURES));
    int[] slotOf = new int[rows.length];
    for (int state = 0; state < rows.length; state++) {
      if (state == 0 || (base.isEmpty() && (state & unknown) == 0)) {
        slotOf[state] = occupancy[rows[state]];
        continue;
      }
      int fresh = sums.nextSlot();
      slotOf[state] = sums.slot(rows[state & unknown], rows[state]);
      if (slotOf[state] == fresh) {
        if ((state & ~unknown) == 0) {
          program.addProduct(occupancy[rows[state]], one);
        }
        for (int left = state; left != 0; left &= left - 1) {
          int bit = Integer.numberOfTrailingZeros(left);
          int source = state ^ (1 << bit);
          program.addProduct(slotOf[source], edges.of(rows[source], free[bit]));
        }
        program.store(fresh);
      }
    }
    int ones = cube.mask(descendant.ones());
    int subset = 0;
    do {
      program.addProduct(slotOf[ones | subset], one);
      subset = Cube.nextSubset(subset, (rows.length - 1) ^ ones);
    } while (subset != 0);
    program.store(result);
  }

  /** Returns the states that the sweeps read. A caller may add to them. */
  public StateIndex index() {
    return index;
  }

  /** Returns the edges out of those states. */
  public Edges edges() {
    return edges;
  }

  /** Returns the sums to work through once the edges' slots are filled. */
  public Program program() {
    return program;
  }

  /** Returns the number of slots that the program uses. */
  public int slots() {
    return slots;
  }

  /** Returns the bytes that annealing with this schedule takes. */
  public double bytes() {
    return BYTES_PER_EDGE * edges.rows() * index.features()
        + BYTES_PER_PRODUCT * program.products();
  }

  /** Returns the slot that always holds 1. */
  public int one() {
    return one;
  }

  /** Returns slots for {@link #logLikelihood}. */
  public double[] newValues() {
    double[] values = new double[slots];
    values[one] = 1;
    return values;
  }

  /** Returns slots for {@link #upperBounds}, with room for some more after the program's. */
  public float[] newLanes(int lanes, int moreSlots) {
    float[] values = new float[(slots + moreSlots) * lanes];
    Arrays.fill(values, one * lanes, (one + 1) * lanes, 1);
    return values;
  }

  /** Runs the program and returns the log-likelihood. */
  public double logLikelihood(double[] values) {
    program.run(values);
    double sum = constant;
    for (int at = 0; at < counts.length; at++) {
      sum += counts[at] * Math.log(values[firstResult + at]);
    }
    return sum;
  }

  /**
   * Reads, from lanes on which the program has run, values that the log-likelihoods cannot exceed.
   * All terms are positive, so each rounding adds at most 2^-24 to a likelihood's relative error;
   * twice the sum of these is allowed for, and 1e-30 for what may have underflowed.
   *
   * @param edgeRoundings the most roundings in the probability of one edge
   */
  public void upperBounds(float[] values, int edgeRoundings, double[] bounds) {
    int lanes = bounds.length;
    double margin = 0x1p-23 * (roundings + widths * edgeRoundings);
    for (int lane = 0; lane < lanes; lane++) {
      bounds[lane] = constant + margin + sumOfLogs(values, lanes, lane);
    }
  }

  /** Multiplies what it can before taking a logarithm, which costs far more. */
  private double sumOfLogs(float[] values, int lanes, int lane) {
    double sum = 0;
    double product = 1;
    for (int at = 0; at < counts.length; at++) {
      double likelihood = values[(firstResult + at) * lanes + lane] + 1e-30;
      if (counts[at] > 1) {
        sum += counts[at] * Math.log(likelihood);
      } else {
        product *= likelihood;
        if (product < 1e-250 || product > 1e250) {
          sum += Math.log(product);
          product = 1;
        }
      }
    }
    return sum + Math.log(product);
  }
}
