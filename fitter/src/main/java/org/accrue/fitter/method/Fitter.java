package org.accrue.fitter.method;

import static com.google.common.base.Preconditions.checkArgument;

import org.accrue.fitter.kernel.Kernels;
import org.accrue.fitter.likelihood.PairLikelihood;
import org.accrue.fitter.likelihood.PairPlan;
import org.accrue.fitter.model.Depths;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.pattern.Observations;
import org.accrue.fitter.pattern.TreeData;

/**
 * The library's entry: data in, a fitted model out.
 *
 * <p>Every method throws {@link org.accrue.fitter.runtime.LimitException} for a job that is too
 * large, and {@link java.util.concurrent.CancellationException} if its thread is interrupted. A JVM
 * started with {@code --add-modules jdk.incubator.vector} gives the same answers sooner.
 */
public final class Fitter {
  private Fitter() {}

  /** Fits independent pairs by the paper's or the refined method. */
  public static Fit fit(Observations data, FitOptions options) {
    checkArgument(options.method() != Method.TREE, "the tree method needs a tree");
    return options.method() == Method.PAPER
        ? new PaperFit(data, options)
        : new RefinedFit(PairSample.of(data, options), options);
  }

  /** Fits a whole tree by the tree method. */
  public static Fit fit(TreeData tree, FitOptions options) {
    checkArgument(options.method() == Method.TREE, "only the tree method takes a tree");
    return WholeTreeFit.of(tree, options);
  }

  /** Returns the log-likelihood of pairs by equation 1; −∞ if the model rules one out. */
  public static double score(Observations data, Model model, Depths depths) {
    checkArgument(data.features() == model.features(), "the pairs and model differ in features");
    int[] counts = data.counts();
    double[] scores =
        PairLikelihood.score(new PairPlan(data), counts, model, depths, Kernels.cubes(true));
    double sum = 0;
    for (int at = 0; at < counts.length; at++) {
      sum += counts[at] * scores[at];
    }
    return sum;
  }
}
