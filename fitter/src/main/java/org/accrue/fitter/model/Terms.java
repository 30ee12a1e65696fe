package org.accrue.fitter.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import org.accrue.fitter.runtime.Control;
import org.accrue.fitter.runtime.LimitException;
import org.accrue.fitter.runtime.Remedy;

/**
 * Numbers the sets of fewer than {@code order} features: the empty set, then single features, pairs
 * and triples. The effect of term S on feature i is parameter {@code S * features + i}; the entries
 * where S holds i are unused.
 */
public final class Terms {
  private static final long MAX_PARAMETERS = 5_000_000;

  private final int features;
  private final int order;

  /** Where the terms of each size start, with one more entry for the end. */
  private final int[] starts;

  /** Numbers the terms of a model of order 1 to 4. */
  public Terms(int features, int order) {
    checkArgument(features > 0, "features must be positive, not %s", features);
    checkArgument(order >= 1 && order <= 4, "order must be 1 to 4, not %s", order);
    this.features = features;
    this.order = order;
    starts = new int[order + 1];
    for (int size = 0; size < order; size++) {
      long end = starts[size] + choose(features, size);
      if (end * features > MAX_PARAMETERS) {
        throw new LimitException(
            "Model " + order + " on " + features + " features has over five million parameters.",
            Remedy.of("Use a lower %s or fewer %s.", Control.MODEL, Control.FEATURES));
      }
      starts[size + 1] = (int) end;
    }
  }

  /** Returns the number of features. */
  public int features() {
    return features;
  }

  /** Returns one more than the size of the largest term. */
  public int order() {
    return order;
  }

  /** Returns the number of terms. */
  public int count() {
    return starts[order];
  }

  /** Returns the length of a parameter vector. */
  public int parameters() {
    return count() * features;
  }

  /** Returns a term's features in ascending order. */
  public int[] members(int term) {
    int size = 0;
    while (term >= starts[size + 1]) {
      size++;
    }
    int[] members = new int[size];
    long rank = (long) term - starts[size];
    int feature = features;
    for (int place = size; place > 0; place--) {
      while (choose(feature, place) > rank) {
        feature--;
      }
      members[place - 1] = feature;
      rank -= choose(feature, place);
    }
    return members;
  }

  /** Returns, for each parameter, whether it has any effect. */
  public boolean[] used() {
    boolean[] used = new boolean[parameters()];
    Arrays.fill(used, true);
    for (int term = 0; term < count(); term++) {
      for (int member : members(term)) {
        used[term * features + member] = false;
      }
    }
    return used;
  }

  /**
   * Returns effects with the same transition probabilities in which each term sums to 0 and the
   * unused entries are 0.
   */
  public double[] centred(double[] effects) {
    boolean[] used = used();
    double[] centred = new double[parameters()];
    for (int first = 0; first < centred.length; first += features) {
      double sum = 0;
      int count = 0;
      for (int at = first; at < first + features; at++) {
        sum += used[at] ? effects[at] : 0;
        count += used[at] ? 1 : 0;
      }
      for (int at = first; at < first + features; at++) {
        centred[at] = used[at] ? effects[at] - sum / count : 0;
      }
    }
    return centred;
  }

  /**
   * Lists the terms that come into force when a feature joins the first {@code size} of {@code
   * held}, and returns their number.
   */
  public int added(int[] held, int size, int feature, int[] out) {
    int count = 0;
    if (order > 1) {
      out[count++] = starts[1] + feature;
    }
    for (int first = 0; order > 2 && first < size; first++) {
      int low = Math.min(held[first], feature);
      int high = Math.max(held[first], feature);
      out[count++] = starts[2] + (int) choose(high, 2) + low;
      for (int second = 0; order > 3 && second < first; second++) {
        int least = Math.min(low, held[second]);
        int most = Math.max(high, held[second]);
        int middle = low + high + held[second] - least - most;
        out[count++] = starts[3] + (int) (choose(most, 3) + choose(middle, 2)) + least;
      }
    }
    return count;
  }

  private static long choose(long n, int k) {
    return switch (k) {
      case 0 -> 1;
      case 1 -> n;
      case 2 -> n * (n - 1) / 2;
      default -> n * (n - 1) * (n - 2) / 6;
    };
  }
}
