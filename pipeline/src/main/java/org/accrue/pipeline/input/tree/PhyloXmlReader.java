package org.accrue.pipeline.input.tree;

import static org.accrue.pipeline.input.Wording.quote;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.accrue.pipeline.forester.PhyloXmlMarkup;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Names;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.input.Xml;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Checks a phyloXML document and takes its tree apart. forester never sees the document itself: it
 * would open external entities, drop absent characters and refuse valid annotations.
 */
final class PhyloXmlReader extends DefaultHandler {
  /** Where a clade's name may be, best first. */
  private static final List<String> NAME_PATHS =
      List.of(
          "name",
          "taxonomy/scientific_name",
          "sequence/name",
          "taxonomy/code",
          "taxonomy/common_name",
          "sequence/accession",
          "taxonomy/id");

  /** Nothing that is read lies deeper than this below its clade. */
  private static final int DEEPEST_FIELD = 3;

  /** The parser keeps every open element, so only clades, which are counted, may go deeper. */
  private static final int DEEPEST_ANNOTATION = 1000;

  private static final class Clade {
    String name = "";
    int nameRank = NAME_PATHS.size();
    double length = Double.NaN;
    boolean tip = true;
    BinaryCharacters.@Nullable Calls calls;
  }

  private record Phylogeny(Outline outline, TreeFile.Root root, BinaryCharacters characters) {}

  private final String file;
  private final Choice<Phylogeny> choice;
  private final List<Clade> clades = new ArrayList<>();

  /** The open elements below the innermost clade or phylogeny. */
  private final List<String> path = new ArrayList<>();

  private final StringBuilder text = new StringBuilder();
  private @Nullable Locator locator;
  private @Nullable String namespace;
  private @Nullable Phylogeny phylogeny;
  private int skipped;

  private boolean namesFeature;

  private PhyloXmlReader(String file, int index) {
    this.file = file;
    this.choice = new Choice<>(file, index);
  }

  static TreeFile read(String file, String text, int index, Consumer<Notice> notices) {
    PhyloXmlReader reader = new PhyloXmlReader(file, index);
    reader.parse(text);
    Phylogeny chosen = reader.choice.chosen();
    return chosen.characters().attachTo(chosen.outline().asPhyloXml(), chosen.root(), notices);
  }

  private void parse(String document) {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setNamespaceAware(true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      StringReader source = new StringReader(document);
      // XML allows nothing before its declaration, but a pasted file often has a blank line.
      source.skip(document.indexOf('<'));
      Xml.parser(factory).parse(new InputSource(source), this);
    } catch (SAXException | IOException e) {
      int line = e instanceof SAXParseException at ? Math.max(1, at.getLineNumber()) : 1;
      if (namespace == null && document.contains("<!DOCTYPE")) {
        throw new InputException(
            file,
            line,
            "A DOCTYPE is not allowed, since it can pull in other files.",
            "Remove it, if this is phyloXML and not a web page.");
      }
      throw new InputException(
          file,
          line,
          "The XML is not well-formed (" + e.getMessage() + ").",
          "It may have been cut short; copy or export it again.");
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("Java's own XML parser has these features", e);
    }
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
  }

  @Override
  public void startElement(String uri, String name, String qualifiedName, Attributes attributes) {
    if (namespace == null) {
      if (!name.equals("phyloxml")) {
        throw refusal(
            "This is not phyloXML: the outermost element is " + quote(name) + ".",
            "Give a tree in Newick, Nexus or phyloXML.");
      }
      namespace = uri;
    } else if (skipped > 0 || !uri.equals(namespace) || path.size() == DEEPEST_FIELD) {
      if (++skipped > DEEPEST_ANNOTATION) {
        throw refusal("Elements other than clades are nested too deeply.", "Check their end tags.");
      }
    } else if (phylogeny == null) {
      startPhylogeny(name, attributes);
    } else if (name.equals("clade")) {
      startClade(phylogeny.outline(), attributes);
    } else {
      path.add(name);
      text.setLength(0);
      namesFeature = PhyloXmlMarkup.FEATURE_PROPERTY.equals(attributes.getValue("ref"));
    }
  }

