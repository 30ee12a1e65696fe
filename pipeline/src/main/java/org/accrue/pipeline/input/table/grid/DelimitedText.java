package org.accrue.pipeline.input.table.grid;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.accrue.pipeline.input.FormulaGuard;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.Limits;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.input.Wording;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;

/** Finds the separator of a text table, and splits it with commons-csv. */
final class DelimitedText {
  /** In order of preference. Blanks are tried last, since they also occur inside cells. */
  private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');

  private static final int SAMPLE_ROWS = 100;
  private static final int BYTES_PER_CELL = 120;
  private static final int BYTES_PER_CHARACTER = 16;

  private final String file;
  private final String text;
  private final Predicate<String> isValue;

  private DelimitedText(String file, String text, Predicate<String> isValue) {
    this.file = file;
    this.text = text;
    this.isValue = isValue;
  }

  static Grid read(String file, String whole, Predicate<String> isValue) {
    String text = Markdown.table(whole);
    refuseOtherFormats(file, text);
    // Excel's note of the separator. Its line stays, so that the others keep their numbers.
    for (String note : new String[] {"sep=", "\"sep="}) {
      int end = text.indexOf('\n');
      if (text.regionMatches(true, 0, note, 0, note.length())
          && end > note.length()
          && SEPARATORS.contains(text.charAt(note.length()))) {
        return new DelimitedText(file, text.substring(end), isValue)
            .split(text.charAt(note.length()), Integer.MAX_VALUE);
      }
    }
    DelimitedText table = new DelimitedText(file, text, isValue);
    return table.split(table.separator(), Integer.MAX_VALUE);
  }

  private static void refuseOtherFormats(String file, String text) {
    String start = text.substring(0, Math.min(text.length(), 200)).stripLeading();
    for (String other : new String[] {"((", "<?xml", "<html", "<!DOCTYPE", "<table"}) {
      if (start.regionMatches(true, 0, other, 0, other.length())) {
        throw new InputException(
            file,
            "This is not a table: it starts with " + Wording.quote(other) + ".",
            "Give --profiles a table as CSV, tab-separated text, xlsx or xls.");
      }
    }
  }

  /** Returns the separator that gives rows of one width with the most calls in them. */
  private char separator() {
    char best = 0;
    long bestScore = -1;
    for (char separator : SEPARATORS) {
      long score = text.indexOf(separator) < 0 ? -1 : score(separator);
      if (score > bestScore) {
        best = separator;
        bestScore = score;
      }
    }
    boolean blanks = bestScore < 0 || (bestScore <= SAMPLE_ROWS && score(' ') > SAMPLE_ROWS);
    return blanks ? ' ' : best;
  }

  /** Returns -1 for no table, up to {@link #SAMPLE_ROWS} for one with no calls, or else more. */
  private long score(char separator) {
    Grid sample = split(separator, SAMPLE_ROWS);
    int width = Grid.usualWidth(sample.rows());
    int rows = 0;
    long calls = 0;
    for (Grid.Row row : sample.rows()) {
      if (row.cells().length == width) {
        rows++;
        for (String cell : row.cells()) {
          calls += cell.isEmpty() || !isValue.test(cell) ? 0 : 1;
        }
      }
    }
    return width < 2 ? -1 : calls * (SAMPLE_ROWS + 1) + rows;
  }

  private Grid split(char separator, int mostRows) {
    checkLineWidths(separator);
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            // This makes an empty cell null unless it is quoted, so runs of blanks can be merged.
            .setQuoteMode(separator == ' ' ? QuoteMode.ALL_NON_NULL : QuoteMode.MINIMAL)
            .get();
    Grid grid = new Grid(file, false);
    grid.separator = separator;
    int line = 1;
    String source = separator == ' ' ? text.replace('\t', ' ') : text;
    try (CSVParser parser = format.parse(new StringReader(source))) {
      Iterator<CSVRecord> records = parser.iterator();
      while (grid.rows().size() < mostRows && records.hasNext()) {
        grid.add(line, cells(records.next(), separator));
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      if (mostRows == Integer.MAX_VALUE) {
        throw badQuote(file, line);
      }
    }
    return grid;
  }

  static InputException badQuote(String file, int line) {
    return new InputException(
        file,
        line,
        "A quoted cell is never closed, or has text after its closing quote.",
        "Put double quotes around the whole cell, and double any inside it.");
  }

  /** ="007" is how exports stop Excel from dropping the zeros, and '-15C>T from running a name. */
  static String withoutGuard(String cell) {
    return cell.length() > 3 && cell.startsWith("=\"") && cell.indexOf('"', 2) == cell.length() - 1
        ? cell.substring(2, cell.length() - 1)
        : FormulaGuard.unguarded(cell);
  }

  private static String[] cells(CSVRecord record, char separator) {
    String[] cells = record.values();
    if (separator == ' ') {
      cells = Arrays.stream(cells).filter(Objects::nonNull).toArray(String[]::new);
    }
    for (int column = 0; column < cells.length; column++) {
      cells[column] = withoutGuard(cells[column]);
    }
    return cells;
  }

  /** The parser holds a whole line as strings before the grid can count them. */
  private void checkLineWidths(char separator) {
    int start = 0;
    while (start < text.length()) {
      int end = text.indexOf('\n', start);
      end = end < 0 ? text.length() : end;
      if (end - start > 1 << 16) {
        long cells = text.substring(start, end).chars().filter(c -> c == separator).count();
        long bytes = cells * BYTES_PER_CELL + (long) BYTES_PER_CHARACTER * (end - start);
        Limits.checkHeap(bytes, file, "A line of " + (end - start) + " characters");
      }
      start = end + 1;
    }
  }

  static final class Format implements GridFormat {
    /** Text has no signature, so it is tried last. */
    @Override
    public boolean recognises(InputFile file) {
      return true;
    }

    @Override
    public Map<String, Grid> read(
        InputFile file, Predicate<String> isValue, Consumer<Notice> notices) {
      return Map.of("", DelimitedText.read(file.name(), file.text(notices), isValue));
    }
  }
}
