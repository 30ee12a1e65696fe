package org.accrue.pipeline.results.tables;

import static org.accrue.pipeline.Fixtures.file;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.accrue.pipeline.format.TsvReader;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.tree.Tree;
import org.accrue.pipeline.input.tree.TreeReader;
import org.accrue.pipeline.phylogeny.Dataset;
import org.accrue.pipeline.phylogeny.DatasetOptions;
import org.accrue.pipeline.phylogeny.Independence;
import org.accrue.pipeline.results.folder.StagedFolder;
import org.accrue.pipeline.results.summary.RunSummary;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.forester.io.parsers.phyloxml.PhyloXmlParser;
import org.forester.phylogeny.Phylogeny;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DatasetFilesTest {
  private static final List<String> NAMES =
      List.of(
          "=1+1",
          "a\tb",
          "it's \"x\"",
          "</script><b>&amp;",
          "[a]  (b),c:d;",
          "大肠 🧬",
          "007",
          "a_b",
          " edge ");

  @TempDir Path out;

  private void write(Dataset dataset) throws IOException {
    try (StagedFolder folder = StagedFolder.open(out, false, List.of())) {
      RunSummary summary = new RunSummary(List.of());
      DatasetFiles.write(dataset, folder, summary);
      if (dataset.features().size() == 2) {
        DatasetFiles.writePhyloXml(
            dataset.pruning().orElseThrow().states(),
            dataset.features(),
            (node, feature) -> node / 8.0 + feature / 100.0,
            folder);
      }
      folder.commit(summary);
    }
  }

  private static Dataset awkward() throws IOException {
    StringWriter table = new StringWriter();
    String tree = "";
    try (CSVPrinter printer = new CSVPrinter(table, CSVFormat.DEFAULT)) {
      printer.printRecord("id", "z<1>", "=a\t&,", "m");
      for (String name : NAMES) {
        int index = NAMES.indexOf(name);
        printer.printRecord(name, index % 2, "10?".charAt(index % 3), 1);
        String tip = "'" + name.replace("'", "''") + "':" + (index + 1) / 3e12;
        tree = tree.isEmpty() ? tip : "(" + tree + "," + tip + ")";
      }
    }
    return Dataset.read(
        file(tree + ";"), List.of(file(table.toString())), new DatasetOptions(), notice -> {});
  }

  @Test
  void bothTreesReadBackWithTheSameNamesAndLengths() throws IOException {
    Dataset dataset = awkward();
    write(dataset);
    Tree tree = dataset.pruning().orElseThrow().states().tree();
    for (String name : List.of("tree.nwk", "tree.xml")) {
      Tree read = TreeReader.read(InputFile.read(out.resolve(name)), 0, notice -> {}).tree();
      assertThat(read.tipNames()).isEqualTo(NAMES);
      assertThat(read.names()).isEqualTo(tree.names());
      assertThat(read.parents()).isEqualTo(tree.parents());
      assertThat(read.lengths()).isEqualTo(tree.lengths());
    }
    List<String> children = new ArrayList<>();
    try (TsvReader edges = TsvReader.open(out.resolve("edges.tsv"))) {
      while (edges.next()) {
        children.add(edges.text("child"));
      }
    }
    assertThat(children).containsAll(NAMES);
    assertThat(out.resolve("edges.tsv")).content().doesNotContain("\t=");
  }

  @Test
  void thePhyloXmlAloneGivesTheSameData() throws IOException {
    Dataset dataset = awkward();
    write(dataset);
    Dataset again =
        Dataset.read(
            InputFile.read(out.resolve("tree.xml")), List.of(), new DatasetOptions(), notice -> {});
    assertThat(again.features()).isEqualTo(dataset.features());
    assertThat(again.observations()).isEqualTo(dataset.observations());
  }

  private static Dataset small() {
    return Dataset.read(
        file("((A:1,B:1)AB:1,C:1,D:1,E:1);"),
        List.of(file("id,x,y\nA,1,1\nB,1,?\nC,0,1\nD,0,0\nE,1,0\n")),
        new DatasetOptions().independence(Independence.STRICT),
        notice -> {});
  }

  @Test
  void edgesSayWhyEachWasDropped() throws IOException {
    write(small());
    assertThat(Files.readString(out.resolve("edges.tsv")).replace('\t', '|'))
        .isEqualTo(
            """
            parent|child|ancestor|descendant|kept|reason|kept_instead|clade|ancestor_text|descendant_text
            node1|AB|00|1?|no|internal|||s00|s1?
            AB|A|1?|11|yes||||s1?|s11
            AB|B|1?|1?|no|unchanged|||s1?|s1?
            node1|C|00|01|yes||||s00|s01
            node1|D|00|00|no|unchanged|||s00|s00
            node1|E|00|10|no|sibling|C||s00|s10
            """);
    assertThat(Files.readString(out.resolve("summary.json")).replaceAll("[\\s\"]", ""))
        .contains("dropped:{internal:1,unchanged:2,sibling:1}", "independence:strict", "role:tree");
  }

  @Test
  void thePhyloXmlIsValidAndForesterReadsItsPosteriors() throws Exception {
    write(small());
    SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI)
        .newSchema(PhyloXmlParser.class.getClassLoader().getResource("phyloxml.xsd"))
        .newValidator()
        .validate(new StreamSource(out.resolve("tree.xml").toFile()));
    PhyloXmlParser parser = PhyloXmlParser.createPhyloXmlParser();
    parser.setSource(out.resolve("tree.xml").toFile());
    Phylogeny read = parser.parse()[0];
    assertThat(read.getNode("A").getNodeData().getBinaryCharacters().getPresentCharacters())
        .containsExactly("x", "y");
    assertThat(
            read.getNode("AB")
                .getNodeData()
                .getProperties()
                .getProperty("accrue:present_2")
                .getValue())
        .isEqualTo("0.135");
  }
}
