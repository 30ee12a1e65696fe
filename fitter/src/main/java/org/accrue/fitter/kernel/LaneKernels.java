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
   * Writes the proposed probabilities of model F to the first slots, one an edge.
   *
   * @param rowStarts where each state's edges start, with one more entry for the end
   * @param cutoffs for each edge, the least {@link Noise#unit} that leaves it non-negative
   * @param residues the value that the edge has at that cutoff
   */
  void perturb(
      float[] values, int[] keys, int[] rowStarts, int rows, float[] cutoffs, float[] residues);

  /** Writes exp({@link Noise#shift}) of each parameter to the slots from {@code firstSlot}. */
  void exponentiateShifts(float[] values, int[] keys, int firstSlot, int parameters);

  /** Multiplies each edge's slot by its current probability, and normalises each state. */
  void reweigh(float[] values, int[] rowStarts, int rows, float[] probabilities);

  /** Does what {@link Program#run} does, in every lane. */
  void run(float[] values, Program program);
}
