package org.accrue.pipeline.input.table.tool;

import java.util.List;
import java.util.Optional;

/** AMRFinderPlus. {@code Name} is there only if it was run with {@code --name}. */
final class AmrFinder implements Tool {
  @Override
  public Optional<Shape> recognise(Header header) {
    int genes = header.find("Element symbol", "Gene symbol");
    boolean own =
        genes >= 0
            && header.find("Element type", "Element subtype", "Subtype", "Subclass", "Scope") >= 0;
    int ids =
        header.find(
            "Name",
            "Sample",
            "Sample id",
            "BioSample",
            "Isolate",
            "Strain",
            "Genome",
            "Assembly",
            "File");
    return own ? Optional.of(Shape.hits("AMRFinderPlus", ids, genes)) : Optional.empty();
  }

  @Override
  public List<List<String>> synonyms() {
    return List.of(
        List.of("Element symbol", "Gene symbol"),
        List.of("Type", "Element type"),
        List.of("Subtype", "Element subtype"),
        List.of("Protein id", "Protein identifier"),
        List.of("Element name", "Sequence name"));
  }

  @Override
  public Optional<String> separatorIn(String column) {
    return column.endsWith("class") ? Optional.of("/") : Optional.empty();
  }

  @Override
  public List<Tally> tallies() {
    return List.of(
        new Tally(
            "Method",
            method -> method.startsWith("PARTIAL") || method.equals("INTERNAL_STOP"),
            "partial or with an internal stop, counted as present"),
        new Tally(
            "Type",
            type -> !type.equals("AMR"),
            "of a type other than AMR, which --where Type=AMR leaves out"));
  }
}
