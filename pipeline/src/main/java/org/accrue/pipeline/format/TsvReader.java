package org.accrue.pipeline.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.accrue.pipeline.input.FormulaGuard;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Wording;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** Reads what {@link TsvWriter} wrote, a row at a time and with cells found by column name. */
public final class TsvReader implements Closeable {
  private static final String REMEDY = "Use a result folder as accrue wrote it.";

  private final String file;
  private final Reader reader;
  private final Iterator<CSVRecord> records;
  private final List<String> header;
  private final Map<String, Integer> places = new HashMap<>();
  private List<String> cells = List.of();
  private long row;

  private TsvReader(String file, Reader reader) throws IOException {
    this.file = file;
    this.reader = reader;
    this.records = CSVFormat.DEFAULT.builder().setDelimiter('\t').get().parse(reader).iterator();
    this.header = advance() ? List.copyOf(cells) : List.of();
    for (int place = 0; place < header.size(); place++) {
      places.putIfAbsent(header.get(place), place);
    }
  }

  /** Opens a table, unpacking it if its name ends in .gz, and reads its header. */
  public static TsvReader open(Path path) throws IOException {
    if (!Files.isRegularFile(path)) {
      throw new InputException(path.toString(), "There is no such file.", REMEDY);
    }
    Reader reader =
        path.toString().endsWith(".gz") ? unpacking(path) : Files.newBufferedReader(path);
    try {
      return new TsvReader(path.toString(), reader);
    } catch (IOException | RuntimeException e) {
      reader.close();
      throw e;
    }
  }

  private static Reader unpacking(Path path) throws IOException {
    InputStream file = Files.newInputStream(path);
    try {
      return new BufferedReader(new InputStreamReader(new GZIPInputStream(file), UTF_8));
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  /** Returns the column names. */
  public List<String> header() {
    return header;
  }

  /** Moves to the next row, and returns whether there was one. */
  public boolean next() {
    if (!advance()) {
      return false;
    }
    if (cells.size() != header.size()) {
      throw refusal("There are " + cells.size() + " cells for " + header.size() + " columns.");
    }
    return true;
  }

  private boolean advance() {
    row++;
    try {
      if (!records.hasNext()) {
        return false;
      }
      cells = new ArrayList<>();
      for (String cell : records.next().values()) {
        cells.add(FormulaGuard.unguarded(cell));
      }
      return true;
    } catch (UncheckedIOException e) {
      throw refusal("The table is damaged.");
    }
  }

  /** Returns a cell of this row. */
  public String text(String column) {
    int index = places.getOrDefault(column, -1);
    if (index < 0) {
      throw new InputException(file, "There is no column '" + column + "'.", REMEDY);
    }
    return cells.get(index);
  }

  /**
   * Returns a cell of this row as a number; NaN if it is empty or {@code NA}. It may be infinite.
   */
  public double number(String column) {
    String cell = text(column);
    try {
      return switch (cell) {
        case "", "NA" -> Double.NaN;
        case "Inf" -> Double.POSITIVE_INFINITY;
        case "-Inf" -> Double.NEGATIVE_INFINITY;
        default -> Double.parseDouble(cell);
      };
    } catch (NumberFormatException e) {
      throw refusal(Wording.quote(cell) + " in column '" + column + "' is not a number.");
    }
  }

  private InputException refusal(String cause) {
    return new InputException(file + ", row " + row, cause, REMEDY);
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
