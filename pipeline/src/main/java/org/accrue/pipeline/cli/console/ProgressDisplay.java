package org.accrue.pipeline.cli.console;

import java.io.PrintWriter;
import java.util.function.LongSupplier;
import org.accrue.fitter.runtime.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Shows progress on standard error: a bar on a terminal, an occasional line elsewhere, and nothing
 * for a quick job. Progress bar libraries bring a terminal library and a thread, which would cost
 * more at the start than a small fit takes.
 */
final class ProgressDisplay implements Progress {
  private static final long SECOND = 1_000_000_000;
  private static final int BAR_WIDTH = 20;

  /** A line that wraps cannot be drawn over. */
  private static final int LINE_WIDTH = 79;

  private final PrintWriter err;
  private final boolean terminal;
  private final @Nullable LongSupplier clock;
  private long shownAt;
  private long pause;
  private String stage = "";
  private long stageTotal;
  private long startedAt;
  private long doneAtStart;
  private long mostDone;
  private int drawn;

  ProgressDisplay(PrintWriter err, boolean terminal) {
    this(err, terminal, null);
  }

  ProgressDisplay(PrintWriter err, boolean terminal, @Nullable LongSupplier clock) {
    this.err = err;
    this.terminal = terminal;
    this.clock = clock;
    this.shownAt = clock == null ? System.nanoTime() : clock.getAsLong();
    this.pause = terminal ? SECOND / 5 : 5 * SECOND;
  }

  @Override
  public synchronized void report(String stage, long done, long total) {
    long now = clock == null ? System.nanoTime() : clock.getAsLong();
    if (!stage.equals(this.stage) || total != stageTotal || done < mostDone / 2) {
      this.stage = stage;
      stageTotal = total;
      startedAt = now;
      doneAtStart = done;
      mostDone = done;
    }
    // Reports from several threads can overtake each other.
    mostDone = Math.max(mostDone, done);
    if (now - shownAt < pause || total <= 0) {
      return;
    }
    shownAt = now;
    double share = Math.max(0, Math.min(1, (double) mostDone / total));
    String figures = (int) (100 * share) + "%" + timeLeft(now, total);
    if (terminal) {
      int filled = (int) (BAR_WIDTH * share);
      String bar = " [" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + figures;
      String line = stage.substring(0, Math.min(stage.length(), LINE_WIDTH - bar.length())) + bar;
      err.append('\r').append(line).append(" ".repeat(Math.max(0, drawn - line.length()))).flush();
      drawn = line.length();
    } else {
      print(stage + ": " + figures);
      pause = Math.min(2 * pause, 60 * SECOND);
    }
  }

  private String timeLeft(long now, long total) {
    if (mostDone <= doneAtStart || mostDone >= total) {
      return "";
    }
    double pace = (double) (now - startedAt) / SECOND / (mostDone - doneAtStart);
    long seconds = (long) Math.ceil(pace * (total - mostDone));
    if (seconds < 100) {
      return ", " + seconds + " s left";
    }
    long minutes = (seconds + 30) / 60;
    return ", "
        + (minutes < 100 ? "" + minutes : minutes / 60 + " h " + minutes % 60)
        + " min left";
  }

  /** Prints a line in place of the bar, which the next report draws again. */
  synchronized void print(String line) {
    erase();
    err.append(line).append('\n').flush();
  }

  synchronized void erase() {
    if (drawn > 0) {
      err.append('\r').append(" ".repeat(drawn)).append('\r').flush();
      drawn = 0;
    }
  }
}
