package org.accrue.pipeline.input.table.tool;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** {@code tb-profiler collate}. After the counts, each drug lists its mutations, or has a dash. */
final class TbProfiler implements Tool {
  /** A star marks a drug with positions that the reads did not cover. */
  private static final Dialect DIALECT = new Dialect(Map.of("-", '0', "*-", '?'), true);

  @Override
  public Optional<Shape> recognise(Header header) {
    int lastCount = header.find("num_other_variants");
    // Early versions sum the drugs up in two columns that are no drugs themselves.
    List<Integer> drugs =
        header.columns(lastCount + 1, name -> !name.equals("MDR") && !name.equals("XDR"));
    return lastCount >= 0 && header.hasAll("sample") && !drugs.isEmpty()
        ? Optional.of(Shape.wide("TB-Profiler", header.find("sample"), drugs, DIALECT))
        : Optional.empty();
  }
}
