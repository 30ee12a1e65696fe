package org.accrue.pipeline.input.table.grid;

import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.Notice;

/** A format of files that hold cells. Each has a line in {@link Grids}. */
interface GridFormat {
  /** Returns whether a file is in this format. It should look only at the file's start. */
  boolean recognises(InputFile file);

  /** Returns the cells of each sheet by its name. A format without sheets has one, with no name. */
  Map<String, Grid> read(InputFile file, Predicate<String> isValue, Consumer<Notice> notices);
}
