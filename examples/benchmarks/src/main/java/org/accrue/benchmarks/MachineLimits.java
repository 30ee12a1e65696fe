package org.accrue.benchmarks;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What one core can do at best under this JVM, to set the kernels against. */
@State(Scope.Thread)
public class MachineLimits {
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
  private static final int ROUNDS = 10_000;

  private final float[] cached = new float[(512 << 10) / Float.BYTES];
  private final float[] uncached = new float[(512 << 20) / Float.BYTES];
  private float factor = 0.5f;

  /** Eight independent chains of a multiply and an add, unfused as in the kernels. */
  @Benchmark
  public float floatMultiplyAdds(Work work) {
    FloatVector scale = FloatVector.broadcast(FLOATS, factor);
    FloatVector a = scale.add(1);
    FloatVector b = scale.add(2);
    FloatVector c = scale.add(3);
    FloatVector d = scale.add(4);
    FloatVector e = scale.add(5);
    FloatVector f = scale.add(6);
    FloatVector g = scale.add(7);
    FloatVector h = scale.add(8);
    for (int round = 0; round < ROUNDS; round++) {
      a = a.mul(scale).add(scale);
      b = b.mul(scale).add(scale);
      c = c.mul(scale).add(scale);
      d = d.mul(scale).add(scale);
      e = e.mul(scale).add(scale);
      f = f.mul(scale).add(scale);
      g = g.mul(scale).add(scale);
      h = h.mul(scale).add(scale);
    }
    work.units += 8L * ROUNDS * FLOATS.length();
    return a.add(b).add(c).add(d).add(e).add(f).add(g).add(h).reduceLanes(VectorOperators.ADD);
  }

  @Benchmark
  public float floatsReadFromHalfAMegabyte(Work work) {
    return read(cached, work);
  }

  @Benchmark
  public float floatsReadFromMemory(Work work) {
    return read(uncached, work);
  }

  @Setup
  public void touch() {
    Arrays.fill(uncached, factor);
    factor = uncached[1];
  }

  private static float read(float[] values, Work work) {
    float total = 0;
    for (int from = 0; from < values.length; from += 1 << 14) {
      total += sum(values, from, from + (1 << 14));
    }
    work.units += values.length;
    return total;
  }

  private static float sum(float[] values, int from, int to) {
    FloatVector first = FloatVector.zero(FLOATS);
    FloatVector second = first;
    for (int at = from; at < to; at += 2 * FLOATS.length()) {
      first = first.add(FloatVector.fromArray(FLOATS, values, at));
      second = second.add(FloatVector.fromArray(FLOATS, values, at + FLOATS.length()));
    }
    return first.add(second).reduceLanes(VectorOperators.ADD);
  }
}
