package org.accrue.pipeline.input.table.tool;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Mykrobe's CSV. Its calls are R, r (a minor allele), S, and N for none. */
final class Mykrobe implements Tool {
  @Override
  public Optional<Shape> recognise(Header header) {
    return header.hasAll("sample", "drug", "susceptibility")
        ? Optional.of(
            Shape.calls(
                "Mykrobe",
                header.find("sample"),
                header.find("drug"),
                header.find("susceptibility"),
                new Dialect(Map.of("n", '?'), false)))
        : Optional.empty();
  }

  @Override
  public List<Tally> tallies() {
    return List.of(
        new Tally(
            "susceptibility",
            "r"::equals,
            "with a minor allele (r), which is present unless --missing-pattern r or --absent-pattern r says otherwise"));
  }
}
