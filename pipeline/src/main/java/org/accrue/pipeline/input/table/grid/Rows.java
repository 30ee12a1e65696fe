package org.accrue.pipeline.input.table.grid;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.accrue.pipeline.input.InputFile;

/** Steps through the rows of a table that are not blank, whether or not it is held in memory. */
public interface Rows extends Closeable {
  /** Moves to the next row, and returns whether there was one. */
  boolean advance() throws IOException;

  /** Returns the row's line in the file, from 1. */
  int line();

  int width();

  /** Returns a cell, trimmed; or "" past the last. */
  String cell(int column);

  default List<String> cells() {
    return IntStream.range(0, width()).mapToObj(this::cell).toList();
  }

  /** Returns the rows of a whole grid. */
  static Rows of(Grid grid) {
    return new Rows() {
      private int at = -1;

      @Override
      public boolean advance() {
        return ++at < grid.rows().size();
      }

      @Override
      public int line() {
        return grid.rows().get(at).line();
      }

      @Override
      public int width() {
        return grid.rows().get(at).cells().length;
      }

      @Override
      public String cell(int column) {
        return grid.rows().get(at).cell(column);
      }

      @Override
      public void close() {}
    };
  }

  /** Streams a large file, given the grid of its first rows. */
  static Rows of(InputFile file, Grid head) throws IOException {
    return new StreamedRows(file.name(), file.reader(), head.separator);
  }
}
