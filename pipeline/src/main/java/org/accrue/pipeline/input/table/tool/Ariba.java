package org.accrue.pipeline.input.table.tool;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * {@code ariba summary}. Whether het, partial, fragmented and interrupted count is the user's
 * choice.
 */
final class Ariba implements Tool {
  @Override
  public Optional<Shape> recognise(Header header) {
    if (header.find("name") != 0
        || header
            .columns(1, name -> name.endsWith(".match") || name.endsWith(".assembled"))
            .isEmpty()) {
      return Optional.empty();
    }
    // A name with no dot is a column of the user's own, and then the columns must be detected.
    boolean whole = header.columns(1, name -> !name.contains(".")).isEmpty();
    List<Integer> calls =
        header.columns(
            1, name -> whole && !name.matches(".*(\\.(ref_seq|pct_id|ctg_cov|%)(:.*)?|:colour)"));
    return Optional.of(
        Shape.wide("ARIBA", 0, calls, new Dialect(Map.of("yes_nonunique", '1'), false)));
  }
}
