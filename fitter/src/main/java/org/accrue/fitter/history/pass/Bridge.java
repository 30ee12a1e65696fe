package org.accrue.fitter.history.pass;

import java.util.Arrays;
import org.accrue.fitter.history.Events;
import org.accrue.fitter.runtime.Variates;

/**
 * Draws a trait's gains and losses within one segment, given its state at both ends. In the terms
 * of {@link Transfer}, a path has weight a^gains · b^losses · exp(2δ · time spent absent).
 */
final class Bridge {
  /** With q ≤ 1, more jumps than this have a probability below 1e-18. */
  private static final int MOST_JUMPS = 24;

  private final Transfer transfer = new Transfer();
  private final double[] jumps = new double[MOST_JUMPS + 2];
  private final Events out;
  private final Variates random;
  private final int trait;
  private int node;

  Bridge(int trait, Events out, Variates random) {
    this.trait = trait;
    this.out = out;
    this.random = random;
  }

  /** Returns whether a segment with equal ends has any jump. */
  boolean flickers(boolean present, double a, double b, double d) {
    return flickers(present, a, b, d, 1);
  }

  /** As above, given that a trial with some chance, no less than that of a jump, has come off. */
  boolean flickers(boolean present, double a, double b, double d, double passed) {
    double draw = passed * random.uniform();
    double delta = 0.5 * (b + d - a);
    // With q ≤ 1 the chance is below 2ab, which settles most segments with no exp.
    if (draw > 2 * a * b && delta * delta + a * b <= 1) {
      return false;
    }
    transfer.set(a, b, d);
    return draw < 1 - still(present, a, b, d) / transfer.between(present, present);
  }

  /** The weight of making no jump, on the scale of the transfer that was last set. */
  private double still(boolean present, double a, double b, double d) {
    return Math.exp((present ? -b - d : -a) - transfer.logFactor);
  }

  /** Draws a path that has at least one jump, on an edge from one time to another. */
  void draw(
      int edge, double start, double end, boolean from, boolean to, double a, double b, double d) {
    node = edge;
    if (b == 0) {
      out.add(node, start + (end - start) * truncatedExponential(a - d), trait);
    } else {
      jump(start, end, from, to, a, b, d);
    }
  }

  private double truncatedExponential(double rate) {
    if (Math.abs(rate) < 1e-7) {
      return random.uniform();
    }
    double size = Math.abs(rate);
    double time = Math.min(1, -Math.log(1 - random.uniform() * (1 - Math.exp(-size))) / size);
    return rate > 0 ? time : 1 - time;
  }

  private void any(
      double start, double end, boolean from, boolean to, double a, double b, double d) {
    if (from != to || flickers(from, a, b, d)) {
      jump(start, end, from, to, a, b, d);
    }
  }

  private void jump(
      double start, double end, boolean from, boolean to, double a, double b, double d) {
    double delta = 0.5 * (b + d - a);
    if (delta * delta + a * b <= 1) {
      propose(start, end, from, to, a * b, delta);
    } else {
      halve(start, end, from, to, a / 2, b / 2, d / 2);
    }
  }

  /** Draws the state in the middle, given the rates of a half, and then each half. */
  private void halve(
      double start, double end, boolean from, boolean to, double a, double b, double d) {
    double middle = 0.5 * (start + end);
    transfer.set(a, b, d);
    double same = transfer.between(from, from);
    double crossed = transfer.between(from, !from) * transfer.between(!from, to);
    double still = still(from, a, b, d);
    double moving = Math.max(0, same - still);
    // With equal ends and the same state in the middle, one of the halves must still jump.
    double uncrossed = from == to ? moving * (same + still) : same * transfer.between(from, to);
    double draw = random.uniform() * (crossed + uncrossed);
    if (draw < crossed) {
      jump(start, middle, from, !from, a, b, d);
      any(middle, end, !from, to, a, b, d);
    } else if (from != to) {
      any(start, middle, from, from, a, b, d);
      jump(middle, end, from, to, a, b, d);
    } else if (draw - crossed < moving * same) {
      jump(start, middle, from, from, a, b, d);
      any(middle, end, from, to, a, b, d);
    } else {
      jump(middle, end, from, to, a, b, d);
    }
  }

  /** Proposes n jumps with weight (ab)^(n/2) / n! at uniform times, until a path is accepted. */
  private void propose(
      double start, double end, boolean from, boolean to, double product, double delta) {
    int count;
    do {
      count = jumpCount(from == to ? 2 : 1, product);
      for (int at = 0; at < count; at++) {
        jumps[at] = random.uniform();
      }
      Arrays.sort(jumps, 0, count);
    } while (!random.accepts(2 * delta * timeAbsent(from, count) - Math.max(0, 2 * delta)));
    for (int at = 0; at < count; at++) {
      out.add(node, start + (end - start) * jumps[at], from == (at % 2 == 0) ? ~trait : trait);
    }
  }

  private int jumpCount(int fewest, double product) {
    double total = 0;
    double weight = 1;
    for (int count = fewest; count <= MOST_JUMPS && weight > 1e-18; count += 2) {
      total += weight;
      weight *= product / ((count + 1) * (count + 2));
    }
    double left = random.uniform() * total - 1;
    int count = fewest;
    for (weight = 1; left > 0 && count + 2 <= MOST_JUMPS; count += 2) {
      weight *= product / ((count + 1) * (count + 2));
      left -= weight;
    }
    return count;
  }

  private double timeAbsent(boolean from, int count) {
    double absent = 0;
    double start = 0;
    for (int at = 0; at <= count; at++) {
      double end = at < count ? jumps[at] : 1;
      absent += from == (at % 2 == 0) ? 0 : end - start;
      start = end;
    }
    return absent;
  }
}
