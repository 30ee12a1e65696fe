package org.accrue.pipeline.job.io;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.accrue.pipeline.forester.ForesterNodes;
import org.accrue.pipeline.format.NewickWriter;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.tree.Tree;
import org.accrue.pipeline.phylogeny.Dataset;
import org.forester.phylogeny.Phylogeny;

/** Hands forester's trees to accrue, and accrue's back. */
public final class Phylogenies {
  private Phylogenies() {}

  /**
   * Returns a tree as an input, with its names, its lengths and whether it is rooted. It is checked
   * like any tree file when it is read, and the phylogeny is not changed.
   *
   * @param name what messages call the tree
   * @throws IllegalArgumentException if the phylogeny is empty
   */
  public static InputFile asInput(Phylogeny phylogeny, String name) {
    checkArgument(!phylogeny.isEmpty(), "the phylogeny is empty");
    ForesterNodes nodes = ForesterNodes.of(phylogeny);
    StringWriter text = new StringWriter().append(phylogeny.isRooted() ? "[&R]" : "[&U]");
    try {
      NewickWriter.write(Tree.of(nodes.parents, nodes.names, nodes.lengths), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return InputFile.read(name, new ByteArrayInputStream(text.toString().getBytes(UTF_8)));
  }

  /**
   * Returns a data set's tree as it is used: rooted, cut down to the tips that have a row, and with
   * inner nodes named as in the result tables. It is empty if the data have no tree.
   */
  public static Optional<Phylogeny> of(Dataset dataset) {
    return dataset
        .pruning()
        .map(pruning -> pruning.states().tree())
        .map(tree -> new ForesterNodes(tree.parents(), tree.names(), tree.lengths()).phylogeny());
  }
}
