package org.accrue.pipeline.phylogeny;

import com.google.common.primitives.Doubles;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.input.tree.Tree;

/** Where time is counted from on a dated tree: back from the latest tip that is in use. */
public final class TimeOrigin {
  /** Tips this share of the tree's height apart differ only by the rounding of its lengths. */
  private static final double ROUNDING = 1e-3;

  private TimeOrigin() {}

  /** Refuses options that would give a dated tree another root. */
  public static void checkRootStays(DatasetOptions options) {
    if (options.midpoint || !options.outgroup.isEmpty()) {
      throw new InputException(
          (options.midpoint ? "--midpoint" : "--outgroup")
              + " would move the root of a dated tree, and with it the date of every tip.",
          "Leave it out, or leave out --time-unit if the lengths are not times.");
    }
  }

  /** Warns if the latest tips of the file were left out, which moves every date. */
  public static void warnIfMoved(Dataset dataset, String unit, Consumer<Notice> notices) {
    Tree tree = dataset.treeOfFile();
    double[] times = new double[tree.size()];
    for (int node = 1; node < times.length; node++) {
      times[node] = times[tree.parent(node)] + (tree.length(node) > 0 ? tree.length(node) : 0);
    }
    Set<String> used = Set.copyOf(dataset.pruning().orElseThrow().states().tree().tipNames());
    int latest =
        IntStream.range(0, times.length)
            .filter(node -> tree.isTip(node) && used.contains(tree.name(node)))
            .boxed()
            .max(Comparator.comparingDouble(node -> times[node]))
            .orElseThrow();
    double height = Doubles.max(times);
    if (height - times[latest] > ROUNDING * height) {
      notices.accept(
          new Notice(
              Notice.Kind.UNMATCHED_TIPS,
              "Times are counted back from "
                  + Wording.quote(tree.name(latest))
                  + ", the latest tip in use. It is older than the latest tip of the file, by "
                  + new BigDecimal(height - times[latest], new MathContext(3))
                      .stripTrailingZeros()
                      .toPlainString()
                  + " (unit: "
                  + unit
                  + ")."));
    }
  }
}
