package org.accrue.pipeline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.accrue.fitter.pattern.Observation;
import org.accrue.pipeline.input.FeatureNames;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.pairs.PairsReader;
import org.accrue.pipeline.input.table.ColumnSelection;
import org.accrue.pipeline.input.table.TableMask;
import org.accrue.pipeline.output.OutputFile;
import org.accrue.pipeline.phylogeny.Mask;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code accrue mask}. */
@Command(
    customSynopsis = "accrue mask (PAIRS | --profiles FILE) --fraction X [OPTIONS]",
    description = {
      "Turns known calls into ?, each with the same chance, to see how much a result depends on missing data. A table keeps its other cells, and is written with samples in rows.",
      ""
    },
    footer = {
      "",
      "Example:",
      "  accrue mask pairs.txt --fraction 0.4 --features 1,3 --out masked.txt",
      "  accrue mask --profiles profiles.csv --fraction 0.1 --out masked.csv"
    })
final class MaskCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "PAIRS",
      description = "A pairs file, or - for standard input.")
  @Nullable Path pairs;

  @Option(
      names = "--profiles",
      order = 1,
      paramLabel = "FILE",
      description = "A table, in place of pairs.")
  @Nullable Path profiles;

  @Option(
      names = "--fraction",
      order = 2,
      required = true,
      paramLabel = "X",
      description = "The chance that a call is hidden, from 0 to 1.")
  double fraction;

  @Option(
      names = "--features",
      order = 3,
      paramLabel = "LIST",
      description =
          "Hide calls only here: names, numbers from 1 and ranges. Numbers count a pair's positions or a table's columns.")
  List<String> features = new ArrayList<>();

  @Option(
      names = "--seed",
      order = 4,
      paramLabel = "N",
      description = "The random seed. Default: 1.")
  long seed = 1;

  @Option(
      names = "--out",
      order = 5,
      paramLabel = "FILE",
      description =
          "Where to write. Default: standard output. A table is CSV, or tab-separated if the name ends in .tsv.")
  @Nullable Path out;

  @Mixin final CellOptions cells = new CellOptions();

  @Override
  void run(Console console) throws IOException {
    Path input = pairs != null ? pairs : profiles;
    if (input == null || (pairs != null && profiles != null)) {
      throw new InputException("mask takes one input.", "Give a pairs file or --profiles.");
    }
    if (!(fraction >= 0 && fraction <= 1)) {
      throw new InputException("--fraction is " + fraction + ".", "Give a number from 0 to 1.");
    }
    Mask mask = pairs != null ? maskPairs(console, input) : maskTable(console, input);
    console.notice("Hid " + mask.hidden() + " of " + mask.seen() + " known calls.");
  }

  private Mask maskPairs(Console console, Path input) throws IOException {
    if (!cells.tableOptions().describe().isEmpty()) {
      throw new InputException(
          "Options for tables do not apply to pairs.", "Leave them out, or give --profiles.");
    }
    InputFile file = cells.read(console, input);
    List<Observation> observations = PairsReader.read(file, console);
    int length = observations.get(0).descendant().length();
    List<String> numbered = new ArrayList<>();
    while (numbered.size() < length) {
      numbered.add(FeatureNames.numbered(numbered.size()));
    }
    BitSet chosen = new BitSet();
    if (features.isEmpty()) {
      chosen.set(0, length);
    } else {
      List<String> names = FeatureNames.beside(input, length).orElse(numbered);
      ColumnSelection.resolve(features, names, file.name()).forEach(chosen::set);
    }
    Mask mask = new Mask(fraction, chosen, seed);
    // Cross-sectional samples start from nothing by definition, not by observation.
    boolean single = PairsReader.isCrossSectional(file);
    write(
        console,
        input,
        writer -> {
          for (Observation pair : observations) {
            writer.write((single ? mask.apply(pair.descendant()) : mask.apply(pair)) + "\n");
          }
        });
    return mask;
  }

  private Mask maskTable(Console console, Path input) throws IOException {
    TableMask table =
        TableMask.read(
            cells.read(console, input), cells.tableOptions().features(features), console);
    BitSet all = new BitSet();
    all.set(0, table.features().size());
    Mask mask = new Mask(fraction, all, seed);
    String name = String.valueOf(out).toLowerCase(Locale.ROOT);
    if (name.endsWith(".xlsx") || name.endsWith(".xls") || name.endsWith(".gz")) {
      throw new InputException("mask writes plain text.", "Give --out a name in .csv or .tsv.");
    }
    write(console, input, writer -> table.write(writer, name.endsWith(".tsv") ? '\t' : ',', mask));
    return mask;
  }

  private void write(Console console, Path input, OutputFile.Content content) throws IOException {
    if (out == null || Console.isStandardStream(out)) {
      content.writeTo(console.out());
      console.out().flush();
    } else {
      OutputFile.write(out, common.overwrite, List.of(input), content);
    }
  }
}
