package org.accrue.fitter.kernel;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * Lanes of proposals on the JDK's vector API. Long loops are cut into short calls: vectors are very
 * slow until the optimising compiler has seen a method, and it counts calls.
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
  public void perturb(
      float[] values, int[] keys, int[] rowStarts, int rows, float[] cutoffs, float[] residues) {
    for (int row = 0; row < rows; row++) {
      for (int edge = rowStarts[row]; edge < rowStarts[row + 1]; edge++) {
        draw(values, keys, edge, edge);
        shift(values, edge, cutoffs[edge], residues[edge]);
      }
      normalise(values, rowStarts[row], rowStarts[row + 1]);
    }
  }

  @Override
  public void exponentiateShifts(float[] values, int[] keys, int firstSlot, int parameters) {
    for (int parameter = 0; parameter < parameters; parameter++) {
      draw(values, keys, parameter, firstSlot + parameter);
      exponentiate(values, firstSlot + parameter);
    }
  }

  @Override
  public void reweigh(float[] values, int[] rowStarts, int rows, float[] probabilities) {
    for (int row = 0; row < rows; row++) {
      for (int edge = rowStarts[row]; edge < rowStarts[row + 1]; edge++) {
        load(values, edge).mul(probabilities[edge]).intoArray(values, edge * LANES);
      }
      normalise(values, rowStarts[row], rowStarts[row + 1]);
    }
  }

  @Override
  public void run(float[] values, Program program) {
    int sum = 0;
    for (int at = 0; at < program.length; sum++) {
      at = runSum(values, program.factors, at, program.targets[sum]);
    }
  }

  private static int runSum(float[] values, int[] code, int from, int target) {
    FloatVector sum = FloatVector.zero(FLOATS);
    int at = from;
    int second;
    do {
      second = code[at + 1];
      sum = sum.add(load(values, code[at]).mul(load(values, second ^ (second >> 31))));
      at += 2;
    } while (second >= 0);
    sum.intoArray(values, target * LANES);
    return at;
  }

  /** {@link Noise#unit} in every lane. */
  private static void draw(float[] values, int[] keys, int parameter, int slot) {
    IntVector hash =
        IntVector.fromArray(INTS, keys, 0).lanewise(VectorOperators.XOR, parameter * Noise.STRIDE);
    hash = fold(hash, 16).mul(Noise.FIRST_MULTIPLIER);
    hash = fold(hash, 15).add(IntVector.fromArray(INTS, keys, LANES)).mul(Noise.SECOND_MULTIPLIER);
    fold(hash, 15)
        .lanewise(VectorOperators.LSHR, 9)
        .or(Noise.ONE_BITS)
        .reinterpretAsFloats()
        .intoArray(values, slot * LANES);
  }

  private static IntVector fold(IntVector hash, int bits) {
    return hash.lanewise(VectorOperators.XOR, hash.lanewise(VectorOperators.LSHR, bits));
  }

  private static void shift(float[] values, int slot, float cutoff, float residue) {
    FloatVector excess = load(values, slot).sub(cutoff);
    excess
        .mul((float) Noise.SPAN)
        .add(residue)
        .blend((float) Noise.FLOOR, excess.lt(0f))
        .intoArray(values, slot * LANES);
  }

  /** Four terms of the series are exact to float precision on a shift this small. */
  private static void exponentiate(float[] values, int slot) {
    FloatVector shift = load(values, slot).sub(1.5f).mul((float) Noise.SPAN);
    shift
        .mul(1f / 6)
        .add(0.5f)
        .mul(shift)
        .add(1f)
        .mul(shift)
        .add(1f)
        .intoArray(values, slot * LANES);
  }

  private static void normalise(float[] values, int from, int to) {
    FloatVector total = FloatVector.zero(FLOATS);
    for (int slot = from; slot != to; slot++) {
      total = total.add(load(values, slot));
    }
    FloatVector scale = FloatVector.broadcast(FLOATS, 1f).div(total);
    for (int slot = from; slot != to; slot++) {
      load(values, slot).mul(scale).intoArray(values, slot * LANES);
    }
  }

  private static FloatVector load(float[] values, int slot) {
    return FloatVector.fromArray(FLOATS, values, slot * LANES);
  }
}
