package org.accrue.pipeline.format;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.resampling.Spread;
import org.accrue.fitter.summary.EdgeTable;
import org.accrue.pipeline.input.pairs.TransitionRow;

/** HyperLAU's own tables, in which a state is an integer with the first feature highest. */
public final class HyperLauFiles {
  private HyperLauFiles() {}

  /** Returns the names of the files: transitions, trace, and then any replicates, mean and sd. */
  public static List<String> names(String label, int replicates) {
    List<String> kinds = new ArrayList<>(List.of("transitions", "best_likelihood"));
    for (int replicate = 1; replicate <= replicates; replicate++) {
      kinds.add("bootstrap_" + replicate);
    }
    if (replicates > 0) {
      kinds.addAll(List.of("mean", "sd"));
    }
    List<String> names = new ArrayList<>();
    for (String kind : kinds) {
      names.add(kind + "_" + label + ".txt");
    }
    return names;
  }

  /** Writes every edge, and leaves the writer open. */
  public static void write(EdgeTable table, Writer writer) throws IOException {
    writer.write("From To Probability Flux\n");
    int features = table.features();
    for (int from = 0, edge = 0; from < 1 << features; from++) {
      for (int bit = 1; bit < 1 << features; bit <<= 1) {
        if ((from & bit) == 0) {
          writer.write(line(from, from | bit, table.probability(edge), table.flux(edge)));
          edge++;
        }
      }
    }
  }

  private static String line(int from, int to, double probability, double flux) {
    return from
        + " "
        + to
        + " "
        + Numbers.precise(probability)
        + " "
        + Numbers.precise(flux)
        + "\n";
  }

  /** Writes one value a line, and leaves the writer open. */
  public static void write(List<Double> trace, Writer writer) throws IOException {
    String line = "";
    double shown = Double.NaN;
    for (double value : trace) {
      if (value != shown) {
        shown = value;
        line = Numbers.precise(value) + "\n";
      }
      writer.write(line);
    }
  }

  /** Returns the mean and then the sample standard deviation of some replicates' tables. */
  public static List<EdgeTable> meanAndSd(List<EdgeTable> replicates) {
    int features = replicates.get(0).features();
    double[][] columns = new double[4][features << (features - 1)];
    double[] probabilities = new double[replicates.size()];
    double[] fluxes = new double[replicates.size()];
    for (int edge = 0; edge < columns[0].length; edge++) {
      for (int replicate = 0; replicate < fluxes.length; replicate++) {
        probabilities[replicate] = replicates.get(replicate).probability(edge);
        fluxes[replicate] = replicates.get(replicate).flux(edge);
      }
      Spread probability = Spread.of(probabilities);
      Spread flux = Spread.of(fluxes);
      columns[0][edge] = probability.mean();
      columns[1][edge] = flux.mean();
      columns[2][edge] = probability.sd();
      columns[3][edge] = flux.sd();
    }
    return List.of(
        EdgeTable.of(features, columns[0], columns[1]),
        EdgeTable.of(features, columns[2], columns[3]));
  }

  /** Returns the rows of a table as a model that uses them as they are. */
  public static Model model(List<TransitionRow> rows, int features) {
    Map<Pattern, double[]> probabilities = new HashMap<>();
    for (TransitionRow row : rows) {
      BitSet state = BitSet.valueOf(new long[] {Long.reverse(row.from()) >>> (64 - features)});
      int feature = features - 1 - Long.numberOfTrailingZeros(row.from() ^ row.to());
      probabilities
              .computeIfAbsent(Pattern.ofState(features, state), unused -> new double[features])[
              feature] =
          row.probability();
    }
    return Model.verbatim(features, probabilities);
  }
}
