package org.accrue.fitter.posterior;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.accrue.fitter.history.Forest;
import org.accrue.fitter.history.HistoryModel;
import org.accrue.fitter.history.chain.Chain;
import org.accrue.fitter.history.chain.ChainRecord;
import org.accrue.fitter.runtime.Control;
import org.accrue.fitter.runtime.Memory;
import org.accrue.fitter.runtime.Progress;
import org.accrue.fitter.runtime.Remedy;
import org.accrue.fitter.runtime.Workers;

/** Runs some chains side by side to the end of a schedule. It can be stopped and taken up again. */
public final class Sampler {
  /** The sweeps after the warm-up at which an automatic run first looks at its results. */
  private static final int FIRST_LOOK = 1000;

  /** The work of a block, after which progress is reported and a checkpoint may be written. */
  private static final double BLOCK = 1e7;

  private final List<Chain> chains = new ArrayList<>();
  private final Schedule schedule;
  private final Workers workers;
  private final Progress progress;
  private final OrderCache orders = new OrderCache();
  private final int block;

  /** The sweep at which the run ends, or an automatic run looks at its results next. */
  private int goal;

  /**
   * Starts the chains numbered {@code first} to {@code last} of one tree, all from 1.
   *
   * @throws LimitException if they, or the summaries of their draws, would not fit in the heap
   */
  public Sampler(
      Forest forest,
      HistoryModel model,
      Schedule schedule,
      long seed,
      int tree,
      int first,
      int last,
      int threads,
      Progress progress) {
    int count = last - first + 1;
    Memory.require(
        count * bytesOfChain(forest),
        "Sampling "
            + count
            + " chains of "
            + forest.features()
            + " features on "
            + forest.nodes()
            + " edges",
        Remedy.of("fewer %s or %s", Control.FEATURES, Control.CHAINS));
    this.schedule = schedule;
    this.progress = progress;
    workers = new Workers(threads, Progress.NONE);
    for (int number = first; number <= last; number++) {
      chains.add(new Chain(forest, model, seed, tree, number, schedule.warmUp()));
    }
    block = (int) Math.max(1, Math.min(500, BLOCK / Schedule.work(forest)));
    goal =
        schedule.automatic()
            ? Math.min(schedule.most(), schedule.warmUp() + FIRST_LOOK)
            : schedule.most();
  }

  private static double bytesOfChain(Forest forest) {
    double traits = forest.features() + forest.groups;
    // Unknown cells and wrong calls make a history longer than the shortest.
    double events = 2 * Schedule.events(forest) + 0.05 * forest.nodes() * traits;
    double working =
        forest.nodes() * (130 + 8 * traits) + events * (230 + 22 * traits) + 30 * traits * traits;
    return working + ChainRecord.MOST_DRAWS * (600 + 56 * traits + 8 * traits * traits);
  }

  /** Makes a block of sweeps, and returns whether there was any left to make. */
  public boolean advance() {
    if (sweeps() == goal) {
      goal = nextGoal();
      if (sweeps() == goal) {
        return false;
      }
    }
    int end = Math.min(goal, sweeps() + block);
    workers.map(
        "Sampling",
        chains.size(),
        at -> {
          Chain chain = chains.get(at);
          while (chain.sweeps() < end) {
            chain.sweep();
          }
          return chain;
        });
    progress.report(
        schedule.automatic()
            ? "Sampling to sweep " + goal + " of at most " + schedule.most()
            : "Sampling",
        end,
        goal);
    return true;
  }

  /** Goes only part of the way when that is long, since the diagnostics are themselves noisy. */
  private int nextGoal() {
    double shortfall =
        goal == schedule.most()
            ? 0
            : new Traces(records(), orders, workers).shortfall(Math.max(1, schedule.trees() / 2.0));
    if (shortfall <= 1) {
      return goal;
    }
    double kept = (goal - schedule.warmUp()) * Math.max(1.1, Math.min(1.5, shortfall));
    return (int) Math.min(schedule.most(), 100 * Math.ceil((schedule.warmUp() + kept) / 100));
  }

  /** Returns the sweeps that each chain has made, the warm-up included. */
  public int sweeps() {
    return chains.get(0).sweeps();
  }

  public List<ChainRecord> records() {
    return chains.stream().map(Chain::record).toList();
  }

  /** Summarises the draws so far. */
  public Posterior posterior() {
    return new Posterior(new Traces(records(), orders, workers), workers);
  }

  /** Runs to the end of the schedule, and summarises. */
  public Posterior finish() {
    while (advance()) {
      Workers.stopIfInterrupted();
    }
    return posterior();
  }

  /** Writes a checkpoint, between blocks. */
  public void write(DataOutput out) throws IOException {
    out.writeInt(goal);
    for (Chain chain : chains) {
      chain.write(out);
    }
  }

  /** Goes on from a checkpoint of a sampler that was made with the same arguments but threads. */
  public void read(DataInput in) throws IOException {
    goal = in.readInt();
    for (Chain chain : chains) {
      chain.read(in);
    }
  }
}
