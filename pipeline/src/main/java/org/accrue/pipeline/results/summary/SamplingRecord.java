package org.accrue.pipeline.results.summary;

import java.util.Arrays;
import java.util.List;
import org.accrue.fitter.model.Depths;

/** Learnt sampling depths: the weights α and β, and the share of samples at each depth. */
public record SamplingRecord(
    List<Double> ancestor,
    List<Double> descendant,
    List<Double> ancestorShares,
    List<Double> descendantShares) {
  public SamplingRecord {
    ancestorShares = List.copyOf(ancestorShares);
    descendantShares = List.copyOf(descendantShares);
  }

  public static SamplingRecord of(Depths depths) {
    return new SamplingRecord(
        shares(depths.ancestor()),
        shares(depths.descendant()),
        shares(depths.ancestorShares()),
        shares(depths.descendantShares()));
  }

  private static List<Double> shares(double[] weights) {
    double total = Arrays.stream(weights).sum();
    return Arrays.stream(weights).mapToObj(weight -> weight / total).toList();
  }
}
