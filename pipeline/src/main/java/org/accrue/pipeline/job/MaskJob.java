package org.accrue.pipeline.job;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.accrue.fitter.pattern.Observation;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.input.pairs.PairsReader;
import org.accrue.pipeline.input.table.ColumnSelection;
import org.accrue.pipeline.input.table.TableMask;
import org.accrue.pipeline.input.table.TableOptions;
import org.accrue.pipeline.job.io.NameList;
import org.accrue.pipeline.job.io.Pairs;
import org.accrue.pipeline.job.io.PairsInput;
import org.accrue.pipeline.job.io.Source;
import org.accrue.pipeline.phylogeny.Mask;
import org.accrue.pipeline.results.folder.OutputFile;

/** {@code accrue mask}: makes known calls unknown, each with the same chance. */
public final class MaskJob {
  /**
   * How much was hidden.
   *
   * @param hidden the calls that were made unknown
   * @param known the known calls that could have been
   */
  public record Result(long hidden, long known) {}

  private interface Masking {
    Mask write(Writer writer, char separator) throws IOException;
  }

  private final Source input;
  private final boolean table;
  private final Masking masking;
  private Result result = new Result(0, 0);

  private MaskJob(Source input, boolean table, Masking masking) {
    this.input = input;
    this.table = table;
    this.masking = masking;
  }

  /**
   * Reads pairs.
   *
   * @param features where calls may be hidden: names, numbers from 1 and ranges; none for all
   * @param fraction the chance that a call is hidden, from 0 to 1
   */
  public static MaskJob ofPairs(
      Source input, List<String> features, double fraction, long seed, Consumer<Notice> notices) {
    checkFraction(fraction);
    // Names are looked up only when they are needed, so that a damaged summary is no obstacle.
    Source unnamed = features.isEmpty() ? Source.of(input.read()) : input;
    Pairs pairs = new PairsInput(unnamed, NameList.NONE).read(notices);
    BitSet chosen = new BitSet();
    if (features.isEmpty()) {
      chosen.set(0, pairs.features().size());
    } else {
      ColumnSelection.resolve(features, pairs.features(), pairs.file().name()).forEach(chosen::set);
    }
    // Cross-sectional samples start from nothing by definition, not by observation.
    boolean single = PairsReader.isCrossSectional(pairs.file());
    return new MaskJob(
        input,
        false,
        (writer, separator) -> {
          Mask mask = new Mask(fraction, chosen, seed);
          for (Observation pair : pairs.observations()) {
            writer.write((single ? mask.apply(pair.descendant()) : mask.apply(pair)) + "\n");
          }
          return mask;
        });
  }

  /** Reads a table, whose other cells will be kept. It is written with its samples in rows. */
  public static MaskJob ofTable(
      Source input, TableOptions options, double fraction, long seed, Consumer<Notice> notices) {
    checkFraction(fraction);
    TableMask table = TableMask.read(input.read(), options, notices);
    BitSet all = new BitSet();
    all.set(0, table.features().size());
    return new MaskJob(
        input,
        true,
        (writer, separator) -> {
          Mask mask = new Mask(fraction, all, seed);
          table.write(writer, separator, mask);
          return mask;
        });
  }

  private static void checkFraction(double fraction) {
    if (!(fraction >= 0 && fraction <= 1)) {
      throw new InputException("--fraction is " + fraction + ".", "Give a number from 0 to 1.");
    }
  }

  /** Writes pairs, or a table as CSV, and leaves the writer open. */
  public Result run(Writer out) throws IOException {
    write(out, ',');
    return result;
  }

  /** Writes a file whole or not at all. A table is tab-separated if the name ends in .tsv. */
  public Result run(Path out, boolean overwrite) throws IOException {
    String name = out.toString().toLowerCase(Locale.ROOT);
    if (table && (name.endsWith(".xlsx") || name.endsWith(".xls") || name.endsWith(".gz"))) {
      throw new InputException("mask writes plain text.", "Give --out a name in .csv or .tsv.");
    }
    OutputFile.write(
        out, overwrite, input.paths(), writer -> write(writer, name.endsWith(".tsv") ? '\t' : ','));
    return result;
  }

  private void write(Writer out, char separator) throws IOException {
    Mask mask = masking.write(out, separator);
    result = new Result(mask.hidden(), mask.seen());
  }
}
