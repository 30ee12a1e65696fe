package org.accrue.fitter.likelihood.pairs;

import java.util.Arrays;
import org.accrue.fitter.model.StateIndex;

/** Numbers the edges out of indexed states: by row, then by feature. The arrays must not change. */
public final class Edges {
  private final int features;
  private final int[] rowStarts;
  private final int[] numbers;

  /** Numbers the edges of the states that the index holds now. */
  public Edges(StateIndex index) {
    features = index.features();
    rowStarts = new int[index.size() + 1];
    numbers = new int[index.size() * features];
    int next = 0;
    for (int row = 0; row < index.size(); row++) {
      for (int feature = 0; feature < features; feature++) {
        boolean held =
            row > 0 && (feature == index.lastFeature(row) || of(index.parent(row), feature) < 0);
        numbers[row * features + feature] = held ? -1 : next++;
      }
      rowStarts[row + 1] = next;
    }
  }

  /** Returns the edge that gains a feature at a row, or -1 if the state holds it. */
  public int of(int row, int feature) {
    return numbers[row * features + feature];
  }

  /** Returns where each row's edges start, with one more entry for the end. */
  public int[] rowStarts() {
    return rowStarts;
  }

  /** Returns the number of states. */
  public int rows() {
    return rowStarts.length - 1;
  }

  /** Returns the number of edges. */
  public int count() {
    return rowStarts[rows()];
  }

  /** Returns values by edge as a table {@code row * features + feature}, 0 where none is. */
  public double[] spread(double[] byEdge) {
    double[] table = new double[numbers.length];
    Arrays.setAll(table, at -> numbers[at] < 0 ? 0 : byEdge[numbers[at]]);
    return table;
  }

  /** The reverse of {@link #spread}. */
  public void gather(double[] table, double[] byEdge) {
    for (int at = 0; at < numbers.length; at++) {
      if (numbers[at] >= 0) {
        byEdge[numbers[at]] = table[at];
      }
    }
  }
}
