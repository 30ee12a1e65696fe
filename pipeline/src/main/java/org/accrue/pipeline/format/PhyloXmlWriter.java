package org.accrue.pipeline.format;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.pipeline.forester.PhyloXmlMarkup;
import org.accrue.pipeline.input.tree.Tree;
import org.accrue.pipeline.phylogeny.Reconstruction;
import org.jspecify.annotations.Nullable;

/** Writes a tree with its states as phyloXML, which accrue reads back with no table. */
public final class PhyloXmlWriter {
  /** With a feature's number from 1, the property of a node that holds its posterior. */
  public static final String PRESENT = "accrue:present_";

  private PhyloXmlWriter() {}

  /** The posterior probabilities of a tree's states. */
  @FunctionalInterface
  public interface Posteriors {
    /** Returns the probability that a node has a feature. */
    double present(int node, int feature);
  }

  /** Writes a document, with posteriors unless they are null, and leaves the writer open. */
  public static void write(
      Reconstruction states, List<String> features, @Nullable Posteriors posteriors, Writer writer)
      throws IOException {
    Tree tree = states.tree();
    PhyloXmlMarkup markup = new PhyloXmlMarkup(writer, features);
    for (int node = 0; node < tree.size(); node++) {
      Pattern pattern = states.pattern(node);
      markup.openClade(tree.name(node), tree.length(node));
      if (tree.isTip(node)) {
        markup.binaryCharacters(pattern);
      }
      markup.property("accrue:state", "xsd:string", pattern.toString());
      for (int feature = 0; posteriors != null && feature < features.size(); feature++) {
        double rounded = Math.round(1e6 * posteriors.present(node, feature)) / 1e6;
        markup.property(PRESENT + (feature + 1), "xsd:double", Double.toString(rounded));
      }
      int stillOpen = node + 1 < tree.size() ? tree.parent(node + 1) : -1;
      for (int ending = node; ending != stillOpen; ending = tree.parent(ending)) {
        markup.closeClade();
      }
    }
    markup.finish();
  }
}
