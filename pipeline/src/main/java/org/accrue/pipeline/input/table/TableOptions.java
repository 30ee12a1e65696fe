package org.accrue.pipeline.input.table;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.accrue.pipeline.input.table.calls.Selection;
import org.jspecify.annotations.Nullable;

/** How to read tables. Each setter is the command-line option of that name, in docs/inputs.md. */
public final class TableOptions {
  /** What a row of a table is. */
  public enum Layout {
    /** That of a tool which accrue knows by its columns, and otherwise wide. */
    AUTO,
    /** A sample, or a feature if the table is transposed. */
    WIDE,
    /** A sample, a feature and a call. A pair with no row is unknown. */
    LONG,
    /** A sample and a feature that was found in it. A pair with no row is absent. */
    HITS
  }

  /** What a list of hits says of a tip that it never names. */
  public enum Unlisted {
    /** The tip was examined, and has none of the features. */
    ABSENT,
    /** The tip was not examined. */
    UNKNOWN
  }

  Layout layout = Layout.AUTO;
  @Nullable String featureColumn;
  @Nullable String valueColumn;
  List<String> where = List.of();
  @Nullable Unlisted unlisted;
  int minCount;
  int top;
  @Nullable Double threshold;
  @Nullable String presentPattern;
  @Nullable String absentPattern;
  @Nullable String missingPattern;
  List<String> exclude = List.of();
  @Nullable String idPattern;
  List<String> features = List.of();
  List<String> featureNames = List.of();
  @Nullable String idColumn;
  List<String> present = List.of();
  List<String> absent = List.of();
  List<String> missing = List.of();
  boolean losses;
  @Nullable String sheet;
  boolean transpose;
  @Nullable String group;

  /** Starts with everything left to be detected. */
  public TableOptions() {}

  /** Returns options that start as these, and can be changed apart from them. */
  public TableOptions copy() {
    return new TableOptions()
        .features(features)
        .featureNames(featureNames)
        .idColumn(idColumn)
        .present(present)
        .absent(absent)
        .missing(missing)
        .losses(losses)
        .sheet(sheet)
        .transpose(transpose)
        .layout(layout)
        .featureColumn(featureColumn)
        .valueColumn(valueColumn)
        .where(where)
        .unlisted(unlisted)
        .minCount(minCount)
        .top(top)
        .threshold(threshold)
        .presentPattern(presentPattern)
        .absentPattern(absentPattern)
        .missingPattern(missingPattern)
        .exclude(exclude)
        .idPattern(idPattern)
        .group(group);
  }

  /** Chooses the features: names, column numbers from 1, and ranges such as {@code 2-5}. */
  @CanIgnoreReturnValue
  public TableOptions features(List<String> features) {
    this.features = List.copyOf(features);
    return this;
  }

  /** Names the features, or all the columns. */
  @CanIgnoreReturnValue
  public TableOptions featureNames(List<String> featureNames) {
    this.featureNames = List.copyOf(featureNames);
    return this;
  }

  /** Chooses the column of ids, by name or by number from 1. */
  @CanIgnoreReturnValue
  public TableOptions idColumn(@Nullable String idColumn) {
    this.idColumn = idColumn;
    return this;
  }

  /** Adds values that mean 1. {@code *} is every value that means nothing else. */
  @CanIgnoreReturnValue
  public TableOptions present(List<String> values) {
    this.present = List.copyOf(values);
    return this;
  }

  /** Adds values that mean 0. */
  @CanIgnoreReturnValue
  public TableOptions absent(List<String> values) {
    this.absent = List.copyOf(values);
    return this;
  }

  /** Adds values that mean unknown. */
  @CanIgnoreReturnValue
  public TableOptions missing(List<String> values) {
    this.missing = List.copyOf(values);
    return this;
  }

  /** Says that losses accumulate, so that present and absent are swapped. */
  @CanIgnoreReturnValue
  public TableOptions losses(boolean losses) {
    this.losses = losses;
    return this;
  }

  /** Chooses the sheet of a workbook, by name or by number from 1. */
  @CanIgnoreReturnValue
  public TableOptions sheet(@Nullable String sheet) {
    this.sheet = sheet;
    return this;
  }

  /** Says that samples are in columns. With a tree this is detected. */
  @CanIgnoreReturnValue
  public TableOptions transpose(boolean transpose) {
    this.transpose = transpose;
    return this;
  }

  /** Says what a row is. */
  @CanIgnoreReturnValue
  public TableOptions layout(Layout value) {
    this.layout = value;
    return this;
  }

