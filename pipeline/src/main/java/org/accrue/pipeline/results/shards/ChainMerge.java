package org.accrue.pipeline.results.shards;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.accrue.fitter.history.chain.ChainRecord;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.results.folder.FinishedRun;
import org.accrue.pipeline.results.folder.StagedFolder;
import org.accrue.pipeline.results.summary.ChainShareRecord;
import org.accrue.pipeline.results.summary.Json;
import org.accrue.pipeline.results.summary.Keys;
import org.accrue.pipeline.results.summary.RunSummary;

/** Joins folders that were written with {@code --only-chains}. */
public final class ChainMerge {
  private ChainMerge() {}

  /**
   * Stages the files on the data, fills in the first share's summary, and returns all the chains.
   */
  public static ChainFile join(List<FinishedRun> runs, StagedFolder folder, RunSummary summary)
      throws IOException {
    for (FinishedRun run : runs) {
      if (!run.summary().has(Keys.CHAIN_SHARE)) {
        throw new InputException(
            run.folder().toString(),
            "This run was not made with --only-chains, as the others were.",
            "Leave it out.");
      }
    }
    List<FinishedRun> shares = Shards.ofChains(runs);
    ChainFile first = ChainFile.read(shares.get(0));
    List<ChainRecord> chains = new ArrayList<>();
    for (FinishedRun share : shares) {
      List<ChainRecord> own = (share == shares.get(0) ? first : ChainFile.read(share)).chains();
      ChainShareRecord promised = share.summary().require(Keys.CHAIN_SHARE);
      if (own.get(0).number() != promised.first()
          || own.size() != promised.last() - promised.first() + 1
          || own.get(0).sweeps() != first.chains().get(0).sweeps()) {
        throw Json.damaged(share.folder().resolve(ChainFile.NAME));
      }
      chains.addAll(own);
    }
    Merge.copyFiles(shares.get(0), folder);
    summary.replaceWith(shares.get(0).summary());
    summary.remove(Keys.CHAIN_SHARE);
    summary.put(Keys.COMMAND, Merge.commandOfWhole(summary, "--only-chains"));
    return new ChainFile(
        first.states(), first.forestNodes(), first.hasTree(), first.warmUp(), chains);
  }
}
