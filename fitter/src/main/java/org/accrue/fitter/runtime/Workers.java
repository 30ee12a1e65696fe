package org.accrue.fitter.runtime;

import com.google.common.base.Throwables;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;

/** Runs independent tasks on a few threads. Results keep their order, whatever the thread count. */
public final class Workers {
  private final int threads;
  private final Progress progress;

  /** Uses at most {@code threads} threads and reports each finished task. */
  public Workers(int threads, Progress progress) {
    this.threads = threads;
    this.progress = progress;
  }

  /** Returns workers with no more threads than the heap has room for, at so many bytes each. */
  public Workers within(double bytesEach) {
    return new Workers((int) Math.max(1, Math.min(threads, Memory.budget() / bytesEach)), progress);
  }

  /** Returns {@code task(0)} to {@code task(count - 1)}, or throws what the earliest task threw. */
  public <T> List<T> map(String stage, int count, IntFunction<T> task) {
    AtomicInteger done = new AtomicInteger();
    IntFunction<T> reported =
        index -> {
          stopIfInterrupted();
          T result = task.apply(index);
          progress.report(stage, done.incrementAndGet(), count);
          return result;
        };
    progress.report(stage, 0, count);
    if (threads > 1 && count > 1) {
      return inParallel(count, reported);
    }
    List<T> results = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      results.add(reported.apply(index));
    }
    return results;
  }

  private <T> List<T> inParallel(int count, IntFunction<T> task) {
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, count));
    try {
      List<Future<T>> futures = new ArrayList<>();
      for (int index = 0; index < count; index++) {
        int own = index;
        futures.add(pool.submit(() -> task.apply(own)));
      }
      List<T> results = new ArrayList<>();
      for (Future<T> future : futures) {
        results.add(future.get());
      }
      return results;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The fit was interrupted.");
    } catch (ExecutionException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      Throwables.throwIfUnchecked(cause);
      throw new IllegalStateException(cause);
    } finally {
      pool.shutdownNow();
    }
  }

  /** Throws {@link CancellationException} if this thread is interrupted, leaving the flag set. */
  public static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The fit was interrupted.");
    }
  }
}
