package org.accrue.pipeline.input.table;

import static com.google.common.base.Preconditions.checkArgument;
import static org.accrue.pipeline.input.Wording.count;
import static org.accrue.pipeline.input.Wording.list;

import com.google.common.base.Splitter;
import java.util.ArrayList;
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

/** Reads tables of features by the rules in docs/inputs.md. */
public final class ProfileReader {
  private final TableOptions options;
  private final boolean probabilities;
  private final Consumer<Notice> notices;
  private final Vocabulary vocabulary;

  /** Takes the options, and whether a cell may hold a probability. */
  public ProfileReader(TableOptions options, boolean probabilities, Consumer<Notice> notices) {
    this.options = options;
    this.probabilities = probabilities;
    this.notices = notices;
    this.vocabulary = new Vocabulary(options);
  }

  /** Reads tables. The names of the tips, if there is a tree, show where the ids are. */
  public Profiles read(List<InputFile> files, List<String> tips) {
    checkArgument(!files.isEmpty(), "there is no table");
    if (options.sheet != null && files.stream().noneMatch(Grids::isWorkbook)) {
      throw new InputException("--sheet was given, but no table is a workbook.", "Leave it out.");
    }
    TipNames tipNames = new TipNames(tips);
    List<FeatureTable> tables = new ArrayList<>();
    for (InputFile file : files) {
      FeatureTable table = featureTable(layOut(file, tipNames), options);
      notices.accept(new Notice(Notice.Kind.UNDERSTOOD, table.describe()));
      tables.add(table);
    }
    return join(tables);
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
    return join(List.of(featureTable(table, all)));
  }

  Table layOut(InputFile file, TipNames tips) {
    Grid grid = Grids.read(file, options.sheet, vocabulary, tips, notices);
    return Layout.find(grid, options, vocabulary, tips, notices);
  }

  FeatureTable featureTable(Table table, TableOptions chosen) {
    return new FeatureTable(table, new Cells(table, vocabulary, probabilities), chosen, notices);
  }

  private Profiles join(List<FeatureTable> tables) {
    Set<String> union = new LinkedHashSet<>();
    List<String> nowhere = new ArrayList<>(tables.get(0).unknownNames());
    for (FeatureTable table : tables) {
      union.addAll(table.names());
      nowhere.retainAll(table.unknownNames());
    }
    Table first = tables.get(0).table();
    if (!nowhere.isEmpty() || union.isEmpty()) {
      String name = (nowhere.isEmpty() ? options.features : nowhere).get(0);
      throw ColumnSelection.noSuchColumn(name, first.header(), first.source());
    }
    Limits.checkFeatures(union.size(), first.source());
    if (tables.stream().allMatch(FeatureTable::hasOnlyOnes)) {
      tables.forEach(this::refuseBlanks);
    }
    List<String> features = inOrderGiven(union);
    List<Profiles.Rows> rows = new ArrayList<>();
    for (FeatureTable table : tables) {
      rows.add(table.rows(features, options.losses));
      warnOfLackingFeatures(table, features);
    }
    boolean named = tables.stream().allMatch(FeatureTable::namesColumns);
    return new Profiles(named ? features : renamed(features), rows);
  }

  /** Where nothing is marked absent, a blank more likely means that than unknown. */
  private void refuseBlanks(FeatureTable features) {
    for (Grid.Row row : features.table().rows()) {
      for (int column : features.columns()) {
        String cell = row.cell(column);
        if (vocabulary.couldBeAbsent(cell)) {
          throw new InputException(
              features.table().place(row, column),
              "No cell says absent, so "
                  + (cell.isEmpty() ? "a blank" : "'.'")
                  + " could mean absent or unknown.",
              "Say which, with --absent '%1$s' or --missing '%1$s'.".formatted(cell));
        }
      }
    }
  }

  private List<String> inOrderGiven(Set<String> features) {
    List<String> given =
        Splitter.on(',').trimResults().splitToList(String.join(",", options.features));
    return given.size() == features.size() && features.equals(Set.copyOf(given))
        ? given
        : List.copyOf(features);
  }

  private void warnOfLackingFeatures(FeatureTable table, List<String> features) {
    if (table.names().size() < features.size()) {
      Set<String> lacking = new LinkedHashSet<>(features);
      lacking.removeAll(Set.copyOf(table.names()));
      notices.accept(
          new Notice(
              Notice.Kind.DOUBTFUL_COLUMN,
              table.table().source()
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
