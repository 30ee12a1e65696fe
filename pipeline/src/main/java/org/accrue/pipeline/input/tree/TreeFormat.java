package org.accrue.pipeline.input.tree;

import java.util.function.Consumer;
import org.accrue.pipeline.input.Notice;

/** A format of tree files. Each has a line in {@link TreeReader}. */
interface TreeFormat {
  /** Returns whether a file is in this format, given a cursor at its start. */
  boolean recognises(Cursor start);

  /** Reads tree number {@code index} from 1, or with 0 refuses a file of several. */
  TreeFile read(String file, String text, int index, Consumer<Notice> notices);
}
