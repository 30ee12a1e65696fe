package org.accrue.pipeline.input.table.tool;

import java.util.Optional;

/** ResFinder's {@code ResFinder_results_tab.txt}, which is one sample's and does not name it. */
final class ResFinder implements Tool {
  @Override
  public Optional<Shape> recognise(Header header) {
    return header.hasAll("Resistance gene", "Identity", "Phenotype")
        ? Optional.of(
            Shape.hits(
                "ResFinder",
                header.find("Sample", "Isolate", "Name", "Strain"),
                header.find("Resistance gene")))
        : Optional.empty();
  }

  @Override
  public Optional<String> separatorIn(String column) {
    return column.equals("phenotype") ? Optional.of(",") : Optional.empty();
  }
}
