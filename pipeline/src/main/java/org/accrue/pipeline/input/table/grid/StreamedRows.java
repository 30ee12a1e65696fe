package org.accrue.pipeline.input.table.grid;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Names;

/**
 * Splits delimited text as it streams by. commons-csv makes a string of every cell, which is most
 * of the time when two columns of twenty are wanted from millions of rows. Quotes work as they do
 * there.
 */
final class StreamedRows implements Rows {
  private static final int END = -1;
  private static final int LONGEST_ROW = 1 << 26;

  private final String file;
  private final Reader reader;
  private final char separator;
  private final char[] buffer = new char[1 << 16];
  private int position;
  private int limit;

  /** The row's cells end to end, and where each ends. */
  private char[] text = new char[1 << 10];

  private int length;
  private int[] ends = new int[64];
  private int width;
  private int line;
  private int nextLine = 1;

  StreamedRows(String file, Reader reader, char separator) {
    this.file = file;
    this.reader = reader;
    this.separator = separator;
  }

  @Override
  public boolean advance() throws IOException {
    while (peek() != END) {
      readRow();
      for (int at = 0; at < length; at++) {
        if (!Names.isBlank(text[at])) {
          return true;
        }
      }
    }
    return false;
  }

  private void readRow() throws IOException {
    line = nextLine++;
    length = 0;
    width = 0;
    int stop;
    do {
      while (peek() == ' ' || peek() == '\ufeff') {
        position++;
      }
      if (peek() == '"') {
        readQuoted();
      } else {
        readPlain();
      }
      if (width == ends.length) {
        checkRoom(width);
        ends = Arrays.copyOf(ends, 2 * width);
      }
      ends[width++] = length;
      stop = peek();
      position += stop == END ? 0 : 1;
    } while (stop == separator);
    position += stop == '\r' && peek() == '\n' ? 1 : 0;
  }

  private void readPlain() throws IOException {
    while (peek() != END) {
      int end = position;
      while (end < limit && !endsCell(buffer[end])) {
        end++;
      }
      take(end);
      if (end < limit) {
        return;
      }
    }
  }

  private boolean endsCell(int c) {
    return c == separator || c == '\n' || c == '\r';
  }

  private void readQuoted() throws IOException {
    position++;
    while (true) {
      if (peek() == END) {
        throw DelimitedText.badQuote(file, line);
      }
      int end = position;
      for (; end < limit && buffer[end] != '"'; end++) {
        nextLine += buffer[end] == '\n' ? 1 : 0;
      }
      take(end);
      if (end < limit) {
        position++;
        if (peek() != '"') {
          break;
        }
        take(position + 1);
      }
    }
    while (peek() == ' ') {
      position++;
    }
    if (peek() != END && !endsCell(peek())) {
      throw DelimitedText.badQuote(file, line);
    }
  }

  private void take(int end) {
    int count = end - position;
    if (length + count > text.length) {
      checkRoom(length);
      text = Arrays.copyOf(text, 2 * (length + count));
    }
    System.arraycopy(buffer, position, text, length, count);
    length += count;
    position = end;
  }

  private void checkRoom(int size) {
    if (size > LONGEST_ROW) {
      throw new InputException(
          file, line, "The row never ends.", "Look for a quote that is not closed.");
    }
  }

  private int peek() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, reader.read(buffer));
    }
    return position < limit ? buffer[position] : END;
  }

  @Override
  public int line() {
    return line;
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public String cell(int column) {
    int start = column == 0 || column >= width ? 0 : ends[column - 1];
    return column >= width || ends[column] == start
        ? ""
        : DelimitedText.withoutGuard(Names.trim(new String(text, start, ends[column] - start)));
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
