package org.accrue.pipeline.input.table.tool;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The gene table of Roary, Panaroo and Scoary: a gene a row, described and then listed by sample.
 */
final class Pangenome implements Tool {
  private static final Set<String> DESCRIPTIONS =
      Set.of(
          "gene",
          "non-unique gene name",
          "annotation",
          "no. isolates",
          "no. sequences",
          "avg sequences per isolate",
          "genome fragment",
          "order within fragment",
          "accessory fragment",
          "accessory order with fragment",
          "qc",
          "min group size nuc",
          "max group size nuc",
          "avg group size nuc");

  @Override
  public Optional<Shape> recognise(Header header) {
    int genes = header.find("Gene");
    boolean own = header.find("Non-unique Gene name", "No. isolates") >= 0;
    if (genes < 0 || !(own || (genes == 0 && header.find("Annotation") >= 0))) {
      return Optional.empty();
    }
    // R and spreadsheets respell the names' dots, dashes and blanks.
    Set<String> described =
        DESCRIPTIONS.stream().map(Pangenome::letters).collect(Collectors.toSet());
    List<Integer> samples = header.columns(0, name -> !described.contains(letters(name)));
    return Optional.of(
        new Shape(
            "Roary, Panaroo or Scoary",
            Shape.Layout.GENES,
            -1,
            genes,
            -1,
            samples,
            List.of(),
            new Dialect(Map.of("", '0', "-", '0'), true)));
  }

  private static String letters(String name) {
    return Header.key(name).replaceAll("[-. ]", "");
  }
}
