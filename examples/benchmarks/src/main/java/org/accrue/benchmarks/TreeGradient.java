package org.accrue.benchmarks;

import java.util.Arrays;
import org.accrue.fitter.kernel.Kernels;
import org.accrue.fitter.likelihood.Likelihood;
import org.accrue.fitter.likelihood.ParameterLayout;
import org.accrue.fitter.likelihood.rates.RateFamily;
import org.accrue.fitter.likelihood.tree.CallErrors;
import org.accrue.fitter.likelihood.tree.TreeLikelihood;
import org.accrue.fitter.likelihood.tree.TreePlan;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.pattern.TreeData;
import org.accrue.fitter.simulation.Evolution;
import org.accrue.fitter.simulation.Hiding;
import org.accrue.fitter.simulation.SimulatedTree;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One gradient of the tree method: 1,000 tips, 10 features, call errors. */
@State(Scope.Thread)
public class TreeGradient {
  private final Likelihood likelihood;
  private final double[] point;
  private final double[] gradient;
  private final long edges;

  public TreeGradient() {
    Evolution evolution = new Evolution(Model.uniform(10), Evolution.Clock.CONTINUOUS, 10);
    TreeData tree = SimulatedTree.draw(1000, evolution, 3, 0.03, new Hiding(0.3, 0.3), 1).data();
    TreePlan plan = new TreePlan(tree, CallErrors.FITTED);
    RateFamily family = RateFamily.of(plan.cubes(), 2, false, Kernels.cubes(true));
    likelihood = new TreeLikelihood(plan, family);
    point = new double[family.layout(ParameterLayout.Extras.TREE_PROCESS).length()];
    Arrays.fill(point, 0, 10, -3);
    gradient = new double[point.length];
    // Each edge of each node's cube is used going up, going down, and for its derivative.
    edges = 3 * 5 * (long) plan.states();
  }

  @Benchmark
  public double doubleEdges(Work work) {
    work.units += edges;
    return likelihood.gradient(point, gradient);
  }
}
