package org.accrue.fitter.estimation;

import java.util.BitSet;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.accrue.fitter.Cases;
import org.accrue.fitter.kernel.Kernels;
import org.accrue.fitter.likelihood.tree.CallErrors;
import org.accrue.fitter.model.ModelKind;

class PooledRatesTest {
  @Property(tries = 10, seed = "1")
  void theGradientIsThatOfThePenalisedLikelihood(@ForAll long seed) {
    Random random = new Random(seed);
    TreeProblem problem =
        new TreeProblem(
            Cases.tree(random, 12, 3),
            CallErrors.FITTED,
            new BitSet(),
            ModelKind.ORDER_2,
            Kernels.cubes(false));
    Penalty penalty =
        Penalty.WEAK
            .withInteractions(2)
            .scattered(
                problem.family().terms(), problem.layout(), new double[0], Cases.stream(seed));
    Cases.assertGradient(
        problem.objective(penalty), Cases.normal(random, problem.layout().length(), 1));
  }
}
