package org.accrue.pipeline.input.table.tool;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** BV-BRC's (PATRIC's) phenotypes. A row that holds only a measurement has a blank call. */
final class BvBrc implements Tool {
  @Override
  public Optional<Shape> recognise(Header header) {
    return header.hasAll("Genome ID", "Antibiotic", "Resistant Phenotype")
        ? Optional.of(
            Shape.calls(
                "BV-BRC",
                header.find("Genome ID"),
                header.find("Antibiotic"),
                header.find("Resistant Phenotype"),
                new Dialect(Map.of("not defined", '?'), false)))
        : Optional.empty();
  }

  @Override
  public List<Tally> tallies() {
    return List.of(
        new Tally(
            "Evidence",
            evidence -> evidence.startsWith("Computational"),
            "that are predictions, which --where 'Evidence=Laboratory Method' leaves out"));
  }
}
