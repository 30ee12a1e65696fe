package org.accrue.pipeline.input.table;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How to read tables. Each setter is the command-line option of that name, in docs/inputs.md. */
public final class TableOptions {
  List<String> features = List.of();
  List<String> featureNames = List.of();
  @Nullable String idColumn;
  List<String> present = List.of();
  List<String> absent = List.of();
  List<String> missing = List.of();
  boolean losses;
  @Nullable String sheet;
  boolean transpose;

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
        .transpose(transpose);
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
    set.values().removeAll(List.of(List.of(), false));
    return set;
  }
}
