package org.accrue.pipeline.input.table;

import static java.util.Objects.requireNonNull;
import static org.accrue.pipeline.input.Wording.list;
import static org.accrue.pipeline.input.Wording.quote;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.Notice;
import org.jspecify.annotations.Nullable;

/** Gets the grid of a file: its text, or the one sheet of a workbook that is meant. */
final class Grids {
  private static final GridFormat WORKBOOK = new Workbooks.Format();

  /** The first format that recognises a file reads it. */
  private static final List<GridFormat> FORMATS = List.of(WORKBOOK, new DelimitedText.Format());

  private Grids() {}

  static boolean isWorkbook(InputFile file) {
    return WORKBOOK.recognises(file);
  }

  static Grid read(
      InputFile file,
      @Nullable String sheet,
      Vocabulary vocabulary,
      TipNames tips,
      Consumer<Notice> notices) {
    Map<String, Grid> sheets =
        FORMATS.stream()
            .filter(format -> format.recognises(file))
            .findFirst()
            .orElseThrow()
            .read(file, vocabulary, notices);
    Grid grid =
        sheets.containsKey("") && sheets.size() == 1
            ? requireNonNull(sheets.get(""))
            : choose(file.name(), sheets, sheet, tips);
    if (grid.rows().isEmpty()) {
      throw new InputException(
          grid.source(), "The table is empty.", "Give a row a sample and a column a feature.");
    }
    return grid;
  }

  private static Grid choose(
      String file, Map<String, Grid> sheets, @Nullable String wanted, TipNames tips) {
    List<Grid> grids = new ArrayList<>(sheets.values());
    String remedy = "Choose with --sheet, by name or number, from: " + list(sheets.keySet()) + ".";
    if (wanted != null) {
      for (Map.Entry<String, Grid> sheet : sheets.entrySet()) {
        if (sheet.getKey().strip().equalsIgnoreCase(wanted.strip())) {
          return sheet.getValue();
        }
      }
      Integer number = Ints.tryParse(wanted);
      if (number == null || number < 1 || number > grids.size()) {
        throw new InputException(file, "There is no sheet " + quote(wanted) + ".", remedy);
      }
      return grids.get(number - 1);
    }
    grids.removeIf(grid -> grid.rows().isEmpty());
    if (grids.isEmpty()) {
      return new Grid(file, true);
    }
    if (grids.size() > 1) {
      grids.removeIf(
          grid -> Math.max(tips.mostInColumn(grid.rows()), tips.mostInRow(grid.rows())) < 2);
    }
    if (grids.size() != 1) {
      throw new InputException(file, "Several sheets could be the table.", remedy);
    }
    return grids.get(0);
  }
}
