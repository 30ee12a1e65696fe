package org.accrue.fitter.posterior;

import static java.util.Objects.requireNonNull;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.accrue.fitter.history.chain.ChainRecord;
import org.jspecify.annotations.Nullable;

/**
 * Runs the chains of one tree after another, and pools their draws with equal weights. Only one
 * tree's chains are in memory at a time. The calls do not reweigh the trees, which were drawn from
 * far more data.
 */
public final class TreeSampler {
  /** About this many draws are kept from all the trees together. */
  private static final int POOLED_DRAWS = 4000;

  private static final int FEWEST_DRAWS = 10;

  private final IntFunction<Sampler> samplers;
  private final int lastTree;
  private final int drawsOfChain;
  private final List<ChainRecord> finished = new ArrayList<>();
  private int tree;
  private @Nullable Sampler current;

  /**
   * Starts on a range of the trees, counted from 1.
   *
   * @param samplers starts the chains of a tree
   * @param chains the chains of each tree, with those of other shares
   * @param trees the trees, with those of other shares
   */
  public TreeSampler(
      IntFunction<Sampler> samplers, int chains, int trees, int firstTree, int lastTree) {
    this.samplers = samplers;
    this.lastTree = lastTree;
    // Every chain of an automatic run has at least half the most draws, so all end up as long.
    drawsOfChain =
        trees == 1
            ? ChainRecord.MOST_DRAWS
            : Math.max(
                FEWEST_DRAWS, Math.min(ChainRecord.MOST_DRAWS / 2, POOLED_DRAWS / chains / trees));
    tree = firstTree;
    current = samplers.apply(tree);
  }

  /** Makes a block of sweeps, and returns whether there was any left to make. */
  public boolean advance() {
    if (requireNonNull(current).advance()) {
      return true;
    }
    if (tree == lastTree) {
      return false;
    }
    finished.addAll(thinned());
    start(tree + 1);
    return true;
  }

  private void start(int next) {
    // Dropped first, so that two trees' chains never need room at once.
    current = null;
    tree = next;
    current = samplers.apply(tree);
  }

  private List<ChainRecord> thinned() {
    List<ChainRecord> records = requireNonNull(current).records();
    records.forEach(record -> record.thinTo(drawsOfChain));
    return records;
  }

  /** Returns the tree in hand. */
  public int tree() {
    return tree;
  }

  /** Returns the sweeps that each of its chains has made. */
  public int sweeps() {
    return requireNonNull(current).sweeps();
  }

  /** Returns every chain, once there is no sweep left to make. */
  public List<ChainRecord> records() {
    return Stream.concat(finished.stream(), thinned().stream()).toList();
  }

  /** Summarises them. */
  public Posterior posterior(int threads) {
    return finished.isEmpty()
        ? requireNonNull(current).posterior()
        : Posterior.of(records(), threads);
  }

  /** Writes a checkpoint, between blocks. */
  public void write(DataOutput out) throws IOException {
    out.writeInt(tree);
    out.writeInt(finished.size());
    for (ChainRecord record : finished) {
      record.write(out);
    }
    requireNonNull(current).write(out);
  }

  /** Goes on from a checkpoint of a sampler that was made with the same arguments. */
  public void read(DataInput in) throws IOException {
    int reached = in.readInt();
    for (int count = in.readInt(); count > 0; count--) {
      finished.add(ChainRecord.read(in, ChainRecord.LAYOUT));
    }
    if (reached != tree) {
      start(reached);
    }
    requireNonNull(current).read(in);
  }
}
