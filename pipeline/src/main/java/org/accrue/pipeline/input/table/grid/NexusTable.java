package org.accrue.pipeline.input.table.grid;

import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.input.tree.NexusMatrix;

/** The matrix of a Nexus file's DATA or CHARACTERS block, as a table. */
final class NexusTable implements GridFormat {
  @Override
  public boolean recognises(InputFile file) {
    return file.start().stripLeading().regionMatches(true, 0, "#NEXUS", 0, 6);
  }

  @Override
  public Map<String, Grid> read(
      InputFile file, Predicate<String> isValue, Consumer<Notice> notices) {
    NexusMatrix matrix = NexusMatrix.read(file.name(), file.text(notices));
    Grid grid = new Grid(file.name(), false);
    grid.add(
        1, Stream.concat(Stream.of("taxon"), matrix.features().stream()).toArray(String[]::new));
    for (String taxon : matrix.taxa()) {
      grid.add(
          matrix.line(taxon),
          Stream.concat(
                  Stream.of(taxon), matrix.states(taxon).chars().mapToObj(Character::toString))
              .toArray(String[]::new));
    }
    return Map.of("", grid);
  }
}
