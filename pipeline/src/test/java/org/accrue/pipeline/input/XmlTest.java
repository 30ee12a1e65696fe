package org.accrue.pipeline.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accrue.pipeline.Fixtures;
import org.accrue.pipeline.Spreadsheets;
import org.accrue.pipeline.input.tree.Tree;
import org.accrue.pipeline.phylogeny.Dataset;
import org.accrue.pipeline.phylogeny.DatasetOptions;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;

/** These pass the limits that Java 24 and later set by default. */
class XmlTest {
  @Test
  void aDeepTreeWithManyEscapedSignsIsRead() {
    String name = "&gt;".repeat(600);
    StringBuilder clades = new StringBuilder();
    for (int tip = 0; tip < 200; tip++) {
      clades.append("<clade><clade><name>").append(tip).append(name).append("</name></clade>");
    }
    Tree tree =
        Fixtures.tree(
            "<phyloxml><phylogeny>"
                + clades
                + "<clade><name>last</name></clade>"
                + "</clade>".repeat(200)
                + "</phylogeny></phyloxml>");
    assertThat(tree.tipNames()).hasSize(201).contains("7" + ">".repeat(600));
  }

  @Test
  void soIsAWorkbookWithAsMany() throws IOException {
    try (Workbook workbook = WorkbookFactory.create(true)) {
      Spreadsheets.sheet(
          workbook,
          "calls",
          Stream.concat(
                  Stream.of("id,x,note"),
                  IntStream.range(0, 200)
                      .mapToObj(row -> "s" + row + "," + row % 2 + "," + row + "<".repeat(600)))
              .toArray(String[]::new));
      Dataset read =
          Dataset.read(
              null,
              List.of(Fixtures.file(Spreadsheets.bytes(workbook))),
              new DatasetOptions(),
              notice -> {});
      assertThat(read.observations()).hasSize(200);
    }
  }
}
