package org.accrue.fitter.runtime;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Runs independent tasks on a few threads. Results keep their order, whatever the thread count. */
public final class Workers {
  /** One chain's work in a round, given its result from the round before. */
  public interface Step<T> {
    /** Returns the chain's result; {@code last} is null in round 0. */
    T take(int round, int chain, @Nullable T last);
  }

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
      Step<T> only = (round, index, last) -> task.apply(index);
      return submit(pool, 0, count, only, List.of()).stream().map(Workers::await).toList();
    } finally {
      stop(pool);
    }
  }

  /**
   * Takes a few chains through rounds, one for each stage, and hands over each round's results
   * until {@code onward} says to stop. A thread with nothing left in a round starts on the next,
   * and that work is dropped if it is not wanted.
   */
  public <T> void inRounds(
      List<String> stages, int chains, Step<T> step, Predicate<List<T>> onward) {
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, chains));
    try {
      List<Future<T>> ahead = List.of();
      for (int round = 0; round < stages.size(); round++) {
        boolean early = threads > 1;
        if (round == 0 || !early) {
          ahead = submit(pool, round, chains, step, ahead);
        }
        List<Future<T>> current = ahead;
        if (early && round + 1 < stages.size()) {
          ahead = submit(pool, round + 1, chains, step, current);
        }
        List<T> results = new ArrayList<>();
        progress.report(stages.get(round), 0, chains);
        for (Future<T> future : current) {
          results.add(await(future));
          progress.report(stages.get(round), results.size(), chains);
        }
        if (!onward.test(results)) {
          return;
        }
      }
    } finally {
      stop(pool);
    }
  }

  /** Tasks start in the order they are given, so none waits for one that has no thread. */
  private static <T> List<Future<T>> submit(
      ExecutorService pool, int round, int chains, Step<T> step, List<Future<T>> before) {
    List<Future<T>> futures = new ArrayList<>();
    for (int chain = 0; chain < chains; chain++) {
      int own = chain;
      Future<T> last = round == 0 ? null : before.get(chain);
      futures.add(pool.submit(() -> step.take(round, own, last == null ? null : await(last))));
    }
    return futures;
  }

  private static <T> T await(Future<T> future) {
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The fit was interrupted.");
    } catch (ExecutionException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      Throwables.throwIfUnchecked(cause);
      throw new IllegalStateException(cause);
    }
  }

  /** Waits for dropped tasks to end, since the next stage counts on their memory. */
  private static void stop(ExecutorService pool) {
    pool.shutdownNow();
    Uninterruptibles.awaitTerminationUninterruptibly(pool);
  }

  /** Throws {@link CancellationException} if this thread is interrupted, leaving the flag set. */
  public static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The fit was interrupted.");
    }
  }
}
