package org.accrue.pipeline.input.table;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accrue.pipeline.input.FeatureNames;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Names;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.input.table.calls.CallMatrix;
import org.accrue.pipeline.input.table.calls.NamedCalls;
import org.accrue.pipeline.input.table.calls.Profile;
import org.accrue.pipeline.input.table.calls.Profiles;
import org.accrue.pipeline.input.table.grid.Rows;
import org.accrue.pipeline.input.table.grid.TipNames;
import org.accrue.pipeline.input.table.tool.Header;
import org.accrue.pipeline.input.table.tool.Shape;

/**
 * Reads, row by row, tables whose rows are not samples: long ones, lists of hits, and gene tables.
 */
final class CallList implements NamedCalls {
  private static final int DOUBTS_NAMED = 10;

  private final Shape shape;
  private final TableOptions options;
  private final boolean probabilities;
  private final TipNames tips;
  private final String firstSource;
  private final CallMatrix matrix;
  private final Map<String, Long> tallied = new LinkedHashMap<>();
  private final List<String> unknownNames = new ArrayList<>();
  private final Set<String> doubts = new LinkedHashSet<>();
  private String doubtPlace = "";
  private List<String> names = List.of();
  private String featureColumn = "";
  private int files;
  private long rows;
  private long kept;

  CallList(Recognised first, TableOptions options, boolean probabilities, TipNames tips) {
    this.tips = tips;
    shape = first.shape();
    firstSource = first.source();
    this.options = options;
    this.probabilities = probabilities;
    matrix = new CallMatrix(firstSource);
    if (options.transpose && shape.layout() != Shape.Layout.GENES) {
      throw new InputException(
          firstSource,
          "--transpose is for a wide table, and this one has a row for each "
              + (isOfHits() ? "hit." : "call."),
          "Leave it out.");
    }
  }

  boolean isOfHits() {
    return shape.layout() == Shape.Layout.HITS;
  }

  /** Adds a sample whose report is empty. */
  void addSample(String id) {
    files++;
    matrix.sample(id);
  }

  /** Adds the rows of one file. */
  void read(Recognised table, Vocabulary plain) {
    files++;
    Vocabulary vocabulary = isOfHits() ? plain : plain.forCalls(shape.dialect());
    try (Rows row = table.open()) {
      ListColumns columns = new ListColumns(table, new Header(row.cells()), table.shape(), options);
      featureColumn = columns.header.names().get(columns.features);
      if (shape.layout() == Shape.Layout.GENES) {
        readGenes(table, row, columns, vocabulary);
      } else {
        readList(table, row, columns, vocabulary);
      }
    } catch (java.nio.charset.CharacterCodingException e) {
      throw new InputException(
          table.source(),
          "The file is not UTF-8 text.",
          "Save it as UTF-8, or name its encoding with --encoding.");
    } catch (IOException e) {
      throw new InputException(
          table.source(),
          "The file cannot be read to its end (" + e.getMessage() + ").",
          "Copy or compress it again.");
    }
    if (!doubts.isEmpty()) {
      throw Cells.refusal(doubtPlace, List.copyOf(doubts), vocabulary);
    }
  }

  private void readList(Recognised table, Rows row, ListColumns first, Vocabulary vocabulary)
      throws IOException {
    ListColumns columns = first;
    String own =
        table
            .file()
            .sample()
            .orElse(Names.stem(table.file().name().replaceFirst("^.*[/\\\\]", "")));
    if (first.ids < 0) {
      matrix.sample(own);
    }
    while (row.advance()) {
      String feature = row.cell(columns.features);
      if (columns.isHeader(row, feature)) {
        columns = afterHeader(table, row, columns);
      } else if (isData(table, row, columns)) {
        String id = columns.ids < 0 ? own : row.cell(columns.ids);
        if (id.isEmpty()) {
          throw new InputException(
              table.source(),
              row.line(),
              "The row names no sample.",
              "Fill in its id, or choose the ids with --id-column.");
        }
        boolean wanted = keeps(row, columns);
        // A sample whose hits are all left out was still examined.
        CallMatrix.Sample sample = wanted || isOfHits() ? matrix.sample(id) : null;
        for (String name : wanted ? columns.namesIn(feature) : List.<String>of()) {
          if (isOfHits()) {
            requireNonNull(sample).ones.set(matrix.feature(name));
          } else {
            record(
                requireNonNull(sample),
                matrix.feature(name),
                table,
                row,
                columns.values,
                vocabulary);
          }
        }
      }
    }
  }

