package org.accrue.fitter.diagnostics;

import com.google.common.math.DoubleMath;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import org.accrue.fitter.history.Forest;
import org.accrue.fitter.history.HistoryModel;
import org.accrue.fitter.likelihood.Likelihood;
import org.accrue.fitter.runtime.Workers;

/**
 * The likelihood of one feature alone on a tree, with or without losses. Some clades may gain it at
 * another rate, as a link or a fast lineage would make them: without that, a clade that gains it
 * often looks like one that gained it once and often lost it.
 *
 * <p>The parameters are the logs of the rates of gain and loss, of the rate at which clades take on
 * the other rate, and of its factor; then the log odds of w and of the two rates of wrong calls.
 */
final class TwoStateModel implements Likelihood {
  static final int GAIN = 0;
  static final int LOSS = 1;
  static final int SHIFT = 2;
  static final int FACTOR = 3;
  static final int OFFSET = 4;
  static final int FALSE_POSITIVE = 5;
  static final int FALSE_NEGATIVE = 6;
  static final int PARAMETERS = 7;

  /** Edges are classed by length, three classes to a doubling, so that few matrices are needed. */
  private static final int CLASSES = 48;

  private static final double SHORTEST = 0x1p-9;
  private static final double AT_ROOT = 0.1;
  private static final double STEP = 1e-5;

  private final Forest forest;
  private final int feature;
  private final HistoryModel model;
  private final int[] free;
  private final int[] classes;
  private final double[] below;

  /** Takes the parameters that are in use. Without LOSS there is none, and likewise for SHIFT. */
  TwoStateModel(Forest forest, int feature, HistoryModel model, int[] free) {
    this.forest = forest;
    this.feature = feature;
    this.model = model;
    this.free = free;
    classes =
        Arrays.stream(forest.lengths)
            .mapToInt(
                length ->
                    (int)
                        Math.rint(
                            Math.max(
                                0, Math.min(CLASSES - 1, 3 * DoubleMath.log2(length / SHORTEST)))))
            .toArray();
    below = new double[4 * forest.nodes()];
  }

  private double rate(double[] x, int parameter) {
    return Ints.contains(free, parameter) ? Math.exp(x[parameter]) : 0;
  }

  private double error(double[] x, int parameter) {
    return Ints.contains(free, parameter)
        ? 0.5 / (1 + Math.exp(-x[parameter]))
        : model.givenError();
  }

  /**
   * Returns by class: the chances of a gain and a loss at each of the two rates, and of a shift.
   */
  private double[] chances(double[] x) {
    double[] chances = new double[5 * CLASSES];
    double offset = 1 / (1 + Math.exp(-x[OFFSET]));
    double loss = rate(x, LOSS);
    for (int at = 0; at < CLASSES; at++) {
      double span = (1 - offset) * SHORTEST * Math.pow(2, at / 3.0) + offset;
      for (int shifted = 0; shifted < 2; shifted++) {
        double gain = Math.exp(x[GAIN] + shifted * x[FACTOR]);
        // Never quite certain, so that no tip is ruled out.
        double changed = -Math.expm1(-Math.min(25, (gain + loss) * span)) / (gain + loss);
        chances[5 * at + 2 * shifted] = gain * changed;
        chances[5 * at + 2 * shifted + 1] = loss * changed;
      }
      chances[5 * at + 4] = -Math.expm1(-rate(x, SHIFT) * span);
    }
    return chances;
  }

  private void setEvidence(double positive, double negative) {
    Arrays.fill(below, 1);
    double[] cells = forest.chances[feature];
    for (int at = 0; at < forest.tips.length; at++) {
      int call = forest.calls[feature][forest.tips[at]];
      double cell = cells.length == 0 || Double.isNaN(cells[at]) ? 0.5 : cells[at];
      for (int own = 4 * forest.tips[at]; own < 4 * forest.tips[at] + 4; own += 2) {
        below[own] = call == 0 ? 1 - positive : call == 1 ? positive : 1 - cell;
        below[own + 1] = call == 0 ? negative : call == 1 ? 1 - negative : cell;
      }
    }
  }

  @Override
  public double value(double[] x) {
    double[] chances = chances(x);
    setEvidence(error(x, FALSE_POSITIVE), error(x, FALSE_NEGATIVE));
    long exponent = 0;
    for (int node = forest.nodes() - 1; node > 0; node--) {
      int own = 4 * node;
      int up = 4 * forest.parents[node];
      int at = 5 * classes[node];
      double shift = chances[at + 4];
      double sum = 0;
      for (int state = 0; state < 2; state++) {
        double usual = mix(below[own + state], below[own + 1 - state], chances[at + state]);
        double other = mix(below[own + 2 + state], below[own + 3 - state], chances[at + 2 + state]);
        below[up + state] *= mix(usual, other, shift);
        below[up + 2 + state] *= other;
        sum += below[up + state] + below[up + 2 + state];
      }
      if (sum < 1e-30) {
        int scale = Math.getExponent(sum);
        exponent += scale;
        for (int state = up; state < up + 4; state++) {
          below[state] = Math.scalb(below[state], -scale);
        }
      }
    }
    return Math.log(mix(below[0], below[1], AT_ROOT)) + Math.log(2) * (double) exponent;
  }

  private static double mix(double stay, double change, double chance) {
    return (1 - chance) * stay + chance * change;
  }

  @Override
  public double gradient(double[] x, double[] gradient) {
    Workers.stopIfInterrupted();
    double value = value(x);
    Arrays.fill(gradient, 0);
    for (int parameter : free) {
      double[] moved = x.clone();
      moved[parameter] += STEP;
      gradient[parameter] = (value(moved) - value) / STEP;
    }
    return value;
  }

  /** A rough scale is enough, since the search learns the curvature of so few parameters. */
  @Override
  public void information(double[] x, double[] information) {
    Arrays.fill(information, 10);
  }
}
