package org.accrue.pipeline.phylogeny;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.input.table.calls.Profile;
import org.accrue.pipeline.input.tree.Tree;

/** Tips with no known cell. Each turns its ancestors' 1s into unknowns, which pruning lets pass. */
final class BlankTips {
  private BlankTips() {}

  private static boolean isBlank(Pattern calls) {
    return calls.countUnknown() == calls.length();
  }

  static void drop(Map<String, Profile> tips, Consumer<Notice> notices) {
    int before = tips.size();
    tips.values().removeIf(Profile::isBlank);
    if (tips.size() < 2) {
      throw new InputException(
          "Fewer than two tips have a known cell.", "Check the table and --features.");
    }
    notices.accept(
        new Notice(
            Notice.Kind.UNDERSTOOD,
            "Left out " + Wording.count(before - tips.size(), "tip") + " with no known cell."));
  }

  /** Warns if pruning would keep other tips were it not for the blank ones. */
  static void warn(Pruning pruning, Consumer<Notice> notices) {
    Reconstruction states = pruning.states();
    Tree tree = states.tree();
    Map<String, Pattern> known = new HashMap<>();
    int[] tips = IntStream.range(0, tree.size()).filter(tree::isTip).toArray();
    int blank = (int) IntStream.of(tips).filter(tip -> isBlank(states.pattern(tip))).count();
    if (blank == 0 || tips.length - blank < 2 || pruning.rule() == Independence.NONE) {
      return;
    }
    for (int tip : tips) {
      if (!isBlank(states.pattern(tip))) {
        known.put(tree.name(tip), states.pattern(tip));
      }
    }
    Tree rest = Restriction.keep(tree, tip -> known.containsKey(tree.name(tip)));
    Set<String> with = kept(pruning);
    Set<String> without =
        kept(
            Pruning.of(
                Reconstruction.of(rest, tip -> requireNonNull(known.get(rest.name(tip)))),
                pruning.rule()));
    if (!with.equals(without)) {
      notices.accept(
          new Notice(
              Notice.Kind.BLANK_TIPS,
              "Tips with no known cell ("
                  + blank
                  + ") hide what their ancestors had, and so change what pruning keeps: "
                  + with.size()
                  + " of the other tips, against "
                  + without.size()
                  + " with --drop-blank-tips."));
    }
  }

  private static Set<String> kept(Pruning pruning) {
    Tree tree = pruning.states().tree();
    return IntStream.range(1, tree.size())
        .filter(
            node ->
                tree.isTip(node)
                    && pruning.verdict(node) == Verdict.KEPT
                    && !isBlank(pruning.states().pattern(node)))
        .mapToObj(tree::name)
        .collect(Collectors.toSet());
  }
}
