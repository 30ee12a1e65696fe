package org.accrue.fitter.runtime;

/**
 * SplitMix64 streams that are named by a key, so that what a task draws does not depend on which
 * thread runs it or when. The JDK's generators do not promise the same values in every release.
 */
public final class KeyedRandom {
  /** What a stream is for. Streams of different purposes are independent. */
  public enum Purpose {
    ANNEALING(1),
    RESAMPLING(2),
    FOLDS(3),
    STARTS(4),
    WALKS(5),
    SIMULATION(6),
    PRIORS(7),
    CHAINS(8);

    private final int code;

    Purpose(int code) {
      this.code = code;
    }
  }

  private static final long GOLDEN = 0x9E3779B97F4A7C15L;

  private long state;

  /** Opens the stream of a seed, a purpose and an index such as a replicate's number. */
  public KeyedRandom(long seed, Purpose purpose, long index) {
    state = key(key(key(0, seed), purpose.code), index);
  }

  /** Returns the key of the {@code index}th child of a key. */
  public static long key(long parent, long index) {
    return mix(mix(parent) + GOLDEN * (index + 1));
  }

  /** Returns the value in the open interval (0, 1) that a key stands for. */
  public static double uniform(long key) {
    return ((double) (key >>> 12) + 0.5) * 0x1p-52;
  }

  /** Returns 64 random bits. */
  public long nextLong() {
    state += GOLDEN;
    return mix(state);
  }

  /** Returns a value in the open interval (0, 1). */
  public double nextDouble() {
    return uniform(nextLong());
  }

  /** Returns a value from 0 to {@code bound - 1}. */
  public int nextInt(int bound) {
    return (int) ((nextLong() >>> 1) % bound);
  }

  /** Returns an exponential value of mean 1. */
  public double nextExponential() {
    return -StrictMath.log(nextDouble());
  }

  /** Returns a standard normal value. */
  public double nextGaussian() {
    return Math.sqrt(2 * nextExponential()) * StrictMath.cos(2 * Math.PI * nextDouble());
  }

  /** Returns an index drawn in proportion to its weight; {@code total} is their positive sum. */
  public int choose(double[] weights, double total) {
    return choose(weights, weights.length, total);
  }

  /** Does the same among the first {@code count} weights. */
  public int choose(double[] weights, int count, double total) {
    double left = nextDouble() * total;
    int chosen = 0;
    while (chosen < count - 1 && (left -= weights[chosen]) >= 0) {
      chosen++;
    }
    // Rounding can carry the draw past the last weight.
    while (chosen >= 0 && !(weights[chosen] > 0)) {
      chosen--;
    }
    return chosen;
  }

  /** Returns 0 to {@code count - 1} in a random order. */
  public int[] permutation(int count) {
    int[] order = new int[count];
    for (int index = 0; index < count; index++) {
      int other = nextInt(index + 1);
      order[index] = order[other];
      order[other] = index;
    }
    return order;
  }

  private static long mix(long bits) {
    long mixed = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 31);
  }
}
