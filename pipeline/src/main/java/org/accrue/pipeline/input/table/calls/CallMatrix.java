package org.accrue.pipeline.input.table.calls;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.pipeline.input.Limits;

/**
 * Calls that arrive in any order, as bits by sample. Samples and features keep their first order.
 */
public final class CallMatrix {
  /** What is known of one sample. */
  public static final class Sample {
    public final BitSet ones = new BitSet();
    public final BitSet zeros = new BitSet();
    public final Map<Integer, Double> chances = new HashMap<>();
  }

  public final Map<String, Sample> samples = new LinkedHashMap<>();
  public final Map<String, Integer> features = new LinkedHashMap<>();
  private final String source;

  public CallMatrix(String source) {
    this.source = source;
  }

  public Sample sample(String id) {
    Sample sample = samples.get(id);
    if (sample == null) {
      sample = new Sample();
      samples.put(id, sample);
      checkRoom();
    }
    return sample;
  }

  public int feature(String name) {
    Integer number = features.get(name);
    if (number == null) {
      number = features.size();
      features.put(name, number);
      checkRoom();
    }
    return number;
  }

  /** Two planes of bits here and two in each pattern, with room for the sets to double. */
  private void checkRoom() {
    long bytes = samples.size() * (500L + features.size()) + 200L * features.size();
    if (bytes > 1 << 24) {
      Limits.checkHeap(bytes, source, "So many samples and features");
    }
  }

  /**
   * Returns a sample's calls. A cell that is both 1 and 0 is unknown.
   *
   * @param places where each feature here goes in the pattern, or -1 if it is left out
   * @param absent the places that are 0 unless the sample has a 1 there
   */
  public static Profile profile(
      Sample sample, int[] places, int length, BitSet absent, boolean losses) {
    BitSet ones = moved(sample.ones, places);
    BitSet zeros = moved(sample.zeros, places);
    BitSet disputed = (BitSet) ones.clone();
    disputed.and(zeros);
    zeros.or(absent);
    zeros.andNot(ones);
    ones.andNot(disputed);
    BitSet unknown = (BitSet) ones.clone();
    unknown.or(zeros);
    unknown.flip(0, length);
    Map<Integer, Double> chances = new HashMap<>();
    sample.chances.forEach(
        (feature, chance) -> {
          if (places[feature] >= 0
              && !sample.ones.get(feature)
              && !sample.zeros.get(feature)
              && !Double.isNaN(chance)) {
            chances.put(places[feature], losses ? 1 - chance : chance);
          }
        });
    return new Profile(
        Pattern.ofCalls(length, losses ? zeros : ones, unknown), Map.copyOf(chances));
  }

  private static BitSet moved(BitSet features, int[] places) {
    BitSet moved = new BitSet();
    for (int feature = features.nextSetBit(0);
        feature >= 0;
        feature = features.nextSetBit(feature + 1)) {
      if (places[feature] >= 0) {
        moved.set(places[feature]);
      }
    }
    return moved;
  }
}
