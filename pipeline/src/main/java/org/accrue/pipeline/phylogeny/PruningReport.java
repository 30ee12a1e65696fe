package org.accrue.pipeline.phylogeny;

import static org.accrue.pipeline.input.Wording.count;
import static org.accrue.pipeline.input.Wording.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.input.tree.Tree;

/** Warns when pruning leaves too little to fit, and says where the rest went. */
final class PruningReport {
  /** Fewer pairs than this are few if pruning took half the tips; so is under one in five. */
  private static final int FEW_PAIRS = 20;

  private static final int TIPS_PER_PAIR = 5;
  private static final int CLADES_SHOWN = 3;

  private PruningReport() {}

  static void send(
      Pruning pruning, int pairs, int tips, List<String> features, Consumer<Notice> notices) {
    if (pairs == 0) {
      throw new InputException(
          "Nothing is left after pruning: no tip differs from its parent.",
          "Use --independence compatible or 'accrue infer', and check that the features vary.");
    }
    if (pruning.rule() == Independence.NONE) {
      notices.accept(
          new Notice(
              Notice.Kind.DEPENDENT_PAIRS,
              "With --independence none the observations are not independent, so the fit will look"
                  + " more certain than it is."));
    } else if ((pairs < FEW_PAIRS && 2 * pairs <= tips) || (long) pairs * TIPS_PER_PAIR < tips) {
      notices.accept(
          new Notice(
              Notice.Kind.FEW_PAIRS,
              "Pruning leaves few pairs: "
                  + pairs
                  + " from "
                  + count(tips, "tip")
                  + "."
                  + losses(pruning, features)
                  + " 'accrue infer' uses every tip."));
    }
  }

  private static String losses(Pruning pruning, List<String> features) {
    Tree tree = pruning.states().tree();
    int[] absorbed = new int[tree.size()];
    List<Integer> clades = new ArrayList<>();
    for (int node = 1; node < tree.size(); node++) {
      if (pruning.clade(node) >= 0 && absorbed[pruning.clade(node)]++ == 0) {
        clades.add(pruning.clade(node));
      }
    }
    clades.sort((first, second) -> absorbed[second] - absorbed[first]);
    StringBuilder text = new StringBuilder();
    for (int clade : clades.subList(0, Math.min(CLADES_SHOWN, clades.size()))) {
      List<String> shared =
          pruning.states().pattern(clade).ones().stream().mapToObj(features::get).toList();
      text.append(" The clade at ").append(clade == 0 ? "the root" : plain(tree.name(clade)));
      text.append(
          shared.isEmpty()
              ? ", which may share a feature,"
              : ", which shares " + Wording.list(shared, 4) + ",");
      text.append(" absorbed ").append(count(absorbed[clade], "tip")).append('.');
    }
    if (clades.size() > CLADES_SHOWN) {
      text.append(" edges.tsv has ")
          .append(count(clades.size() - CLADES_SHOWN, "more such clade"))
          .append('.');
    }
    int unchanged = pruning.counts().getOrDefault(Verdict.UNCHANGED, 0);
    if (unchanged > 0) {
      text.append(" Left out for showing no change: ").append(count(unchanged, "tip")).append('.');
    }
    if (absorbed[0] > 0) {
      text.append(" Leaving out a feature that every tip has would keep more.");
    }
    return text.toString();
  }
}
