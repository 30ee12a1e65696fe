package org.accrue.pipeline.phylogeny;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.accrue.fitter.pattern.Observation;
import org.accrue.fitter.pattern.Pattern;

/** Hides known calls at random, each independently of the others. */
public final class Mask implements IntPredicate {
  private final double fraction;
  private final BitSet features;
  private final SplittableRandom random;
  private long seen;
  private long hidden;

  /** Takes the chance that a call is hidden, and the features in which calls may be. */
  public Mask(double fraction, BitSet features, long seed) {
    checkArgument(fraction >= 0 && fraction <= 1, "the fraction is %s", fraction);
    this.fraction = fraction;
    this.features = (BitSet) features.clone();
    this.random = new SplittableRandom(seed);
  }

  /** Decides whether to hide the next known call, which is of this feature. */
  @Override
  public boolean test(int feature) {
    if (!features.get(feature)) {
      return false;
    }
    boolean hide = random.nextDouble() < fraction;
    seen++;
    hidden += hide ? 1 : 0;
    return hide;
  }

  /** Hides calls in both patterns of a pair. */
  public Observation apply(Observation pair) {
    return new Observation(apply(pair.ancestor()), apply(pair.descendant()));
  }

  /** Hides calls in a pattern. */
  public Pattern apply(Pattern pattern) {
    char[] calls = pattern.toString().toCharArray();
    for (int feature = 0; feature < calls.length; feature++) {
      if (calls[feature] != '?' && test(feature)) {
        calls[feature] = '?';
      }
    }
    return Pattern.of(new String(calls));
  }

  /** Returns the number of known calls met so far in the chosen features. */
  public long seen() {
    return seen;
  }

  /** Returns how many of those were hidden. */
  public long hidden() {
    return hidden;
  }
}
