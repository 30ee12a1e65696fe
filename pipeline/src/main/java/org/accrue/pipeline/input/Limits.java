package org.accrue.pipeline.input;

import java.util.Locale;
import org.accrue.fitter.runtime.Control;
import org.accrue.fitter.runtime.LimitException;

/** The limits on reading, as listed in docs/inputs.md. Internal: it may change in any release. */
public final class Limits {
  /** The most features in one data set. */
  public static final int FEATURES = 10_000;

  /** The most bytes in one file, unpacked: its text must fit in one string. */
  private static final long FILE_BYTES = 1_000_000_000;

  /** A file is held packed, unpacked and decoded, beside what is parsed from it. */
  private static final int HEAP_PER_FILE_BYTE = 6;

  private static final long MEGABYTE = 1 << 20;

  private Limits() {}

  /** Returns the size of the largest file that can be read with this heap. */
  public static long fileBytes() {
    return Math.min(FILE_BYTES, Runtime.getRuntime().maxMemory() / HEAP_PER_FILE_BYTE);
  }

  /** Returns the refusal of a file that is larger than {@link #fileBytes}. */
  public static LimitException fileTooLarge(String file) {
    return new LimitException(
        file + ": The content is larger than " + fileBytes() / MEGABYTE + " MB, the limit here.",
        fileBytes() == FILE_BYTES
            ? "Leave out the trees or columns that are not needed."
            : "A file may fill a sixth of the heap. " + moreHeap(0));
  }

  /** Refuses to go on if {@code what} would need more bytes than the heap has. */
  public static void checkHeap(long bytes, String file, String what) {
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > heap) {
      throw new LimitException(
          file + ": " + what + " would not fit in a heap of " + heap / MEGABYTE + " MB.",
          moreHeap(bytes));
    }
  }

  /** Refuses more than {@link #FEATURES} features. */
  public static void checkFeatures(long features, String file) {
    if (features > FEATURES) {
      throw new LimitException(
          file + ": There are " + features + " features, and the limit is " + FEATURES + ".",
          "Keep fewer, with --features, --min-count or --top.");
    }
  }

  /** Returns the message of a refusal, with the option to type for each thing to change. */
  public static String explain(LimitException refusal) {
    return refusal.worded(
        control ->
            control == Control.JAVA_OPTIONS
                ? "ACCRUE_JAVA_OPTS="
                : "--" + control.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  /** Returns the remedy for a heap that is too small. */
  public static String moreHeap(long neededBytes) {
    long wanted = Math.max(neededBytes, 2 * Runtime.getRuntime().maxMemory());
    return "Give Java more, as in ACCRUE_JAVA_OPTS=-Xmx" + ((wanted >> 30) + 1) + "g.";
  }
}
