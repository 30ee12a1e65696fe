package org.accrue.pipeline.input.table;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.input.table.grid.Grid;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** A table in which calls can be hidden while every other cell stays as it was written. */
public final class TableMask {
  private final FeatureTable features;

  private TableMask(FeatureTable features) {
    this.features = features;
  }

  /** Reads a table and checks all its calls. */
  public static TableMask read(InputFile file, TableOptions options, Consumer<Notice> notices) {
    ProfileReader reader = new ProfileReader(options, true, notices);
    FeatureTable features = reader.readWide(file);
    Table table = features.table();
    if (!features.unknownNames().isEmpty()) {
      throw ColumnSelection.noSuchColumn(
          features.unknownNames().get(0), table.header(), table.source());
    }
    for (Grid.Row row : table.rows()) {
      features.calls(row);
    }
    notices.accept(new Notice(Notice.Kind.UNDERSTOOD, features.describe()));
    return new TableMask(features);
  }

  /** Returns the names of the features. */
  public List<String> features() {
    return List.copyOf(features.names());
  }

  /**
   * Writes the table with samples in rows, and with {@code ?} for each call that is hidden.
   *
   * @param hide asked once for each known call, row by row, with the number of its feature
   */
  public void write(Writer writer, char separator, IntPredicate hide) throws IOException {
    Table table = features.table();
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(separator).setRecordSeparator('\n').get();
    CSVPrinter printer = new CSVPrinter(writer, format);
    if (table.headed()) {
      printer.printRecord(table.header());
    }
    for (Grid.Row row : table.rows()) {
      List<String> cells = new ArrayList<>();
      for (int column = 0; column < table.width(); column++) {
        cells.add(row.cell(column));
      }
      char[] calls = features.calls(row).toCharArray();
      for (int feature = 0; feature < calls.length; feature++) {
        if (calls[feature] != '?' && hide.test(feature)) {
          calls[feature] = '?';
          if (!features.holdsStrings()) {
            cells.set(features.columns().get(feature), "?");
          }
        }
      }
      if (features.holdsStrings()) {
        cells.set(features.columns().get(0), new String(calls));
      }
      printer.printRecord(cells);
    }
    printer.flush();
  }
}
