package org.accrue.fitter.likelihood.tree;

import java.util.Arrays;
import org.accrue.fitter.likelihood.Likelihood;
import org.accrue.fitter.likelihood.ParameterLayout;
import org.accrue.fitter.likelihood.cube.Cube;
import org.accrue.fitter.likelihood.cube.Derivatives;
import org.accrue.fitter.likelihood.rates.RateFamily;
import org.accrue.fitter.likelihood.rates.Rates;
import org.accrue.fitter.model.TreeProcess;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.runtime.Control;
import org.accrue.fitter.runtime.LimitException;
import org.accrue.fitter.runtime.Remedy;

/**
 * The likelihood of all the calls on a tree. Rates and durations matter only as products, so an
 * edge of mean length is taken to last 1. The parameters after the rates are those of {@link
 * ParameterLayout.Extras#TREE_PROCESS}.
 */
public final class TreeLikelihood implements Likelihood {

  /** Puts an error rate at 2.4% when its parameter is 0. */
  private static final double ERROR_SHIFT = 3;

  private final TreePlan plan;
  private final Rates rates;
  private final TreePasses passes;
  private final ParameterLayout layout;
  private final double[] marginals = new double[Cube.MAX_WIDTH];

  /** Allocates the passes of a plan. */
  public TreeLikelihood(TreePlan plan, RateFamily family) {
    this.plan = plan;
    rates = family.newRates();
    passes = new TreePasses(plan, rates, family.kernels);
    layout = family.layout(ParameterLayout.Extras.TREE_PROCESS);
  }

  /** Returns the durations and error rates at the end of a parameter vector. */
  public static TreeProcess process(ParameterLayout layout, double[] x, CallErrors errors) {
    return new TreeProcess(
        1 / (1 + Math.exp(x[layout.lengthOffset()])),
        1 / (1 + Math.exp(-x[layout.lengthOffset()])),
        Math.exp(x[layout.stem()]),
        errors.fitted() ? errorRate(x[layout.falsePositive()]) : errors.rate(),
        errors.fitted() ? errorRate(x[layout.falseNegative()]) : errors.rate());
  }

  /** Stays below a half, past which a call would mean its opposite. */
  private static double errorRate(double parameter) {
    return 0.5 / (1 + Math.exp(ERROR_SHIFT - parameter));
  }

  @Override
  public double value(double[] x) {
    rates.set(x);
    return passes.up(process(layout, x, plan.errors));
  }

  @Override
  public double gradient(double[] x, double[] gradient) {
    return differentiate(x, Derivatives.ALL, gradient);
  }

  @Override
  public void information(double[] x, double[] information) {
    differentiate(x, Derivatives.EXPOSURE, information);
    for (int parameter = 0; parameter < layout.rates(); parameter++) {
      information[parameter] = Math.abs(information[parameter]);
    }
    // Durations scale every rate, so they are as well known as all base rates together.
    double gains = Arrays.stream(information, 0, plan.tree.features()).sum();
    TreeProcess process = process(layout, x, plan.errors);
    information[layout.lengthOffset()] =
        gains * Math.pow(process.lengthScale() * process.lengthOffset(), 2);
    information[layout.stem()] = 1;
    double calls = plan.tree.tips() * (double) plan.tree.features() / 4;
    information[layout.falsePositive()] = calls * process.falsePositive();
    information[layout.falseNegative()] = calls * process.falseNegative();
  }

  private double differentiate(double[] x, Derivatives derivatives, double[] out) {
    double value = value(x);
    TreeProcess process = process(layout, x, plan.errors);
    Arrays.fill(out, layout.rates(), layout.length(), 0);
    passes.down(
        process,
        derivatives,
        (node, posterior, byLogTime) -> {
          if (node == plan.order[0]) {
            out[layout.stem()] += byLogTime;
          } else {
            double length = plan.relativeLengths[node];
            double slope = process.lengthScale() * process.lengthOffset() * (1 - length);
            out[layout.lengthOffset()] += byLogTime * slope / process.duration(length);
          }
          if (plan.errors.fitted() && plan.tree.isTip(node)) {
            addErrorGradient(plan.tree.calls(node), posterior, process, out);
          }
        });
    rates.gradient(out);
    return value;
  }

  private void addErrorGradient(
      Pattern calls, double[] posterior, TreeProcess process, double[] out) {
    TipEvidence.marginals(posterior, calls.length(), marginals);
    for (int feature = 0; feature < calls.length(); feature++) {
      char call = calls.at(feature);
      if (call != '?') {
        double present = marginals[feature];
        out[layout.falsePositive()] += (1 - present) * slope(process.falsePositive(), call == '1');
        out[layout.falseNegative()] += present * slope(process.falseNegative(), call == '0');
      }
    }
  }

  /** The derivative of the log probability of a wrong or a right call by the rate's parameter. */
  private static double slope(double rate, boolean wrong) {
    return (1 - 2 * rate) * (wrong ? 1 : -rate / (1 - rate));
  }

  /**
   * Returns what the calls say of every node.
   *
   * @throws LimitException if states too unlikely for a double turn out to matter
   */
  public TreePosterior posterior(double[] x) {
    double value = value(x);
    TreePosterior posterior = new TreePosterior(plan);
    passes.down(
        process(layout, x, plan.errors),
        Derivatives.NONE,
        (node, states, unused) -> posterior.add(node, states));
    if (!Double.isFinite(value) || !(passes.flooredMass < 1e-9)) {
      throw new LimitException(
          "Parts of the tree contradict each other so strongly that the likelihood is outside the"
              + " range of the arithmetic.",
          Remedy.of(
              "Check the root, and use %s none or some %s.", Control.TIP_ERROR, Control.SHRINKAGE));
    }
    return posterior;
  }
}
