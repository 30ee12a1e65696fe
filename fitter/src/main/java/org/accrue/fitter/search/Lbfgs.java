package org.accrue.fitter.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

/**
 * Limited-memory BFGS ascent (Nocedal and Wright, algorithm 7.5) with backtracking. Its first guess
 * at the Hessian is the likelihood's own information, as a common feature's base rate and a rare
 * interaction differ in curvature by orders of magnitude. Commons Math has no L-BFGS, and the Java
 * ports of the Fortran code take no such scaling.
 */
public final class Lbfgs {
  private static final int LONGEST_HISTORY = 80;
  private static final int SHORTEST_HISTORY = 12;

  /** Between those bounds, the history has about this many entries in all. */
  private static final int HISTORY_ENTRIES = 400_000;

  private static final int MAX_ITERATIONS = 3000;
  private static final int RESCALE_EVERY = 25;
  private static final double LEAST_INFORMATION = 1e-2;
  private static final double LONGEST_STEP = 3;
  private static final double SUFFICIENT_GAIN = 1e-4;

  private final Penalised objective;
  private final Deque<Move> history = new ArrayDeque<>();
  private final int capacity;
  private final double[] information;
  private double[] point;
  private double[] gradient;
  private double value;

  private Lbfgs(Penalised objective, double[] start) {
    this.objective = objective;
    capacity =
        Math.max(SHORTEST_HISTORY, Math.min(LONGEST_HISTORY, HISTORY_ENTRIES / start.length));
    point = start.clone();
    gradient = new double[start.length];
    information = new double[start.length];
    value = objective.gradient(point, gradient);
  }

  /** Climbs until {@link Climb#gradient} is within a tolerance, or no step gains any more. */
  public static Climb maximise(Penalised objective, double[] start, double tolerance) {
    return new Lbfgs(objective, start).climb(tolerance);
  }

  /**
   * Goes on from a climb of similar data or with another ridge, using the curvature that it learnt.
   */
  public static Climb resume(Penalised objective, Climb earlier, double tolerance) {
    Lbfgs search = new Lbfgs(objective, earlier.point());
    for (Move bare : earlier.moves) {
      search.remember(bare.withRidge(objective.ridge, 1));
    }
    return search.climb(tolerance);
  }

  private Climb climb(double tolerance) {
    List<Double> trace = new ArrayList<>(List.of(value));
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      if (iteration % RESCALE_EVERY == 0 || iteration == 3 || iteration == 10) {
        rescale();
      }
      if (!(steepness() > tolerance)) {
        break;
      }
      if (advance()) {
        trace.add(value);
      } else if (history.isEmpty()) {
        break;
      } else {
        history.clear();
      }
    }
    List<Move> bare = new ArrayList<>();
    // A history for very many parameters is too large to keep for every fold.
    if (capacity > SHORTEST_HISTORY) {
      history
          .descendingIterator()
          .forEachRemaining(move -> bare.add(move.withRidge(objective.ridge, -1)));
    }
    return new Climb(point, steepness(), trace, bare);
  }

  private void rescale() {
    objective.information(point, information);
    for (int at = 0; at < information.length; at++) {
      information[at] = Math.max(information[at], LEAST_INFORMATION);
    }
  }

  private double steepness() {
    double steepest = 0;
    for (int at = 0; at < gradient.length; at++) {
      steepest = Math.max(steepest, gradient[at] * gradient[at] / information[at]);
    }
    return Math.sqrt(steepest);
  }

  private boolean advance() {
    double[] direction = direction();
    double slope = dot(direction, gradient);
    double longest = 0;
    for (double entry : direction) {
      longest = Math.max(longest, Math.abs(entry));
    }
    double length = Math.min(1, LONGEST_STEP / longest);
    double[] next = new double[point.length];
    double[] nextGradient = new double[point.length];
    for (int attempt = 0; attempt < 20 && slope > 0; attempt++) {
      for (int at = 0; at < next.length; at++) {
        next[at] = point[at] + length * direction[at];
      }
      double gain = objective.gradient(next, nextGradient) - value;
      if (gain > SUFFICIENT_GAIN * length * slope
          && Double.isFinite(gain + dot(nextGradient, nextGradient))) {
        moveTo(next, nextGradient, gain);
        return true;
      }
      // The top of the parabola through what is known, kept between a tenth and a half.
      double shrink = length * slope / (2 * (length * slope - gain));
      length *= shrink > 0.1 ? Math.min(shrink, 0.5) : 0.1;
    }
    return false;
  }

  private void moveTo(double[] next, double[] nextGradient, double gain) {
    for (int at = 0; at < next.length; at++) {
      point[at] = next[at] - point[at];
      gradient[at] -= nextGradient[at];
    }
    Move move = new Move(point, gradient);
    // Where the surface bends upward, old curvatures would only keep the steps short.
    if (move.curvature <= 0) {
      history.clear();
    }
    remember(move);
    point = next;
    gradient = nextGradient;
    value += gain;
  }

  private void remember(Move move) {
    if (move.curvature > 0) {
      if (history.size() == capacity) {
        history.removeLast();
      }
      history.addFirst(move);
    }
  }

  private double[] direction() {
    double[] weights = new double[history.size()];
    int count = 0;
    double[] direction = gradient.clone();
    for (Move move : history) {
      weights[count] = dot(move.step, direction) / move.curvature;
      addScaled(direction, -weights[count++], move.change);
    }
    double scale = 1;
    if (!history.isEmpty()) {
      Move last = history.getFirst();
      double norm = 0;
      for (int at = 0; at < direction.length; at++) {
        norm += last.change[at] * last.change[at] / information[at];
      }
      scale = last.curvature / norm;
    }
    for (int at = 0; at < direction.length; at++) {
      direction[at] *= scale / information[at];
    }
    for (Iterator<Move> oldestFirst = history.descendingIterator(); oldestFirst.hasNext(); ) {
      Move move = oldestFirst.next();
      addScaled(
          direction, weights[--count] - dot(move.change, direction) / move.curvature, move.step);
    }
    return direction;
  }

  static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int at = 0; at < first.length; at++) {
      sum += first[at] * second[at];
    }
    return sum;
  }

  private static void addScaled(double[] target, double factor, double[] source) {
    for (int at = 0; at < target.length; at++) {
      target[at] += factor * source[at];
    }
  }
}