  /** Joined reports may come from versions with other columns. */
  private ListColumns afterHeader(Recognised table, Rows row, ListColumns before) {
    if (before.ids < 0 && table.file().sample().isEmpty()) {
      throw new InputException(
          table.source(),
          row.line(),
          "Another report starts here, and no column says which sample each is of.",
          "Give --profiles a folder with one report for each sample, or choose the ids with --id-column.");
    }
    List<String> cells = new ArrayList<>(row.cells());
    // A script that puts each file's name before its lines does so to the header too.
    if (before.ids == 0 && cells.size() == before.header.names().size()) {
      cells.set(0, before.header.names().get(0));
    }
    Header header = new Header(cells);
    ListColumns after =
        new ListColumns(
            table, header, table.tool().recognise(header).orElse(table.shape()), options);
    if (after.ids < 0 && before.ids >= 0) {
      throw new InputException(
          table.source(),
          row.line(),
          "The report that starts here has no column of ids.",
          "Add one, or give --profiles a folder with one report for each sample.");
    }
    return after;
  }

  /** Passes over comments and totals, and refuses a row that has lost or gained cells. */
  private boolean isData(Recognised table, Rows row, ListColumns columns) {
    if (TableFinder.namesTotals(row.cell(0)) && !tips.has(row.cell(0))) {
      tallied.merge("of totals, skipped", 1L, Long::sum);
      return false;
    }
    int width = columns.header.names().size();
    if (row.width() == width
        || (row.width() > width
            && IntStream.range(width, row.width())
                .allMatch(column -> row.cell(column).isEmpty()))) {
      return true;
    }
    if (row.cell(0).startsWith("#")) {
      return false;
    }
    // Editors and some tools drop the empty cells at the end of a line, but a gene table needs all.
    boolean enough =
        shape.layout() != Shape.Layout.GENES
            && row.width() > Math.max(columns.ids, Math.max(columns.features, columns.values)) + 1;
    if (row.width() > width || !enough) {
      throw new InputException(
          table.source(),
          row.line(),
          "The row has "
              + Wording.count(row.width(), "cell")
              + ", but the header has "
              + width
              + ".",
          "Check that the file is whole, and quote a cell that holds the separator.");
    }
    return true;
  }

  private boolean keeps(Rows row, ListColumns columns) {
    rows++;
    if (!columns.filter.keeps(row::cell)) {
      return false;
    }
    kept++;
    columns.tallies.forEach(
        (tally, column) -> {
          if (tally.counted().test(row.cell(column))) {
            tallied.merge(tally.meaning(), 1L, Long::sum);
          }
        });
    return true;
  }

  private void readGenes(Recognised table, Rows row, ListColumns columns, Vocabulary vocabulary)
      throws IOException {
    int[] places = Ints.toArray(shape.columns());
    CallMatrix.Sample[] samples =
        Arrays.stream(places)
            .mapToObj(column -> matrix.sample(columns.header.names().get(column)))
            .toArray(CallMatrix.Sample[]::new);
    while (row.advance()) {
      String gene = row.cell(columns.features);
      if (!columns.isHeader(row, gene)
          && isData(table, row, columns)
          && keeps(row, columns)
          && !gene.isEmpty()) {
        int feature = matrix.feature(gene);
        for (int at = 0; at < places.length; at++) {
          record(samples[at], feature, table, row, places[at], vocabulary);
        }
      }
    }
  }

  private void record(
      CallMatrix.Sample sample,
      int feature,
      Recognised table,
      Rows row,
      int column,
      Vocabulary vocabulary) {
    String cell = row.cell(column);
    char call = Cells.call(vocabulary, cell, false, probabilities);
    if (call == '0' || call == '1') {
      (call == '1' ? sample.ones : sample.zeros).set(feature);
    } else if (call == Cells.PROBABILITY) {
      sample.chances.merge(
          feature, Vocabulary.number(cell), (one, other) -> one.equals(other) ? one : Double.NaN);
    } else if (call == 0 && doubts.size() < DOUBTS_NAMED) {
      doubtPlace =
          doubts.isEmpty()
              ? table.source()
                  + (table.grid().isSheet() ? ", row " : ", line ")
                  + row.line()
                  + ", column "
                  + (column + 1)
              : doubtPlace;
      doubts.add(cell);
    }
  }

