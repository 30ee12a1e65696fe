package org.accrue.pipeline.input.table.tool;

import java.util.Map;
import java.util.Optional;

/** NCBI's antibiograms. Intermediate and like calls are left for the user to place. */
final class NcbiAntibiogram implements Tool {
  @Override
  public Optional<Shape> recognise(Header header) {
    return header.hasAll("BioSample", "Antibiotic", "Resistance phenotype")
        ? Optional.of(
            Shape.calls(
                "NCBI antibiogram",
                header.find("BioSample"),
                header.find("Antibiotic"),
                header.find("Resistance phenotype"),
                new Dialect(Map.of("not defined", '?'), false)))
        : Optional.empty();
  }
}
