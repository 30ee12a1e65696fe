package org.accrue.pipeline.phylogeny;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.accrue.pipeline.input.table.TableOptions;

/** How to make a {@link Dataset}. Most setters are the command-line option of that name. */
public final class DatasetOptions {
  TableOptions table = new TableOptions();
  Independence independence = Independence.COMPATIBLE;
  boolean wholeTree;
  boolean probabilities;
  int treeIndex;
  List<String> outgroup = List.of();
  boolean midpoint;
  boolean dropBlankTips;

  /** Starts with the defaults of the command line. */
  public DatasetOptions() {}

  /** Returns options that start as these, and can be changed apart from them. */
  public DatasetOptions copy() {
    return new DatasetOptions()
        .table(table.copy())
        .independence(independence)
        .wholeTree(wholeTree)
        .probabilities(probabilities)
        .treeIndex(treeIndex)
        .outgroup(outgroup)
        .midpoint(midpoint)
        .dropBlankTips(dropBlankTips);
  }

  /** Returns the options for tables, not a copy of them. */
  public TableOptions table() {
    return table;
  }

  /** Says how to read the tables. */
  @CanIgnoreReturnValue
  public DatasetOptions table(TableOptions table) {
    this.table = table;
    return this;
  }

  /** Chooses the pruning rule. */
  @CanIgnoreReturnValue
  public DatasetOptions independence(Independence independence) {
    this.independence = independence;
    return this;
  }

  /** Prepares for the tree method: cells may hold probabilities, and no edge is pruned. */
  @CanIgnoreReturnValue
  public DatasetOptions wholeTree(boolean wholeTree) {
    this.wholeTree = wholeTree;
    return this;
  }

  /** Lets cells hold probabilities even without {@link #wholeTree}. In pairs they are unknown. */
  @CanIgnoreReturnValue
  public DatasetOptions probabilities(boolean probabilities) {
    this.probabilities = probabilities;
    return this;
  }

  /** Chooses a tree of the file, from 1; or with 0 refuses a file of several. */
  @CanIgnoreReturnValue
  public DatasetOptions treeIndex(int treeIndex) {
    this.treeIndex = treeIndex;
    return this;
  }

  /** Returns whether a tree of the file was chosen. */
  public boolean hasTreeIndex() {
    return treeIndex > 0;
  }

  /** Roots the tree on the edge that parts these tips from the rest. */
  @CanIgnoreReturnValue
  public DatasetOptions outgroup(List<String> outgroup) {
    this.outgroup = List.copyOf(outgroup);
    return this;
  }

  /** Roots the tree halfway between its two farthest tips. */
  @CanIgnoreReturnValue
  public DatasetOptions midpoint(boolean midpoint) {
    this.midpoint = midpoint;
    return this;
  }

  /** Leaves out the tips of which nothing is known. They hide their ancestors' 1s from pruning. */
  @CanIgnoreReturnValue
  public DatasetOptions dropBlankTips(boolean dropBlankTips) {
    this.dropBlankTips = dropBlankTips;
    return this;
  }

  Map<String, Object> describe(boolean hasTree) {
    Map<String, Object> set = new LinkedHashMap<>();
    if (hasTree && !wholeTree) {
      set.put("independence", independence.name().toLowerCase(Locale.ROOT));
    }
    set.put("treeIndex", treeIndex);
    set.put("outgroup", outgroup);
    set.put("midpoint", midpoint);
    set.put("dropBlankTips", dropBlankTips);
    set.values().removeAll(List.of(List.of(), false, 0));
    set.putAll(table.describe());
    return set;
  }
}