  private void startPhylogeny(String name, Attributes attributes) {
    if (!name.equals("phylogeny")) {
      skipped++;
      return;
    }
    TreeFile.Root root =
        switch (String.valueOf(attributes.getValue("rooted")).strip()) {
          case "true", "1" -> TreeFile.Root.ROOTED;
          case "false", "0" -> TreeFile.Root.UNROOTED;
          default -> TreeFile.Root.UNSTATED;
        };
    phylogeny = new Phylogeny(new Outline(file), root, new BinaryCharacters(file));
  }

  private void startClade(Outline outline, Attributes attributes) {
    if (!path.isEmpty() || (clades.isEmpty() && !outline.isEmpty())) {
      throw refusal(
          "This clade is neither the root nor directly inside another clade.",
          "Put one clade around the whole tree.");
    }
    if (!clades.isEmpty()) {
      clades.get(clades.size() - 1).tip = false;
    }
    Clade clade = new Clade();
    String length = attributes.getValue("", "branch_length");
    if (length != null) {
      setLength(clade, length);
    }
    clades.add(clade);
    outline.addShape("(");
    outline.countNode();
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    if (skipped == 0 && !path.isEmpty()) {
      text.append(characters, start, length);
    }
  }

  @Override
  public void endElement(String uri, String name, String qualifiedName) {
    if (skipped > 0) {
      skipped--;
    } else if (phylogeny != null && !path.isEmpty()) {
      endField(phylogeny.characters());
      path.remove(path.size() - 1);
    } else if (phylogeny != null && !clades.isEmpty()) {
      endClade(phylogeny, clades.remove(clades.size() - 1));
    } else if (phylogeny != null) {
      if (!phylogeny.outline().isEmpty()) {
        choice.offer(phylogeny);
      }
      phylogeny = null;
    }
  }

  private void endField(BinaryCharacters characters) {
    if (clades.isEmpty()) {
      if (namesFeature && path.size() == 1) {
        characters.declare(Names.trim(value()));
      }
      return;
    }
    Clade clade = clades.get(clades.size() - 1);
    if (path.get(0).equals("binary_characters")) {
      clade.calls = clade.calls == null ? new BinaryCharacters.Calls() : clade.calls;
      if (path.size() == DEEPEST_FIELD && path.get(2).equals("bc")) {
        characters.call(clade.calls, path.get(1), Names.trim(value()));
      }
      return;
    }
    String field = String.join("/", path);
    int rank = NAME_PATHS.indexOf(field);
    if (field.equals("branch_length")) {
      setLength(clade, value());
    } else if (rank == 0 && clade.nameRank == 0) {
      throw refusal("A clade has two names.", "Keep one.");
    } else if (rank >= 0 && rank < clade.nameRank && !Names.trim(value()).isEmpty()) {
      clade.name = value();
      clade.nameRank = rank;
    }
  }

  private String value() {
    return Names.unwrap(text.toString());
  }

  private void setLength(Clade clade, String value) {
    double length = Lengths.parse(value.strip());
    if (Double.isNaN(length)) {
      throw refusal(
          "The length " + quote(value) + " is not a finite number.", "Correct it or leave it out.");
    }
    if (!Double.isNaN(clade.length) && clade.length != length) {
      throw refusal("A clade has two lengths.", "Keep one.");
    }
    clade.length = length;
  }

  private void endClade(Phylogeny phylogeny, Clade clade) {
    if (clade.tip && clade.name.isEmpty()) {
      throw refusal("A tip has no name, taxonomy or sequence name.", "Give it a <name>.");
    }
    if (clade.tip && clade.calls != null) {
      phylogeny.characters().addTip(clade.name, clade.calls);
    }
    phylogeny.outline().addShape(")");
    phylogeny.outline().addNode(clade.name, clade.length, clade.tip);
  }

  private InputException refusal(String cause, String remedy) {
    return new InputException(file, locator == null ? 1 : locator.getLineNumber(), cause, remedy);
  }

  static final class Format implements TreeFormat {
    @Override
    public boolean recognises(Cursor start) {
      return start.peek() == '<';
    }

    @Override
    public TreeFile read(String file, String text, int index, Consumer<Notice> notices) {
      return PhyloXmlReader.read(file, text, index, notices);
    }
  }
}
