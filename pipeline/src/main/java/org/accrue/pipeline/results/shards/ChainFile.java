package org.accrue.pipeline.results.shards;

import java.io.DataInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.accrue.fitter.history.chain.ChainRecord;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.pipeline.input.tree.Tree;
import org.accrue.pipeline.phylogeny.Reconstruction;
import org.accrue.pipeline.results.folder.FinishedRun;
import org.accrue.pipeline.results.folder.StagedFolder;
import org.accrue.pipeline.results.summary.Json;

/**
 * Finished chains, with all that is needed to write their tables without the inputs.
 *
 * @param states the named tree with its calls; without a tree, the samples below one root
 * @param forestNodes the number in the chains of each node of that tree
 */
public record ChainFile(
    Reconstruction states,
    List<Integer> forestNodes,
    boolean hasTree,
    int warmUp,
    List<ChainRecord> chains) {
  public static final String NAME = "chains.bin";

  /** Returns the names of the tips, in the order of the chains. */
  public List<String> tipNames() {
    Tree tree = states.tree();
    return IntStream.range(0, tree.size())
        .filter(tree::isTip)
        .boxed()
        .sorted(Comparator.comparing(forestNodes::get))
        .map(tree::name)
        .toList();
  }

  /** Stages the file. */
  public void stage(StagedFolder folder) throws IOException {
    CheckedFile.write(
        folder.file(NAME),
        out -> {
          Tree tree = states.tree();
          out.writeInt(ChainRecord.LAYOUT);
          out.writeInt(tree.size());
          for (int node = 0; node < tree.size(); node++) {
            out.writeInt(tree.parent(node));
            CheckedFile.writeText(tree.name(node), out);
            out.writeDouble(tree.length(node));
            CheckedFile.writeText(tree.isTip(node) ? states.pattern(node).toString() : "", out);
            out.writeInt(forestNodes.get(node));
          }
          out.writeBoolean(hasTree);
          out.writeInt(warmUp);
          out.writeInt(chains.size());
          for (ChainRecord chain : chains) {
            chain.write(out);
          }
        });
  }

  static ChainFile read(FinishedRun run) {
    Path file = run.file(NAME, "chains");
    return CheckedFile.read(file, ChainFile::read).orElseThrow(() -> Json.damaged(file));
  }

  private static ChainFile read(DataInput in) throws IOException {
    int layout = in.readInt();
    if (layout < 1 || layout > ChainRecord.LAYOUT) {
      throw new IOException("the chains have a later layout");
    }
    int size = in.readInt();
    int[] parents = new int[size];
    String[] names = new String[size];
    double[] lengths = new double[size];
    String[] calls = new String[size];
    List<Integer> forestNodes = new ArrayList<>();
    for (int node = 0; node < size; node++) {
      parents[node] = in.readInt();
      names[node] = CheckedFile.readText(in);
      lengths[node] = in.readDouble();
      calls[node] = CheckedFile.readText(in);
      forestNodes.add(in.readInt());
    }
    boolean hasTree = in.readBoolean();
    int warmUp = in.readInt();
    List<ChainRecord> chains = new ArrayList<>();
    for (int count = in.readInt(); count > 0; count--) {
      chains.add(ChainRecord.read(in, layout));
    }
    return new ChainFile(
        Reconstruction.of(Tree.of(parents, names, lengths), tip -> Pattern.of(calls[tip])),
        forestNodes,
        hasTree,
        warmUp,
        chains);
  }
}