  /** Chooses the column that names the features of a long table or a list of hits. */
  @CanIgnoreReturnValue
  public TableOptions featureColumn(@Nullable String value) {
    this.featureColumn = value;
    return this;
  }

  /** Chooses the column that holds the calls of a long table. */
  @CanIgnoreReturnValue
  public TableOptions valueColumn(@Nullable String value) {
    this.valueColumn = value;
    return this;
  }

  /**
   * Keeps the rows that have, in each column named in some {@code COLUMN=VALUE}, one of its values.
   */
  @CanIgnoreReturnValue
  public TableOptions where(List<String> value) {
    this.where = List.copyOf(value);
    return this;
  }

  /** Says what a list of hits means by leaving a tip out. With null, that is refused. */
  @CanIgnoreReturnValue
  public TableOptions unlisted(@Nullable Unlisted value) {
    this.unlisted = value;
    return this;
  }

  /** Keeps the features that at least so many samples have and so many lack; 0 keeps all. */
  @CanIgnoreReturnValue
  public TableOptions minCount(int value) {
    checkArgument(value >= 0, "the count is %s", value);
    this.minCount = value;
    return this;
  }

  /**
   * Keeps so many features, those for which the smaller of these counts is largest; 0 keeps all.
   */
  @CanIgnoreReturnValue
  public TableOptions top(int value) {
    checkArgument(value >= 0, "the number is %s", value);
    this.top = value;
    return this;
  }

  /** Makes a number present from this value up, and absent below it. */
  @CanIgnoreReturnValue
  public TableOptions threshold(@Nullable Double value) {
    this.threshold = value;
    return this;
  }

  /** Makes the cells that match a regular expression as a whole mean 1. */
  @CanIgnoreReturnValue
  public TableOptions presentPattern(@Nullable String value) {
    this.presentPattern = value;
    return this;
  }

  /** Makes the cells that match a regular expression as a whole mean 0. */
  @CanIgnoreReturnValue
  public TableOptions absentPattern(@Nullable String value) {
    this.absentPattern = value;
    return this;
  }

  /** Makes the cells that match a regular expression as a whole unknown. */
  @CanIgnoreReturnValue
  public TableOptions missingPattern(@Nullable String value) {
    this.missingPattern = value;
    return this;
  }

  /** Leaves out the samples or tips with these names. */
  @CanIgnoreReturnValue
  public TableOptions exclude(List<String> value) {
    this.exclude = List.copyOf(value);
    return this;
  }

  /** Takes as an id the first group of a regular expression, where that is found in it. */
  @CanIgnoreReturnValue
  public TableOptions idPattern(@Nullable String value) {
    this.idPattern = value;
    return this;
  }

  /** Chooses the column that puts samples into groups, for {@code infer}. It is no feature. */
  @CanIgnoreReturnValue
  public TableOptions group(@Nullable String value) {
    this.group = value;
    return this;
  }

  /** Returns the options that are set, by their names in {@code summary.json}. */
  public Map<String, Object> describe() {
    Map<String, Object> set = new LinkedHashMap<>();
    set.put("features", features);
    set.put("featureNames", featureNames);
    set.put("idColumn", idColumn == null ? List.of() : idColumn);
    set.put("present", present);
    set.put("absent", absent);
    set.put("missing", missing);
    set.put("losses", losses);
    set.put("sheet", sheet == null ? List.of() : sheet);
    set.put("transpose", transpose);
    set.put("layout", layout == Layout.AUTO ? List.of() : layout.name().toLowerCase(Locale.ROOT));
    set.put("featureColumn", requireNonNullElse(featureColumn, List.of()));
    set.put("valueColumn", requireNonNullElse(valueColumn, List.of()));
    set.put("where", where);
    set.put("unlisted", unlisted == null ? List.of() : unlisted.name().toLowerCase(Locale.ROOT));
    set.put("minCount", minCount);
    set.put("top", top);
    set.put("threshold", requireNonNullElse(threshold, List.of()));
    set.put("presentPattern", requireNonNullElse(presentPattern, List.of()));
    set.put("absentPattern", requireNonNullElse(absentPattern, List.of()));
    set.put("missingPattern", requireNonNullElse(missingPattern, List.of()));
    set.put("exclude", exclude);
    set.put("idPattern", requireNonNullElse(idPattern, List.of()));
    set.put("group", requireNonNullElse(group, List.of()));
    set.values().removeAll(List.of(List.of(), false, 0));
    return set;
  }

  Selection selection() {
    return new Selection(
        minCount, top, exclude, unlisted == null ? null : unlisted == Unlisted.ABSENT);
  }
}
