package org.accrue.fitter.history.chain;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.BitSet;
import org.accrue.fitter.history.ChainState;
import org.accrue.fitter.history.Exposure;

/** The true state of every tip at one sweep: its features, its pace and its group. */
public final class TipStates {
  private final int features;
  private final int evolving;
  private final int traits;
  private final double slowPace;
  private final double fastPace;
  private final BitSet bits;

  private TipStates(
      int features, int evolving, int traits, double slowPace, double fastPace, BitSet bits) {
    this.features = features;
    this.evolving = evolving;
    this.traits = traits;
    this.slowPace = slowPace;
    this.fastPace = fastPace;
    this.bits = bits;
  }

  static TipStates of(ChainState chain, Exposure exposure) {
    int[] tips = chain.forest.tips;
    BitSet bits = new BitSet(tips.length * chain.traits);
    double factor = Math.exp(chain.fastEffect());
    double sum = 0;
    for (int tip = 0; tip < tips.length; tip++) {
      for (int trait = 0; trait < chain.traits; trait++) {
        if (exposure.has(tips[tip], trait)) {
          bits.set(tip * chain.traits + trait);
        }
      }
      sum += bits.get(tip * chain.traits + chain.features) ? factor : 1;
    }
    return new TipStates(
        chain.features,
        chain.evolving,
        chain.traits,
        tips.length / sum,
        factor * tips.length / sum,
        bits);
  }

  /** Returns the features of a tip, by its place among the tips. */
  public BitSet state(int tip) {
    return bits.get(tip * traits, tip * traits + features);
  }

  /**
   * Returns how many times as fast as the average tip it gains everything. Whether it is "fast"
   * would mean little apart from this sweep's base rates, which fall as more tips are.
   */
  public double pace(int tip) {
    return evolving > features && bits.get(tip * traits + features) ? fastPace : slowPace;
  }

  public int group(int tip) {
    return bits.get(tip * traits + evolving, (tip + 1) * traits).length();
  }

  void write(DataOutput out) throws IOException {
    byte[] bytes = bits.toByteArray();
    out.writeInt(bytes.length);
    out.write(bytes);
    out.writeInt(features);
    out.writeInt(evolving);
    out.writeInt(traits);
    out.writeDouble(slowPace);
    out.writeDouble(fastPace);
  }

  static TipStates read(DataInput in) throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return new TipStates(
        in.readInt(),
        in.readInt(),
        in.readInt(),
        in.readDouble(),
        in.readDouble(),
        BitSet.valueOf(bytes));
  }
}
