package org.accrue.pipeline.forester;

import static org.forester.io.parsers.phyloxml.PhyloXmlMapping.BINARY_CHARACTER;
import static org.forester.io.parsers.phyloxml.PhyloXmlMapping.BINARY_CHARACTERS;
import static org.forester.io.parsers.phyloxml.PhyloXmlMapping.BINARY_CHARACTERS_PRESENT;
import static org.forester.io.parsers.phyloxml.PhyloXmlMapping.BRANCH_LENGTH;
import static org.forester.io.parsers.phyloxml.PhyloXmlMapping.CLADE;
import static org.forester.io.parsers.phyloxml.PhyloXmlMapping.NODE_NAME;
import static org.forester.io.parsers.phyloxml.PhyloXmlMapping.PHYLOGENY;
import static org.forester.io.parsers.phyloxml.PhyloXmlMapping.PHYLOGENY_IS_ROOTED_ATTR;
import static org.forester.io.parsers.phyloxml.PhyloXmlMapping.PROPERTY;
import static org.forester.io.parsers.phyloxml.PhyloXmlMapping.PROPERTY_APPLIES_TO;
import static org.forester.io.parsers.phyloxml.PhyloXmlMapping.PROPERTY_DATATYPE;
import static org.forester.io.parsers.phyloxml.PhyloXmlMapping.PROPERTY_REF;
import static org.forester.phylogeny.data.PhylogenyDataUtil.appendClose;
import static org.forester.phylogeny.data.PhylogenyDataUtil.appendOpen;

import com.google.common.io.CharStreams;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.accrue.fitter.pattern.Pattern;
import org.forester.io.writers.PhylogenyWriter;

/**
 * Streams phyloXML through forester's element writer, a clade at a time.
 *
 * <p>Its whole-tree writer is not used. That one rounds lengths to nine decimals, cannot write
 * absent characters, and indents by depth, which makes the file of a deep tree quadratic in size.
 */
public final class PhyloXmlMarkup {
  /** The property of a phylogeny that names a feature. There is one a feature, in order. */
  public static final String FEATURE_PROPERTY = "accrue:feature";

  private static final String ABSENT = "absent";
  private static final int BATCH_CHARS = 1 << 15;

  private final Writer file;
  private final List<String> features;
  private final List<String> characters = new ArrayList<>();

  // Gathered here because a buffered writer takes a lock for each of the many small pieces.
  private final StringBuilder batch = new StringBuilder();
  private final Writer out = CharStreams.asWriter(batch);

  /** Starts a document with one rooted phylogeny. */
  public PhyloXmlMarkup(Writer file, List<String> features) throws IOException {
    this.file = file;
    this.features = List.copyOf(features);
    for (String feature : features) {
      element(BINARY_CHARACTER, feature);
      characters.add(batch.toString());
      batch.setLength(0);
    }
    batch.append(PhylogenyWriter.PHYLO_XML_VERSION_ENCODING_LINE).append('\n');
    batch.append(PhylogenyWriter.PHYLO_XML_NAMESPACE_LINE).append('\n');
    appendOpen(out, PHYLOGENY, PHYLOGENY_IS_ROOTED_ATTR, "true");
  }

  /** Opens a clade, whose length is NaN if it has none. */
  public void openClade(String name, double length) throws IOException {
    batch.append('\n');
    appendOpen(out, CLADE);
    element(NODE_NAME, name);
    if (!Double.isNaN(length)) {
      element(BRANCH_LENGTH, Double.toString(length));
    }
  }

  /** Lists the features that are present and absent. An unknown one is in neither list. */
  public void binaryCharacters(Pattern pattern) throws IOException {
    appendOpen(out, BINARY_CHARACTERS);
    characterList(BINARY_CHARACTERS_PRESENT, pattern, '1');
    characterList(ABSENT, pattern, '0');
    appendClose(out, BINARY_CHARACTERS);
  }

  private void characterList(String list, Pattern pattern, char call) throws IOException {
    boolean open = false;
    for (int feature = 0; feature < pattern.length(); feature++) {
      if (pattern.at(feature) == call) {
        if (!open) {
          appendOpen(out, list);
          open = true;
        }
        batch.append(characters.get(feature));
      }
    }
    if (open) {
      appendClose(out, list);
    }
  }

  /** Adds a property of the open clade's node, with a type such as {@code xsd:string}. */
  public void property(String reference, String type, String value) throws IOException {
    property(reference, type, "node", value);
  }

  private void property(String reference, String type, String scope, String value)
      throws IOException {
    appendOpen(
        out,
        PROPERTY,
        PROPERTY_REF,
        reference,
        PROPERTY_DATATYPE,
        type,
        PROPERTY_APPLIES_TO,
        scope);
    text(value);
    appendClose(out, PROPERTY);
  }

  /** Closes the innermost open clade. */
  public void closeClade() throws IOException {
    appendClose(out, CLADE);
  }

  /** Ends the document, and leaves the file open. */
  public void finish() throws IOException {
    for (String feature : features) {
      batch.append('\n');
      property(FEATURE_PROPERTY, "xsd:string", "phylogeny", feature);
    }
    batch.append('\n');
    appendClose(out, PHYLOGENY);
    batch.append('\n').append(PhylogenyWriter.PHYLO_XML_END).append('\n');
    file.append(batch);
  }

  private void element(String name, String value) throws IOException {
    if (batch.length() > BATCH_CHARS) {
      file.append(batch);
      batch.setLength(0);
    }
    appendOpen(out, name);
    text(value);
    appendClose(out, name);
  }

  // forester's own escaping compiles five regular expressions a value.
  private void text(String value) {
    batch.append(value.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"));
  }
}
