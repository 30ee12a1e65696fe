package org.accrue.pipeline.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.accrue.pipeline.cli.console.Console;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.job.io.TableInput;
import org.accrue.pipeline.phylogeny.DatasetOptions;
import org.accrue.pipeline.phylogeny.Independence;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that read a tree and tables. */
public final class InputOptions {
  @Option(
      names = "--tree",
      order = 1,
      paramLabel = "FILE",
      description =
          "The tree: Newick, Nexus, phyloXML or Auspice JSON. Without one, rows are cross-sectional samples.")
  @Nullable Path tree;

  @Option(
      names = "--profiles",
      order = 2,
      paramLabel = "FILE",
      description =
          "The table of features: CSV or other text, xlsx or xls, or a tool's output, or a folder with one report for each sample. Repeat it to merge tables.")
  List<Path> profiles = new ArrayList<>();

  @Option(
      names = "--independence",
      order = 20,
      paramLabel = "RULE",
      description = {
        "Which edges become pairs.",
        "compatible (default): edges to tips, and only one from a clade whose ancestor has a 1.",
        "strict: only edges that change, and only one from a clade whose ancestor has a 1 or a ?. Keeps far fewer when many cells are unknown.",
        "none: every edge. These are not independent, so the fit looks more certain than it is."
      })
  @Nullable Independence independence;

  @Option(
      names = "--features",
      order = 21,
      paramLabel = "LIST",
      description =
          "The feature columns: names, numbers from 1 and ranges, as in INH,RIF or 2-5. Default: every column of calls.")
  List<String> features = new ArrayList<>();

  @Option(
      names = "--feature-names",
      order = 22,
      paramLabel = "NAMES",
      description = "Names for the features or for all columns: a list, or a file with one a line.")
  public @Nullable String featureNames;

  @Option(
      names = "--losses",
      order = 23,
      description = "It is losses that accumulate, so swap present and absent.")
  boolean losses;

  @Mixin final CellOptions cells = new CellOptions();
  @Mixin final RowOptions rows = new RowOptions();

  @Option(
      names = "--tree-index",
      order = 40,
      paramLabel = "N",
      description = "Which tree of a file that holds several, from 1.")
  @Nullable Integer treeIndex;

  @Option(
      names = "--outgroup",
      order = 41,
      paramLabel = "TIPS",
      description = "Root on the edge that parts these tips from the rest.")
  List<String> outgroup = new ArrayList<>();

  @Option(
      names = "--midpoint",
      order = 42,
      description = "Root halfway between the two farthest tips.")
  boolean midpoint;

  @Option(
      names = "--drop-blank-tips",
      order = 43,
      description = "Leave out the tips that have no known cell. They weaken pruning.")
  boolean dropBlankTips;

  /** Returns the data, for a method that uses the whole tree or for a fit of pairs. */
  public TableInput input(Console console, boolean wholeTree) {
    check(wholeTree);
    DatasetOptions options =
        new DatasetOptions()
            .table(rows.addTo(cells.tableOptions(), console).features(features).losses(losses))
            .independence(independence == null ? Independence.COMPATIBLE : independence)
            .treeIndex(treeIndex == null ? 0 : treeIndex)
            .outgroup(outgroup)
            .midpoint(midpoint)
            .dropBlankTips(dropBlankTips);
    return new TableInput(
        tree == null ? null : cells.source(console, tree),
        profiles.stream().map(path -> cells.source(console, path)).toList(),
        options,
        console.names(featureNames));
  }

  private void check(boolean wholeTree) {
    if (independence != null && (wholeTree || tree == null)) {
      throw new InputException(
          "--independence does not apply "
              + (wholeTree ? "to infer or --method tree, which prune nothing." : "without --tree."),
          "Leave it out.");
    }
    if (treeIndex != null && treeIndex < 1) {
      throw new InputException("--tree-index is " + treeIndex + ".", "Count trees from 1.");
    }
    if (Stream.concat(profiles.stream(), Stream.ofNullable(tree))
            .filter(Console::isStandardStream)
            .count()
        > 1) {
      throw new InputException(
          "Standard input can be read only once.", "Give - for one file at most.");
    }
  }
}
