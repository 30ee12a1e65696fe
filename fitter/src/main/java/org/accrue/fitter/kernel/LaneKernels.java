package org.accrue.fitter.kernel;

/**
 * Single-precision arithmetic on several annealing proposals at once, one to a SIMD lane. Values
 * are laid out {@code [slot][lane]}, and {@code keys} holds the low halves of the lanes' step keys
 * followed by the high halves.
 */
public interface LaneKernels {
  /** Returns the number of proposals that are worked on at once. */
  int lanes();

  /**
   * Writes the proposed probabilities of model F to the first slots, one an edge, not yet
   * normalised.
   *
   * @param cutoffs for each edge, the least {@link Noise#unit} that leaves it non-negative
   * @param residues the value that the edge has at that cutoff
   */
  void perturb(float[] values, int[] keys, float[] cutoffs, float[] residues);

  /** Writes exp({@link Noise#shift}) of each parameter to the slots from {@code firstSlot}. */
  void exponentiateShifts(float[] values, int[] keys, int firstSlot, int parameters);

  /** Multiplies each of the first slots by its factor. */
  void scale(float[] values, float[] factors);

  /** Makes each row of slots sum to 1. {@code rowStarts} has one more entry, for the end. */
  void normalise(float[] values, int[] rowStarts);

  /** Does what {@link Program#run} does, in every lane. */
  void run(float[] values, Program program);
}
