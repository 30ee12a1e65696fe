package org.accrue.pipeline.input.table.tool;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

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
    if (header.find("Gene") != 0
        || header.find("Non-unique Gene name", "Annotation", "No. isolates") < 0) {
      return Optional.empty();
    }
    List<Integer> samples = header.columns(1, name -> !DESCRIPTIONS.contains(Header.key(name)));
    return Optional.of(
        new Shape(
            "Roary, Panaroo or Scoary",
            Shape.Layout.GENES,
            -1,
            0,
            -1,
            samples,
            List.of(),
            new Dialect(Map.of("", '0', "-", '0'), true)));
  }
}
