package org.accrue.pipeline.input.table;

import static com.google.common.base.Preconditions.checkArgument;
import static org.accrue.pipeline.input.Wording.count;
import static org.accrue.pipeline.input.Wording.list;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.pipeline.input.FeatureNames;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.Limits;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.input.table.calls.NamedCalls;
import org.accrue.pipeline.input.table.calls.Profiles;
import org.accrue.pipeline.input.table.calls.Selection;
import org.accrue.pipeline.input.table.grid.Grid;
import org.accrue.pipeline.input.table.grid.Grids;
import org.accrue.pipeline.input.table.grid.TipNames;
import org.accrue.pipeline.input.table.tool.Shape;

/** Reads tables of features by the rules in docs/inputs.md. */
public final class ProfileReader {
  private final TableOptions options;
  private final boolean probabilities;
  private final Consumer<Notice> notices;
  private final Vocabulary vocabulary;
  private final IdPattern ids;

  /** Takes the options, and whether a cell may hold a probability. */
  public ProfileReader(TableOptions options, boolean probabilities, Consumer<Notice> notices) {
    this.options = options;
    this.probabilities = probabilities;
    this.notices = notices;
    this.vocabulary = new Vocabulary(options);
    ids = new IdPattern(options.idPattern);
  }

  /** Reads tables. The names of the tips, if there is a tree, show where the ids are. */
  public Profiles read(List<InputFile> files, List<String> tips) {
    checkArgument(!files.isEmpty(), "there is no table");
    if (options.sheet != null && files.stream().noneMatch(Grids::isWorkbook)) {
      throw new InputException("--sheet was given, but no table is a workbook.", "Leave it out.");
    }
    TipNames tipNames = new TipNames(tips, ids);
    List<NamedCalls> tables = new ArrayList<>();
    // Files of one kind are pooled: a gene that only one of them lists is absent from the others.
    Map<String, CallList> lists = new LinkedHashMap<>();
    List<InputFile> empty = new ArrayList<>();
    for (InputFile file : files) {
      Recognised table = Recognised.of(file, options, vocabulary, tipNames, notices);
      if (table.isEmpty() && file.sample().isPresent()) {
        empty.add(file);
      } else if (table.shape().layout() == Shape.Layout.WIDE) {
        tables.add(wide(table, tipNames, files.size() == 1));
      } else {
        lists
            .computeIfAbsent(
                table.kind(),
                unused -> add(new CallList(table, options, probabilities, tipNames), tables))
            .read(table, vocabulary);
      }
    }
    finish(lists.values(), empty);
    tables.forEach(table -> notices.accept(new Notice(Notice.Kind.UNDERSTOOD, table.describe())));
    return join(tables);
  }

  private static CallList add(CallList list, List<NamedCalls> tables) {
    tables.add(list);
    return list;
  }

  private void finish(Collection<CallList> lists, List<InputFile> empty) {
    List<CallList> hits = lists.stream().filter(CallList::isOfHits).toList();
    if (!empty.isEmpty() && hits.size() != 1) {
      throw new InputException(
          empty.get(0).name(),
          "The report is empty, and the others are not one tool's lists of hits.",
          "Remove it, or give a folder of one tool's reports.");
    }
    empty.forEach(file -> hits.get(0).addSample(file.sample().orElseThrow()));
    if (options.unlisted != null && hits.isEmpty()) {
      throw new InputException(
          "--unlisted is for a list of hits, and no table is one.", "Leave it out.");
    }
    if (lists.isEmpty() && (options.featureColumn != null || options.valueColumn != null)) {
      throw new InputException(
          "--feature-column and --value-column are for long tables and lists of hits.",
          "Give --layout long or hits too, or leave them out.");
    }
    lists.forEach(list -> list.finish(notices));
  }

  /** Reads one table that must have a row or a column for each sample. */
  FeatureTable readWide(InputFile file) {
    TipNames none = new TipNames(List.of(), ids);
    Recognised table = Recognised.of(file, options, vocabulary, none, notices);
    if (table.shape().layout() != Shape.Layout.WIDE) {
      throw new InputException(
          file.name(),
          "Only a table with a cell for each sample and feature can be masked.",
          "Run 'accrue prune' on this one, and mask its observations.txt.");
    }
    return wide(table, none, true);
  }

  private FeatureTable wide(Recognised found, TipNames tips, boolean alone) {
    if (found.isEmpty()) {
      throw new InputException(
          found.source(), "The table is empty.", "Give a row a sample and a column a feature.");
    }
    Shape shape = found.shape();
    Table table =
        TableFinder.find(
            found.grid(), found.header(), shape.ids(), options, vocabulary, tips, notices);
    table = table.renamed(shape.names(), options.features);
    int groups = GroupColumn.find(table, options.group, alone);
    List<String> conditions =
        groups < 0 || alone ? options.where : RowFilter.onColumnsOf(table, options.where);
    table = RowFilter.apply(table, conditions, notices);
    Cells cells = new Cells(table, vocabulary, shape, probabilities);
    if (options.layout == TableOptions.Layout.AUTO
        && shape.tool().isEmpty()
        && (groups < 0 || alone)) {
      RowsAreSamples.check(table, cells, !tips.isEmpty() || options.idColumn != null);
    }
    FeatureTable read = new FeatureTable(table, cells, shape, groups, options, notices);
    // Only a table that gives nothing but groups may lack a column of --where.
    if (!read.names().isEmpty()) {
      RowFilter.require(table, options.where);
    }
    return read;
  }

