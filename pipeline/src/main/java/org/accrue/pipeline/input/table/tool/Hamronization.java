package org.accrue.pipeline.input.table.tool;

import java.util.List;
import java.util.Optional;

/** hAMRonization, which gives the hits of many callers one set of columns. */
final class Hamronization implements Tool {
  @Override
  public Optional<Shape> recognise(Header header) {
    // Kleborate writes "Software_name", and early versions have a column of samples.
    return header.hasAll("input_file_name", "gene_symbol")
            && header.find("analysis_software_name", "software_name") >= 0
        ? Optional.of(
            Shape.hits(
                "hAMRonization",
                header.find("sample_id", "input_file_name"),
                header.find("gene_symbol")))
        : Optional.empty();
  }

  @Override
  public Optional<String> separatorIn(String column) {
    return column.equals("drug class") || column.equals("antimicrobial agent")
        ? Optional.of(";")
        : Optional.empty();
  }

  @Override
  public List<Tally> tallies() {
    return List.of(
        new Tally(
            "genetic_variation_type",
            type -> type.contains("variant"),
            "that are mutations, for which the gene stands as the feature"));
  }
}