  /** Chooses the features, and says what the rows held. */
  void finish(Consumer<Notice> notices) {
    if (kept == 0 && rows > 0) {
      throw RowFilter.keepsNothing(source());
    }
    if (matrix.features.isEmpty() || matrix.samples.isEmpty()) {
      throw new InputException(
          source(),
          "No row names both a sample and a feature.",
          "Give a table that has some, or choose their column with --feature-column.");
    }
    List<String> all = columnNames();
    names =
        options.features.isEmpty()
            ? all.subList(1, all.size())
            : ColumnSelection.resolve(options.features, all, source(), unknownNames).stream()
                .map(all::get)
                .toList();
    if (names.contains("")) {
      throw new InputException(
          source(),
          "--features includes 1, which stands for the ids.",
          "Number the features from 2, or name them.");
    }
    if (!names.isEmpty()) {
      FeatureNames.checked(names, source());
    }
    tallied.forEach(
        (meaning, count) ->
            notices.accept(
                new Notice(
                    Notice.Kind.UNDERSTOOD,
                    source() + ": " + Wording.count(count, "row") + " " + meaning + ".")));
    warnOfDisputes(all, notices);
  }

  private void warnOfDisputes(List<String> all, Consumer<Notice> notices) {
    Set<String> chosen = Set.copyOf(names);
    List<String> cells = new ArrayList<>();
    matrix.samples.forEach(
        (id, sample) -> {
          if (sample.ones.intersects(sample.zeros)) {
            sample.ones.stream()
                .filter(sample.zeros::get)
                .mapToObj(feature -> all.get(feature + 1))
                .filter(chosen::contains)
                .forEach(name -> cells.add(id + " (" + name + ")"));
          }
        });
    if (!cells.isEmpty()) {
      notices.accept(
          new Notice(
              Notice.Kind.DISAGREEING_ROWS,
              source()
                  + ": Rows for the same sample and feature disagree in "
                  + Wording.count(cells.size(), "cell")
                  + ", now unknown: "
                  + Wording.list(cells)
                  + "."));
    }
  }

  @Override
  public String source() {
    return files > 1 ? firstSource + " and " + Wording.count(files - 1L, "more file") : firstSource;
  }

  /** The ids count as a column, as they do in a wide table. */
  @Override
  public List<String> columnNames() {
    return Stream.concat(Stream.of(""), matrix.features.keySet().stream()).toList();
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public List<String> unknownNames() {
    return unknownNames;
  }

  @Override
  public Profiles.Rows rows(List<String> features, boolean losses) {
    Set<String> chosen = Set.copyOf(names);
    int[] places = new int[matrix.features.size()];
    Arrays.fill(places, -1);
    BitSet absent = new BitSet();
    for (int place = 0; place < features.size(); place++) {
      if (chosen.contains(features.get(place))) {
        places[matrix.feature(features.get(place))] = place;
        absent.set(place, isOfHits());
      }
    }
    Function<CallMatrix.Sample, Profile> profile =
        sample -> CallMatrix.profile(sample, places, features.size(), absent, losses);
    return new Profiles.Rows(
        source(),
        List.copyOf(matrix.samples.keySet()),
        matrix.samples.values().stream().map(profile).toList(),
        isOfHits() ? Optional.of(profile.apply(new CallMatrix.Sample())) : Optional.empty());
  }

  @Override
  public String describe() {
    String unit = isOfHits() ? "hit" : shape.layout() == Shape.Layout.LONG ? "call" : "gene";
    return source()
        + ": "
        + (shape.tool().isEmpty() ? "" : shape.tool() + " output, ")
        + Wording.count(kept, unit)
        + (kept < rows ? " (of " + rows + ", by --where)" : "")
        + " in "
        + Wording.count(matrix.samples.size(), "sample")
        + ", "
        + Wording.count(names.size(), "feature")
        + " from "
        + Wording.quote(featureColumn)
        + "."
        + (isOfHits()
            ? " A feature with no hit in a sample is absent, and a sample with no hit at all is not listed unless it has a report of its own."
            : "");
  }
}
