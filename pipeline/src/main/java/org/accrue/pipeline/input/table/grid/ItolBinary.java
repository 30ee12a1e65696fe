package org.accrue.pipeline.input.table.grid;

import com.google.common.base.Splitter;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.input.Wording;

/**
 * iTOL's {@code DATASET_BINARY}: settings, and then a tip a line with 1, 0 or −1 for each field.
 */
final class ItolBinary implements GridFormat {
  private static final Map<String, Character> SEPARATORS =
      Map.of("TAB", '\t', "COMMA", ',', "SPACE", ' ');

  @Override
  public boolean recognises(InputFile file) {
    return file.start()
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .findFirst()
        .orElse("")
        .startsWith("DATASET_BINARY");
  }

  @Override
  public Map<String, Grid> read(
      InputFile file, Predicate<String> isValue, Consumer<Notice> notices) {
    Grid grid = new Grid(file.name(), false);
    Splitter splitter = Splitter.on(',');
    boolean data = false;
    int number = 0;
    for (String line : Splitter.on('\n').trimResults().split(file.text(notices))) {
      number++;
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      if (!data && line.startsWith("SEPARATOR")) {
        Character separator =
            SEPARATORS.get(line.substring("SEPARATOR".length()).strip().toUpperCase(Locale.ROOT));
        if (separator == null) {
          throw new InputException(
              file.name(),
              number,
              "The separator is not one of iTOL's.",
              "Use TAB, COMMA or SPACE.");
        }
        splitter = separator == ' ' ? Splitter.on(' ').omitEmptyStrings() : Splitter.on(separator);
      } else if (data || line.startsWith("FIELD_LABELS")) {
        String[] cells = splitter.splitToList(line).toArray(String[]::new);
        cells[0] = data ? cells[0] : "id";
        grid.add(number, cells);
      }
      data |= line.equals("DATA");
    }
    if (!data) {
      throw new InputException(
          file.name(), "This iTOL file has no DATA line.", "Put one above the tips.");
    }
    if (!isValue.test("-1")) {
      settleHidden(grid, notices);
    }
    return Map.of("", grid);
  }

  /** −1 draws nothing. Beside 0 that is a missing call, but many files use it for absent. */
  private static void settleHidden(Grid grid, Consumer<Notice> notices) {
    boolean zeros =
        grid.rows().stream().anyMatch(row -> Stream.of(row.cells()).skip(1).anyMatch("0"::equals));
    int hidden = 0;
    for (Grid.Row row : grid.rows()) {
      for (int column = 1; column < row.cells().length; column++) {
        if (row.cell(column).equals("-1")) {
          if (!zeros) {
            throw new InputException(
                grid.source(),
                row.line(),
                "No cell is 0, so -1 could mean absent or unknown.",
                "Say which, with --absent=-1 or --missing=-1.");
          }
          row.cells()[column] = "?";
          hidden++;
        }
      }
    }
    notices.accept(
        new Notice(
            Notice.Kind.UNDERSTOOD,
            grid.source()
                + ": An iTOL binary data set"
                + (hidden == 0
                    ? "."
                    : ", with " + Wording.count(hidden, "cell") + " of -1 taken as unknown.")));
  }
}
