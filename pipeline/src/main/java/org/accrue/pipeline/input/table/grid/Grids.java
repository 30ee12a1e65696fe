package org.accrue.pipeline.input.table.grid;

import static java.util.Objects.requireNonNull;
import static org.accrue.pipeline.input.Wording.list;
import static org.accrue.pipeline.input.Wording.quote;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.Notice;
import org.jspecify.annotations.Nullable;

/** Gets the grid of a file: its text, or the one sheet of a workbook that is meant. */
public final class Grids {
  private static final GridFormat WORKBOOK = new Workbooks.Format();

  /** The first format that recognises a file reads it. */
  private static final List<GridFormat> FORMATS =
      List.of(
          new XlsxFormat(),
          WORKBOOK,
          new ItolBinary(),
          new NexusTable(),
          new DelimitedText.Format());

  private Grids() {}

  public static boolean isWorkbook(InputFile file) {
    return WORKBOOK.recognises(file) || file.startsWith(XlsxFormat.SIGNATURE);
  }

  /** Returns the first rows of a file too large to hold as cells, if it is delimited text. */
  public static Optional<Grid> head(InputFile file, Predicate<String> isValue) {
    if (!file.isLarge() || !(formatOf(file) instanceof DelimitedText.Format)) {
      return Optional.empty();
    }
    String start = file.start();
    try {
      Grid head =
          DelimitedText.read(file.name(), start.substring(0, start.lastIndexOf('\n') + 1), isValue);
      return head.separator == ' ' || head.rows().isEmpty() ? Optional.empty() : Optional.of(head);
    } catch (InputException e) {
      // The cut may fall inside a quoted cell. Reading the whole file gives any real fault.
      return Optional.empty();
    }
  }

  private static GridFormat formatOf(InputFile file) {
    return FORMATS.stream().filter(format -> format.recognises(file)).findFirst().orElseThrow();
  }

  /** Returns all the cells, which may be none. */
  public static Grid read(
      InputFile file,
      @Nullable String sheet,
      Predicate<String> isValue,
      TipNames tips,
      Consumer<Notice> notices) {
    Map<String, Grid> sheets = formatOf(file).read(file, isValue, notices);
    return sheets.containsKey("") && sheets.size() == 1
        ? requireNonNull(sheets.get(""))
        : choose(file.name(), sheets, sheet, tips);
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
