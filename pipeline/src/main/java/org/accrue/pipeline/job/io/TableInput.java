package org.accrue.pipeline.job.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.phylogeny.Dataset;
import org.accrue.pipeline.phylogeny.DatasetOptions;
import org.jspecify.annotations.Nullable;

/**
 * Tables of calls, with or without a tree.
 *
 * @param tree the tree, or null if the rows are independent samples
 * @param tables the tables, which a tree file that carries its own characters can do without
 * @param options how to read and prune. The job decides whether the whole tree is used
 * @param names names for the features, in place of any in the options
 */
public record TableInput(
    @Nullable Source tree, List<Source> tables, DatasetOptions options, NameList names)
    implements JobInput {
  /** Copies the list. */
  public TableInput {
    tables = List.copyOf(tables);
  }

  /** Returns a tree, or null for none, and one table, with the default options. */
  public static TableInput of(@Nullable Path tree, Path table) {
    return new TableInput(
        tree == null ? null : Source.of(tree),
        List.of(Source.of(table)),
        new DatasetOptions(),
        NameList.NONE);
  }

  @Override
  public List<Path> paths() {
    List<Path> paths = new ArrayList<>(names.paths());
    tables.forEach(table -> paths.addAll(table.paths()));
    if (tree != null) {
      paths.addAll(tree.paths());
    }
    return paths;
  }

  /**
   * Reads and matches the data.
   *
   * @param wholeTree whether every edge is kept and cells may hold probabilities
   * @throws org.accrue.pipeline.input.InputException if a file or an option is refused
   */
  public Dataset read(boolean wholeTree, Consumer<Notice> notices) {
    DatasetOptions own = options.copy().wholeTree(wholeTree);
    if (!names.isEmpty()) {
      own.table().featureNames(names.read(notices));
    }
    InputFile treeFile = tree == null ? null : tree.read();
    return Dataset.read(
        treeFile,
        tables.stream().flatMap(table -> table.readAll().stream()).toList(),
        own,
        notices);
  }
}
