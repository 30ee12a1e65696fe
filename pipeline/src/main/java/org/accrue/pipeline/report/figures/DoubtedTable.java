package org.accrue.pipeline.report.figures;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.accrue.pipeline.report.data.ResultFolder;
import org.accrue.pipeline.report.draw.Words;

/** The known calls that the model most doubts. */
public final class DoubtedTable {
  private static final int DOUBTED = 10;

  private DoubtedTable() {}

  public static void addTo(Sheet page, ResultFolder results) throws IOException {
    if (!results.has("doubted.tsv")) {
      return;
    }
    List<List<String>> rows = new ArrayList<>();
    results.read(
        "doubted.tsv",
        row -> {
          double wrong = row.probability("probability_wrong");
          if (wrong > 0.5 && rows.size() < DOUBTED) {
            rows.add(
                List.of(
                    row.text("tip"),
                    results.name(row.feature("feature")),
                    row.text("call"),
                    Words.posterior(wrong)));
          }
        });
    if (!rows.isEmpty()) {
      page.table(
          "The calls that the model most doubts. They may be errors, or features that were "
              + results.lost()
              + " where the model did not allow it. doubted.tsv has more.",
          List.of("Tip", "Feature", "Call", "Probability wrong"),
          rows);
    }
  }
}
