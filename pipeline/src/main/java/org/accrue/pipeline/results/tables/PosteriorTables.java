package org.accrue.pipeline.results.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.accrue.fitter.posterior.Link;
import org.accrue.fitter.posterior.Posterior;
import org.accrue.fitter.posterior.TreeShare;
import org.accrue.pipeline.format.Numbers;
import org.accrue.pipeline.format.TsvWriter;
import org.accrue.pipeline.results.folder.StagedFolder;

/** The tables of a posterior on pathways and on pairs of features, as listed in docs/outputs.md. */
public final class PosteriorTables {
  private PosteriorTables() {}

  /** Stages the tables. */
  public static void write(List<String> features, Posterior posterior, StagedFolder folder)
      throws IOException {
    new PathwayTables(features, posterior)
        .write(
            folder,
            posterior.intervals(),
            new PathwayTables.More<>(
                List.of("mc_error", "rhat", "ess"),
                pair -> new Cells().add(posterior.mixing(pair.get(0), pair.get(1))).list()),
            new PathwayTables.More<>(
                List.of("probability"),
                effect ->
                    List.of(
                        Numbers.rounded(
                            effect.given().isEmpty()
                                ? Double.NaN
                                : posterior.signProbability(effect)))));
    writeLinks(features, posterior, folder);
  }

  /**
   * Stages how much of each precedence's uncertainty comes from the tree, given two trees or more.
   */
  public static void writeTrees(List<String> features, Posterior posterior, StagedFolder folder)
      throws IOException {
    try (TsvWriter table =
        folder.table(
            "trees.tsv", "first", "second", "share_from_tree", "lowest", "highest", "tree_error")) {
      for (Link pair : posterior.links()) {
        TreeShare share = TreeShare.ofPrecedence(posterior, pair.first(), pair.second());
        table.row(
            new Cells(features.get(pair.first()), features.get(pair.second()))
                .add(share.share())
                .add(share.lowest())
                .add(share.highest())
                .add(share.error())
                .list());
      }
    }
  }

  private static void writeLinks(List<String> features, Posterior posterior, StagedFolder folder)
      throws IOException {
    List<Link> links =
        posterior.links().stream()
            .sorted(Comparator.comparingDouble(link -> -link.probability()))
            .toList();
    try (TsvWriter table =
        folder.table(
            "links.tsv",
            "first",
            "second",
            "probability",
            "kind",
            "first_to_second",
            "second_to_first",
            "kind_probability",
            "mc_error",
            "rhat",
            "ess")) {
      for (Link link : links) {
        List<String> cells =
            new ArrayList<>(
                List.of(
                    features.get(link.first()),
                    features.get(link.second()),
                    Numbers.rounded(link.probability()),
                    link.probability() == 0 ? "NA" : link.promotes() ? "promotes" : "inhibits",
                    Numbers.rounded(link.firstToSecond()),
                    Numbers.rounded(link.secondToFirst()),
                    Numbers.rounded(link.kindProbability())));
        cells.addAll(new Cells().add(link.mixing()).list());
        table.row(cells);
      }
    }
  }
}
