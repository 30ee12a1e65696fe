package org.accrue.pipeline.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.accrue.pipeline.input.FeatureNames;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.input.table.TableOptions;
import org.accrue.pipeline.phylogeny.Dataset;
import org.accrue.pipeline.phylogeny.DatasetOptions;
import org.accrue.pipeline.phylogeny.Independence;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that read a tree and tables. */
final class InputOptions {
  @Option(
      names = "--tree",
      order = 1,
      paramLabel = "FILE",
      description =
          "The tree: Newick, Nexus or phyloXML. Without one, rows are cross-sectional samples.")
  @Nullable Path tree;

  @Option(
      names = "--profiles",
      order = 2,
      paramLabel = "FILE",
      description =
          "The table of features: CSV or other text, xlsx or xls. Repeat it to merge tables.")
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
  @Nullable String featureNames;

  @Option(
      names = "--losses",
      order = 23,
      description = "It is losses that accumulate, so swap present and absent.")
  boolean losses;

  @Mixin final CellOptions cells = new CellOptions();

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

  /** Returns every file that {@link #read} opens, which no result may replace. */
  List<Path> paths(Console console) {
    List<Path> paths = new ArrayList<>(profiles);
    if (tree != null) {
      paths.add(tree);
    }
    if (featureNames != null) {
      FeatureNames.file(featureNames, console.workingDirectory()).ifPresent(paths::add);
    }
    return paths;
  }

  /** Reads the data, for the tree method if {@code wholeTree} and otherwise for a fit of pairs. */
  Dataset read(Console console, boolean wholeTree) {
    check(console, wholeTree);
    TableOptions table = cells.tableOptions().features(features).losses(losses);
    if (featureNames != null) {
      table.featureNames(FeatureNames.parse(featureNames, console.workingDirectory(), console));
    }
    DatasetOptions options =
        new DatasetOptions()
            .table(table)
            .independence(independence == null ? Independence.COMPATIBLE : independence)
            .wholeTree(wholeTree)
            .treeIndex(treeIndex == null ? 0 : treeIndex)
            .outgroup(outgroup)
            .midpoint(midpoint);
    InputFile treeFile = tree == null ? null : cells.read(console, tree);
    List<InputFile> tables = new ArrayList<>();
    for (Path path : profiles) {
      tables.add(cells.read(console, path));
    }
    return Dataset.read(treeFile, tables, options, console);
  }

  private void check(Console console, boolean wholeTree) {
    if (independence != null && (wholeTree || tree == null)) {
      throw new InputException(
          "--independence does not apply "
              + (wholeTree ? "to --method tree, which prunes nothing." : "without --tree."),
          "Leave it out.");
    }
    if (treeIndex != null && treeIndex < 1) {
      throw new InputException("--tree-index is " + treeIndex + ".", "Count trees from 1.");
    }
    List<Path> paths = paths(console);
    if (paths.indexOf(Path.of("-")) != paths.lastIndexOf(Path.of("-"))) {
      throw new InputException(
          "Standard input can be read only once.", "Give - for one file at most.");
    }
  }

  /** Returns a line that says what was kept. */
  static String describeKept(Dataset dataset) {
    String pairs = Wording.count(dataset.observations().size(), "pair");
    String features = Wording.count(dataset.features().size(), "feature");
    return dataset.pruning().isEmpty()
        ? "Kept " + pairs + " of " + features + ", one for each sample."
        : "Kept "
            + pairs
            + " of "
            + features
            + ", from "
            + dataset.matched()
            + " of "
            + dataset.tips()
            + " tips.";
  }
}
