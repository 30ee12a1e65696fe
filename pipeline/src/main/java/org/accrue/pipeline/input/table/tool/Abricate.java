package org.accrue.pipeline.input.table.tool;

import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** abricate's list of hits, and its {@code --summary}, whose cells are coverages or a dot. */
final class Abricate implements Tool {
  private static final CharMatcher COVERAGES = CharMatcher.anyOf("0123456789.,; %");

  @Override
  public Optional<Shape> recognise(Header header) {
    int ids = header.find("#FILE");
    if (ids >= 0 && header.hasAll("GENE", "%COVERAGE")) {
      return Optional.of(Shape.hits("abricate", ids, header.find("GENE")));
    }
    List<Integer> genes = header.columns(2, name -> true);
    return header.find("NUM_FOUND") == 1 && ids == 0 && !genes.isEmpty()
        ? Optional.of(
            Shape.wide(
                "abricate --summary",
                0,
                genes,
                new Dialect(Map.of(".", '0'), COVERAGES::matchesAllOf)))
        : Optional.empty();
  }

  @Override
  public Optional<String> separatorIn(String column) {
    return column.equals("resistance") ? Optional.of(";") : Optional.empty();
  }
}
