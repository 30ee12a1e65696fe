package org.accrue.pipeline.results.shards;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.accrue.fitter.history.chain.ChainRecord;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.results.folder.FinishedRun;
import org.accrue.pipeline.results.folder.StagedFolder;
import org.accrue.pipeline.results.summary.ChainShareRecord;
import org.accrue.pipeline.results.summary.Json;
import org.accrue.pipeline.results.summary.Key;
import org.accrue.pipeline.results.summary.Keys;
import org.accrue.pipeline.results.summary.RunSummary;

/** Joins folders that were written with {@code --only-chains} or {@code --only-trees}. */
public final class ChainMerge {
  private ChainMerge() {}

  /**
   * Stages the files on the data, fills in the first share's summary, and returns all the chains.
   */
  public static ChainFile join(List<FinishedRun> runs, StagedFolder folder, RunSummary summary)
      throws IOException {
    boolean ofTrees = runs.stream().anyMatch(run -> run.summary().has(Keys.TREE_SHARE));
    Key<ChainShareRecord> kind = ofTrees ? Keys.TREE_SHARE : Keys.CHAIN_SHARE;
    String option = ofTrees ? "--only-trees" : "--only-chains";
    for (FinishedRun run : runs) {
      if (!run.summary().has(kind)) {
        throw new InputException(
            run.folder().toString(),
            "This run was not made with " + option + ", as the others were.",
            "Leave it out.");
      }
    }
    List<FinishedRun> shares = Shards.ofChains(runs, kind);
    ChainFile first = ChainFile.read(shares.get(0));
    List<ChainRecord> chains = new ArrayList<>();
    for (FinishedRun share : shares) {
      List<ChainRecord> own = (share == shares.get(0) ? first : ChainFile.read(share)).chains();
      ChainShareRecord promised = share.summary().require(kind);
      Set<Integer> held =
          own.stream()
              .map(chain -> ofTrees ? chain.tree() : chain.number())
              .collect(Collectors.toSet());
      if (!held.equals(
              IntStream.rangeClosed(promised.first(), promised.last())
                  .boxed()
                  .collect(Collectors.toSet()))
          || own.get(0).draws().size() != first.chains().get(0).draws().size()) {
        throw Json.damaged(share.folder().resolve(ChainFile.NAME));
      }
      chains.addAll(own);
    }
    chains.sort(Comparator.comparingLong(chain -> ChainRecord.key(chain.tree(), chain.number())));
    Merge.copyFiles(shares.get(0), folder);
    summary.replaceWith(shares.get(0).summary());
    summary.remove(kind);
    summary.put(Keys.COMMAND, Merge.commandOfWhole(summary, option));
    return new ChainFile(
        first.states(), first.forestNodes(), first.hasTree(), first.warmUp(), chains);
  }
}
