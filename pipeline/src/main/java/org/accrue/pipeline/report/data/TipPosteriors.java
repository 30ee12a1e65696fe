package org.accrue.pipeline.report.data;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.accrue.pipeline.format.PhyloXmlWriter;
import org.accrue.pipeline.input.Xml;
import org.accrue.pipeline.input.tree.Tree;

/** The chance that a tip truly has a feature, whatever its call. Only tree.xml has them all. */
final class TipPosteriors {
  private static final String FILE = "tree.xml";

  private final float[][] present;

  TipPosteriors(ResultFolder results) throws IOException {
    Tree tree = results.tips().tree;
    present = new float[results.features()][tree.size()];
    try (InputStream in = new BufferedInputStream(Files.newInputStream(results.path(FILE)))) {
      read(Xml.factory().createXMLStreamReader(in), tree);
    } catch (NoSuchFileException e) {
      throw results.damaged(FILE, "The file is missing.");
    } catch (XMLStreamException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw results.damaged(FILE, "It does not give a probability for each node of tree.nwk.");
    }
  }

  private void read(XMLStreamReader xml, Tree tree) throws XMLStreamException {
    int node = -1;
    long cells = 0;
    while (xml.hasNext()) {
      if (xml.next() != XMLStreamReader.START_ELEMENT) {
        continue;
      }
      String reference = xml.getAttributeValue(null, "ref");
      if (xml.getLocalName().equals("name")) {
        checkArgument(xml.getElementText().equals(tree.name(++node)));
      } else if (reference != null && reference.startsWith(PhyloXmlWriter.PRESENT)) {
        float value = Float.parseFloat(xml.getElementText());
        checkArgument(value >= 0 && value <= 1);
        present[Integer.parseInt(reference.substring(PhyloXmlWriter.PRESENT.length())) - 1][node] =
            value;
        cells++;
      }
    }
    checkArgument(cells == (long) present.length * tree.size());
  }

  double present(int tip, int feature) {
    return present[feature][tip];
  }
}
