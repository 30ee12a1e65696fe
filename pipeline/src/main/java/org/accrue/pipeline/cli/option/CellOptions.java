package org.accrue.pipeline.cli.option;

import com.google.common.base.Splitter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.accrue.pipeline.cli.console.Console;
import org.accrue.pipeline.input.table.TableOptions;
import org.accrue.pipeline.job.io.Source;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a table has its cells and what they mean. */
public final class CellOptions {
  @Option(
      names = "--id-column",
      order = 30,
      paramLabel = "COLUMN",
      description =
          "The column of ids, by name or number. Default: the one that matches most tips.")
  @Nullable String idColumn;

  @Option(
      names = "--present",
      order = 31,
      paramLabel = "VALUES",
      description = "More values that mean 1, with commas between. '*' is every other value.")
  List<String> present = new ArrayList<>();

  @Option(
      names = "--absent",
      order = 32,
      paramLabel = "VALUES",
      description = "More values that mean 0. '' is a blank cell.")
  List<String> absent = new ArrayList<>();

  @Option(
      names = "--missing",
      order = 33,
      paramLabel = "VALUES",
      description = "More values that mean unknown.")
  List<String> missing = new ArrayList<>();

  @Option(
      names = "--sheet",
      order = 34,
      paramLabel = "SHEET",
      description = "The sheet of a workbook, by name or number.")
  @Nullable String sheet;

  @Option(
      names = "--transpose",
      order = 35,
      description = "Samples are in columns. With a tree this is detected.")
  boolean transpose;

  @Option(
      names = "--encoding",
      order = 36,
      paramLabel = "NAME",
      description =
          "The encoding of text that is not Unicode. Default: windows-1252, with a warning.")
  @Nullable Charset encoding;

  @Option(
      names = "--threshold",
      order = 33,
      paramLabel = "X",
      description = "A number is present from X up, and absent below it.")
  @Nullable Double threshold;

  @Option(
      names = "--present-pattern",
      order = 33,
      paramLabel = "REGEX",
      description = "Cells that match as a whole mean 1, as in 'R:.*'.")
  @Nullable String presentPattern;

  @Option(
      names = "--absent-pattern",
      order = 33,
      paramLabel = "REGEX",
      description = "Cells that match as a whole mean 0.")
  @Nullable String absentPattern;

  @Option(
      names = "--missing-pattern",
      order = 33,
      paramLabel = "REGEX",
      description = "Cells that match as a whole are unknown.")
  @Nullable String missingPattern;

  @Option(
      names = "--layout",
      order = 24,
      paramLabel = "LAYOUT",
      description =
          "What a row is. auto (default): as the tool that wrote the table has it, or else wide. wide: a sample. long: a sample, a feature and a call. hits: a sample and a feature that was found.")
  TableOptions.Layout layout = TableOptions.Layout.AUTO;

  public TableOptions tableOptions() {
    return new TableOptions()
        .idColumn(idColumn)
        .present(split(present))
        .absent(split(absent))
        .missing(split(missing))
        .sheet(sheet)
        .transpose(transpose)
        .layout(layout)
        .threshold(threshold)
        .presentPattern(presentPattern)
        .absentPattern(absentPattern)
        .missingPattern(missingPattern);
  }

  /** Not picocli's split, which drops the empty value that stands for a blank cell. */
  private static List<String> split(List<String> lists) {
    return lists.isEmpty() ? lists : Splitter.on(',').splitToList(String.join(",", lists));
  }

  public Source source(Console console, Path path) {
    return console.source(path).withEncoding(encoding);
  }
}
