package org.accrue.fitter.posterior;

import com.google.common.primitives.Doubles;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.accrue.fitter.diagnostics.Firmness;
import org.accrue.fitter.diagnostics.Mixing;

/**
 * What the draws say of the link between two features.
 *
 * @param probability that either changes the other's rate of gain
 * @param promotes whether the two effects more often add up to a rise than to a fall
 * @param kindProbability that they are linked, and in that sense
 * @param firstToSecond that the first changes the second's rate
 * @param secondToFirst that the second changes the first's
 * @param mixing how well the chains explored whether there is a link
 */
public record Link(
    int first,
    int second,
    double probability,
    boolean promotes,
    double kindProbability,
    double firstToSecond,
    double secondToFirst,
    Mixing mixing) {
  static Link of(Traces traces, int first, int second) {
    double[] forward = Doubles.concat(traces.of(draw -> draw.effect(first, second)));
    double[] backward = Doubles.concat(traces.of(draw -> draw.effect(second, first)));
    IntPredicate rises = at -> forward[at] + backward[at] > 0;
    IntPredicate falls = at -> forward[at] + backward[at] < 0;
    double up = share(forward.length, rises);
    double down = share(forward.length, falls);
    return new Link(
        first,
        second,
        share(forward.length, rises.or(falls)),
        up >= down,
        Math.max(up, down),
        share(forward.length, at -> forward[at] != 0),
        share(forward.length, at -> backward[at] != 0),
        traces.judge(traces.linked(first, second)));
  }

  private static double share(int draws, IntPredicate holds) {
    return (double) IntStream.range(0, draws).filter(holds).count() / draws;
  }

  /** Returns whether the link and its kind are likely, and the chains agree on it. */
  public boolean isFirm() {
    return Firmness.isFirmLink(kindProbability, mixing.rhat());
  }
}
