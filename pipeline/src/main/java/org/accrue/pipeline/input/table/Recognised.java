package org.accrue.pipeline.input.table;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.input.table.grid.Grid;
import org.accrue.pipeline.input.table.grid.Grids;
import org.accrue.pipeline.input.table.grid.Rows;
import org.accrue.pipeline.input.table.grid.TipNames;
import org.accrue.pipeline.input.table.tool.Dialect;
import org.accrue.pipeline.input.table.tool.Header;
import org.accrue.pipeline.input.table.tool.Shape;
import org.accrue.pipeline.input.table.tool.Tool;
import org.accrue.pipeline.input.table.tool.Tools;

/**
 * A file, with the tool that wrote it if that is known, and where its calls are.
 *
 * @param grid its cells; if it is to be streamed, only the first
 * @param header the row of the grid that is its header, or -1 if that is yet to be found
 */
record Recognised(InputFile file, Grid grid, boolean streamed, int header, Tool tool, Shape shape) {
  /** Titles and comments take up no more rows than this. */
  private static final int TOP_ROWS = 50;

  static Recognised of(
      InputFile file,
      TableOptions options,
      Vocabulary vocabulary,
      TipNames tips,
      Consumer<Notice> notices) {
    return Grids.head(file, vocabulary::isValue)
        .map(head -> of(file, head, true, options))
        .filter(found -> found.shape.layout() != Shape.Layout.WIDE)
        .orElseGet(
            () ->
                of(
                    file,
                    Grids.read(file, options.sheet, vocabulary::isValue, tips, notices),
                    false,
                    options));
  }

  private static Recognised of(InputFile file, Grid grid, boolean streamed, TableOptions options) {
    List<Grid.Row> top = grid.rows().subList(0, Math.min(TOP_ROWS, grid.rows().size()));
    int width = Grid.usualWidth(top);

    for (int row = 0; row < top.size(); row++) {
      Header header = new Header(List.of(top.get(row).cells()));
      for (Tool tool : Tools.ALL) {
        Shape shape = tool.recognise(header).orElse(null);
        // R's row names shift every column, which only the plain reader of wide tables allows for.
        boolean shifted =
            shape != null
                && shape.layout() == Shape.Layout.WIDE
                && header.names().size() == width - 1;
        if (shape != null && !shifted && suits(shape, options.layout)) {
          return new Recognised(file, grid, streamed, row, tool, shape);
        }
      }
    }
    if (top.isEmpty()
        || options.layout == TableOptions.Layout.AUTO
        || options.layout == TableOptions.Layout.WIDE) {
      return new Recognised(file, grid, streamed, -1, header -> Optional.empty(), Shape.PLAIN);
    }
    int first =
        IntStream.range(0, top.size())
            .filter(
                row -> 2 * top.get(row).filled() > width && top.get(row).cells().length >= width)
            .findFirst()
            .orElse(0);
    Shape shape =
        options.layout == TableOptions.Layout.HITS
            ? Shape.hits("", -1, -1)
            : Shape.calls("", -1, -1, -1, Dialect.PLAIN);
    return new Recognised(file, grid, streamed, first, header -> Optional.empty(), shape);
  }

  private static boolean suits(Shape shape, TableOptions.Layout asked) {
    return switch (asked) {
      case AUTO -> true;
      case WIDE -> shape.layout() == Shape.Layout.WIDE || shape.layout() == Shape.Layout.GENES;
      case LONG -> shape.layout() == Shape.Layout.LONG;
      case HITS -> shape.layout() == Shape.Layout.HITS;
    };
  }

  boolean isEmpty() {
    return grid.rows().isEmpty();
  }

  String source() {
    return grid.source();
  }

  /**
   * Returns a name that files share if their rows can be pooled. Genes of two pangenomes cannot.
   */
  String kind() {
    return shape.layout() == Shape.Layout.GENES ? source() : shape.layout() + shape.tool();
  }

  /** Returns the rows, at the header. */
  Rows open() throws IOException {
    Rows rows = streamed ? Rows.of(file, grid) : Rows.of(grid);
    boolean more = rows.advance();
    while (more && rows.line() < grid.rows().get(header).line()) {
      more = rows.advance();
    }
    return rows;
  }
}
