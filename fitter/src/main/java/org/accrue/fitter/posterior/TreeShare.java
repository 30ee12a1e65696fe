package org.accrue.fitter.posterior;

import com.google.common.math.Stats;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.accrue.fitter.diagnostics.Mixing;

/**
 * How much of the uncertainty of a quantity comes from not knowing the tree.
 *
 * @param share the variance between the trees' means, less the part that is Monte Carlo noise, over
 *     the whole variance
 * @param lowest the least mean of any one tree
 * @param highest the greatest
 * @param error the standard error of the pooled mean that comes from using only so many trees
 */
public record TreeShare(double share, double lowest, double highest, double error) {
  /** Judges the precedence of two features, with {@code first < second}, over two trees or more. */
  public static TreeShare ofPrecedence(Posterior posterior, int first, int second) {
    return of(posterior.traces.precedence(first, second), posterior.traces.chainsOfTree);
  }

  static TreeShare of(double[][] chains, int each) {
    double[] means =
        IntStream.range(0, chains.length / each)
            .mapToDouble(
                tree ->
                    Stats.meanOf(
                        Doubles.concat(Arrays.copyOfRange(chains, tree * each, (tree + 1) * each))))
            .toArray();
    Stats trees = Stats.of(means);
    double error = Mixing.withinTrees(chains, each).error();
    double between = Math.max(0, trees.sampleVariance() - means.length * error * error);
    double within =
        Math.max(
            0, Stats.of(Doubles.concat(chains)).populationVariance() - trees.populationVariance());
    return new TreeShare(
        between == 0 ? 0 : between / (between + within),
        trees.min(),
        trees.max(),
        Math.sqrt(between / means.length));
  }
}
