package org.accrue.fitter.kernel;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * Lanes of proposals on the JDK's vector API. Vectors are very slow until the optimising compiler
 * has seen a method, so the launcher has the public ones compiled after a few calls; see {@link
 * Kernels#warmUp}. The compiler then has no record of types, so a running sum is never the receiver
 * of a call.
 */
final class VectorLanes implements LaneKernels {
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
  private static final int LANES = FLOATS.length();

  VectorLanes() {
    if (LANES < 4) {
      throw new UnsupportedOperationException("this processor has no vectors");
    }
  }

  @Override
  public int lanes() {
    return LANES;
  }

  @Override
  public void perturb(float[] values, int[] keys, float[] cutoffs, float[] residues) {
    IntVector low = IntVector.fromArray(INTS, keys, 0);
    IntVector high = IntVector.fromArray(INTS, keys, LANES);
    for (int edge = 0; edge != cutoffs.length; edge = next(edge)) {
      FloatVector excess = unit(low, high, edge).sub(cutoffs[edge]);
      excess
          .mul((float) Noise.SPAN)
          .add(residues[edge])
          .blend((float) Noise.FLOOR, excess.lt(0f))
          .intoArray(values, edge * LANES);
    }
  }

  /** Four terms of the series are exact to float precision on a shift this small. */
  @Override
  public void exponentiateShifts(float[] values, int[] keys, int firstSlot, int parameters) {
    IntVector low = IntVector.fromArray(INTS, keys, 0);
    IntVector high = IntVector.fromArray(INTS, keys, LANES);
    for (int parameter = 0; parameter != parameters; parameter = next(parameter)) {
      FloatVector shift = unit(low, high, parameter).sub(1.5f).mul((float) Noise.SPAN);
      FloatVector series = shift.mul(1f / 6).add(0.5f).mul(shift).add(1f).mul(shift).add(1f);
      series.intoArray(values, (firstSlot + parameter) * LANES);
    }
  }

  @Override
  public void scale(float[] values, float[] factors) {
    for (int slot = 0; slot != factors.length; slot = next(slot)) {
      load(values, slot).mul(factors[slot]).intoArray(values, slot * LANES);
    }
  }

  @Override
  public void normalise(float[] values, int[] rowStarts) {
    for (int row = 1; row != rowStarts.length; row = next(row)) {
      int from = rowStarts[row - 1];
      int to = rowStarts[row];
      FloatVector total = FloatVector.zero(FLOATS);
      for (int slot = from; slot != to; slot = next(slot)) {
        total = load(values, slot).add(total);
      }
      FloatVector scale = FloatVector.broadcast(FLOATS, 1f).div(total);
      for (int slot = from; slot != to; slot = next(slot)) {
        load(values, slot).mul(scale).intoArray(values, slot * LANES);
      }
    }
  }

  @Override
  public void run(float[] values, Program program) {
    int[] code = program.factors;
    int[] targets = program.targets;
    for (int at = 0, target = 0, length = program.length; at != length; target++) {
      FloatVector sum = FloatVector.zero(FLOATS);
      int second;
      do {
        second = code[at + 1];
        sum = load(values, code[at]).mul(load(values, second ^ (second >> 31))).add(sum);
        at += 2;
      } while (second >= 0);
      FloatVector.zero(FLOATS).add(sum).intoArray(values, targets[target] * LANES);
    }
  }

  /** Adds 1 in a way that the compiler cannot count: unrolling would triple the time it takes. */
  private static int next(int index) {
    return index + 1 + (index >> 31);
  }

  /** {@link Noise#unit} in every lane. */
  private static FloatVector unit(IntVector low, IntVector high, int parameter) {
    IntVector hash = low.lanewise(VectorOperators.XOR, parameter * Noise.STRIDE);
    hash = fold(hash, 16).mul(Noise.FIRST_MULTIPLIER);
    hash = fold(hash, 15).add(high).mul(Noise.SECOND_MULTIPLIER);
    return fold(hash, 15)
        .lanewise(VectorOperators.LSHR, 9)
        .or(Noise.ONE_BITS)
        .reinterpretAsFloats();
  }

  private static IntVector fold(IntVector hash, int bits) {
    return hash.lanewise(VectorOperators.XOR, hash.lanewise(VectorOperators.LSHR, bits));
  }

  private static FloatVector load(float[] values, int slot) {
    return FloatVector.fromArray(FLOATS, values, slot * LANES);
  }
}