  /** Treats the characters that a tree file carries as a table, with the same options. */
  public Profiles read(String file, List<String> features, Map<String, Pattern> characters) {
    Grid grid = new Grid(file, false);
    for (Map.Entry<String, Pattern> tip : characters.entrySet()) {
      String[] cells = new String[features.size() + 1];
      for (int feature = 0; feature < features.size(); feature++) {
        char call = tip.getValue().at(feature);
        cells[feature] = call == '1' ? "1" : call == '0' ? "0" : "?";
      }
      // Last, so that features are numbered from 1; and put in again, untrimmed.
      cells[features.size()] = tip.getKey();
      grid.add(1, cells);
      cells[features.size()] = tip.getKey();
    }
    List<String> header = new ArrayList<>(features);
    header.add("");
    Table table = new Table(grid, header, true, grid.rows(), features.size(), List.of());
    TableOptions all =
        new TableOptions()
            .features(options.features.isEmpty() ? features : options.features)
            .featureNames(options.featureNames);
    notices.accept(
        new Notice(
            Notice.Kind.UNDERSTOOD,
            file + ": Binary characters for " + count(characters.size(), "tip") + "."));
    return join(
        List.of(
            new FeatureTable(
                table,
                new Cells(table, vocabulary, Shape.PLAIN, probabilities),
                Shape.PLAIN,
                -1,
                all,
                notices)));
  }

  private Profiles join(List<NamedCalls> tables) {
    GroupColumn.require(tables, options.group);
    Set<String> union = new LinkedHashSet<>();
    List<String> nowhere = new ArrayList<>(tables.get(0).unknownNames());
    for (NamedCalls table : tables) {
      union.addAll(table.names());
      nowhere.retainAll(table.unknownNames());
    }
    NamedCalls first = tables.get(0);
    if (union.isEmpty() && options.features.isEmpty()) {
      throw new InputException(
          first.source(),
          "No column but that of --group holds calls such as 0 and 1.",
          "Give the table of calls with another --profiles.");
    }
    if (!nowhere.isEmpty() || union.isEmpty()) {
      String name = (nowhere.isEmpty() ? options.features : nowhere).get(0);
      throw ColumnSelection.noSuchColumn(name, first.columnNames(), first.source());
    }
    Selection selection = options.selection();
    Limits.checkFeatures(selection.thins() ? 0 : union.size(), first.source());
    if (tables.stream()
        .allMatch(table -> table instanceof FeatureTable wide && wide.hasOnlyOnes())) {
      tables.forEach(table -> ((FeatureTable) table).refuseBlanks());
    }
    List<String> features = inOrderGiven(union);
    List<Profiles.Rows> rows = new ArrayList<>();
    for (NamedCalls table : tables) {
      rows.add(ids.applyTo(table.rows(features, options.losses)));
      warnOfLackingFeatures(table, features);
    }
    boolean named = tables.stream().allMatch(NamedCalls::namesColumns);
    return new Profiles(named ? features : renamed(features), rows, selection);
  }

  private List<String> inOrderGiven(Set<String> features) {
    List<String> given =
        Splitter.on(',').trimResults().splitToList(String.join(",", options.features));
    return given.size() == features.size() && features.equals(Set.copyOf(given))
        ? given
        : List.copyOf(features);
  }

  private void warnOfLackingFeatures(NamedCalls table, List<String> features) {
    boolean onlyGroups = table.names().isEmpty() && GroupColumn.isIn(table);
    if (table.names().size() < features.size() && !onlyGroups) {
      Set<String> lacking = new LinkedHashSet<>(features);
      lacking.removeAll(Set.copyOf(table.names()));
      notices.accept(
          new Notice(
              Notice.Kind.DOUBTFUL_COLUMN,
              table.source()
                  + " lacks features that another table has: "
                  + list(lacking)
                  + ". Features are joined by their exact names."));
    }
  }

  private List<String> renamed(List<String> features) {
    if (options.featureNames.isEmpty()) {
      return features;
    }
    if (options.featureNames.size() != features.size()) {
      throw new InputException(
          "--feature-names has "
              + count(options.featureNames.size(), "name")
              + " for "
              + count(features.size(), "feature")
              + ".",
          "Give one for each feature, or one for each column.");
    }
    return FeatureNames.checked(options.featureNames, "--feature-names");
  }
}
