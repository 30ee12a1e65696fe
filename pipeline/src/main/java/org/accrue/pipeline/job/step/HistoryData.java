package org.accrue.pipeline.job.step;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.accrue.fitter.diagnostics.DataChecks;
import org.accrue.fitter.diagnostics.Finding;
import org.accrue.fitter.history.Forest;
import org.accrue.fitter.history.chain.ChainRecord;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.job.io.TableInput;
import org.accrue.pipeline.phylogeny.Dataset;
import org.accrue.pipeline.phylogeny.WholeTree;
import org.accrue.pipeline.results.shards.ChainFile;
import org.accrue.pipeline.results.shards.Fingerprint;
import org.accrue.pipeline.results.tables.DatasetFiles;

/** Named data that are ready for the sampler: a whole tree, or independent samples. */
public final class HistoryData {
  public final Forest forest;
  private final Dataset dataset;
  private final WholeTree whole;

  /** Reads an input. */
  public HistoryData(TableInput input, Consumer<Notice> notices) {
    boolean hasTree = input.tree() != null;
    dataset =
        new TableInput(
                input.tree(),
                input.tables(),
                input.options().copy().probabilities(true),
                input.names())
            .read(hasTree, notices);
    whole = new WholeTree(dataset);
    forest = hasTree ? Forest.ofTree(whole.data()) : Forest.ofSamples(whole.data());
  }

  /** Stages the files that describe the data, and warns of what they cannot say. */
  public void write(Recording run) throws IOException {
    DatasetFiles.write(dataset, run.folder, run.summary);
    List<Finding> findings =
        new ArrayList<>(DataChecks.onFeatures(DataChecks.tipsAsSamples(whole.data())));
    DataChecks.onLengths(whole.data()).ifPresent(findings::add);
    findings.stream().map(new FindingWords(dataset.features())::of).forEach(run);
  }

  public String fingerprint() {
    return Fingerprint.of(dataset.features(), whole.data());
  }

  /** Returns finished chains, with the names of their nodes. */
  public ChainFile with(List<ChainRecord> chains, int warmUp) {
    int[] places = new int[whole.data().nodes()];
    for (int node = 0; node < forest.nodes(); node++) {
      places[forest.number(node)] = node;
    }
    List<Integer> forestNodes =
        IntStream.range(0, places.length).mapToObj(node -> places[whole.number(node)]).toList();
    return new ChainFile(whole.states(), forestNodes, forest.isTree(), warmUp, chains);
  }
}
