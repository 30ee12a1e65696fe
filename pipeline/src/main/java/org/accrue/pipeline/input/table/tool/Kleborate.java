package org.accrue.pipeline.input.table.tool;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Kleborate, whose resistance columns list genes or hold a dash. Version 3 prefixes its modules.
 */
final class Kleborate implements Tool {
  @Override
  public Optional<Shape> recognise(Header header) {
    List<String> names =
        header.names().stream().map(name -> name.replaceFirst("^.*__", "")).toList();
    Header trimmed = new Header(names);
    List<Integer> columns =
        trimmed.columns(0, name -> Header.key(name).matches(".* (acquired|mutations)"));
    int ids = trimmed.find("strain", "Genome Name");
    boolean own =
        ids >= 0
            && !columns.isEmpty()
            && trimmed.find(
                    "contig_count",
                    "virulence_score",
                    "resistance_score",
                    "species_match",
                    "spurious_resistance_hits")
                >= 0;
    return own
        ? Optional.of(
            new Shape(
                "Kleborate",
                Shape.Layout.WIDE,
                ids,
                -1,
                -1,
                columns,
                names,
                new Dialect(Map.of("-", '0'), true)))
        : Optional.empty();
  }
}
