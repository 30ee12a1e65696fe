package org.accrue.pipeline.cli.option;

import java.util.ArrayList;
import java.util.List;
import org.accrue.pipeline.cli.console.Console;
import org.accrue.pipeline.format.Ranges;
import org.accrue.pipeline.input.FeatureNames;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.table.TableOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose rows, samples and features by what they hold. */
final class RowOptions {
  @Option(
      names = "--feature-column",
      order = 25,
      paramLabel = "COLUMN",
      description =
          "long and hits: the column that names the features, such as Class in place of the gene.")
  @Nullable String featureColumn;

  @Option(
      names = "--value-column",
      order = 25,
      paramLabel = "COLUMN",
      description = "long: the column of calls.")
  @Nullable String valueColumn;

  @Option(
      names = "--unlisted",
      order = 25,
      paramLabel = "absent|unknown",
      description =
          "hits: whether a tip with no row had no hits, or was not examined. There is no default, since a wrong guess changes the result.")
  TableOptions.@Nullable Unlisted unlisted;

  @Option(
      names = "--where",
      order = 26,
      paramLabel = "COLUMN=VALUE",
      description = "Keep only these rows. Repeat it for more columns, or for more values of one.")
  List<String> where = new ArrayList<>();

  @Option(
      names = "--min-count",
      order = 27,
      paramLabel = "N",
      description = "Keep the features that at least N samples have and N lack.")
  @Nullable Integer minCount;

  @Option(
      names = "--top",
      order = 27,
      paramLabel = "N",
      description = "Keep the N features for which the smaller of those two counts is largest.")
  @Nullable Integer top;

  @Option(
      names = "--exclude",
      order = 28,
      paramLabel = "SAMPLES",
      description = "Leave out these samples: a list, or a file with one a line.")
  List<String> exclude = new ArrayList<>();

  @Option(
      names = "--id-pattern",
      order = 30,
      paramLabel = "REGEX",
      description = "Take its first group as each id, as in '(.*)_S[0-9]+'.")
  @Nullable String idPattern;

  TableOptions addTo(TableOptions options, Console console) {
    List<String> excluded = new ArrayList<>();
    for (String listOrFile : exclude) {
      excluded.addAll(
          FeatureNames.file(listOrFile, console.workingDirectory())
              .map(file -> FeatureNames.linesOf(InputFile.read(file), console))
              .orElseGet(() -> FeatureNames.itemsOf(listOrFile)));
    }
    return options
        .featureColumn(featureColumn)
        .valueColumn(valueColumn)
        .unlisted(unlisted)
        .where(where)
        .exclude(excluded)
        .idPattern(idPattern)
        .minCount(
            minCount == null
                ? 0
                : (int) Ranges.within("--min-count", minCount, 0, Integer.MAX_VALUE))
        .top(top == null ? 0 : (int) Ranges.within("--top", top, 1, Integer.MAX_VALUE));
  }
}
