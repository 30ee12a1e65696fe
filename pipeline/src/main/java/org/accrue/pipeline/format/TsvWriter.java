package org.accrue.pipeline.format;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import org.accrue.pipeline.input.FormulaGuard;

/**
 * Writes a tab-separated table from which {@link TsvReader} gets any text back.
 *
 * <p>A cell that holds a tab, a line break or a double quote is quoted as in CSV. One that a
 * spreadsheet would run as a formula gets an apostrophe in front. Written by hand, since
 * commons-csv has no such guard and also quotes cells that need none.
 */
public final class TsvWriter implements Closeable {
  private final Writer writer;
  private final int columns;
  private final StringBuilder line = new StringBuilder();

  /** Writes the header. Closing the table closes the writer. */
  public TsvWriter(Writer writer, List<String> header) throws IOException {
    this.writer = writer;
    this.columns = header.size();
    row(header);
  }

  /** Writes a row, each cell as its {@code toString}. */
  public void row(Object... cells) throws IOException {
    row(Arrays.asList(cells));
  }

  /** Writes a row, each cell as its {@code toString}. */
  public void row(List<?> cells) throws IOException {
    checkArgument(cells.size() == columns, "%s cells for %s columns", cells.size(), columns);
    line.setLength(0);
    for (Object value : cells) {
      String cell = value.toString();
      cell = FormulaGuard.guarded(cell);
      if (needsQuotes(cell) || (columns == 1 && cell.isEmpty())) {
        line.append('"').append(cell.replace("\"", "\"\"")).append('"');
      } else {
        line.append(cell);
      }
      line.append('\t');
    }
    line.setCharAt(line.length() - 1, '\n');
    writer.append(line);
  }

  /** Returns a pattern in a form that R, pandas and spreadsheets do not take for a number. */
  public static String asText(Object pattern) {
    return "s" + pattern;
  }

  private static boolean needsQuotes(String cell) {
    for (int at = 0; at < cell.length(); at++) {
      char c = cell.charAt(at);
      if (c == '\t' || c == '\n' || c == '\r' || c == '"') {
        return true;
      }
    }
    return false;
  }

  @Override
  public void close() throws IOException {
    writer.close();
  }
}
