package org.accrue.pipeline.phylogeny;

import static org.accrue.pipeline.input.Wording.count;
import static org.accrue.pipeline.input.Wording.list;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Names;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.input.table.Profile;
import org.accrue.pipeline.input.table.Profiles;

/** Gives rows to tips, or without a tree to samples, and accounts for what is left over. */
final class Matching {
  private Matching() {}

  /** Returns the merged profile of every tip that has a row, by tip name. */
  static Map<String, Profile> toTips(
      List<String> tips, String treeFile, Profiles profiles, Consumer<Notice> notices) {
    TipIndex index = new TipIndex(tips);
    Merger merger = new Merger(profiles.features());
    Set<String> strays = new TreeSet<>(Names::compare);
    int strayRows = 0;
    for (Profiles.Rows table : profiles.tables()) {
      int[] matches = index.match(table.ids());
      int matched = 0;
      for (int row = 0; row < matches.length; row++) {
        if (matches[row] >= 0) {
          merger.add(tips.get(matches[row]), table.profiles().get(row));
          matched++;
        } else {
          strays.add(table.ids().get(row));
          strayRows++;
        }
      }
      if (matched == 0) {
        throw tooFew("No row matches", tips, treeFile, table);
      }
    }
    Map<String, Profile> matched = merger.finish(notices);
    if (matched.size() < 2) {
      throw tooFew("Only one name matches", tips, treeFile, profiles.tables().get(0));
    }
    List<String> bare = new ArrayList<>();
    for (String tip : matched.size() == tips.size() ? List.<String>of() : tips) {
      if (!matched.containsKey(tip)) {
        bare.add(tip);
      }
    }
    warnOfLeftovers(bare, List.copyOf(strays), strayRows, notices);
    return matched;
  }

  private static void warnOfLeftovers(
      List<String> tips, List<String> ids, int rows, Consumer<Notice> notices) {
    if (!tips.isEmpty()) {
      tips.sort(Names::compare);
      notices.accept(
          new Notice(
              Notice.Kind.UNMATCHED_TIPS,
              "Left out "
                  + count(tips.size(), "tip")
                  + " with no row: "
                  + NearMisses.list(tips, ids)
                  + "."));
    }
    if (!ids.isEmpty()) {
      notices.accept(
          new Notice(
              Notice.Kind.UNMATCHED_ROWS,
              "Left out "
                  + count(rows, "row")
                  + " with no tip: "
                  + NearMisses.list(ids, tips)
                  + "."));
    }
  }

  private static InputException tooFew(
      String cause, List<String> tips, String treeFile, Profiles.Rows table) {
    String ids =
        table.ids().isEmpty()
            ? "The table has no column of names."
            : "The table has " + NearMisses.list(table.ids(), tips) + ".";
    return new InputException(
        table.source(),
        cause
            + " a tip of "
            + treeFile
            + ", and two are needed. The tree has "
            + list(tips, 5)
            + ". "
            + ids,
        "Spell the names alike in both files, or choose their column with --id-column.");
  }

  /** Returns cross-sectional samples: merged and ordered by id, or without ids in file order. */
  static List<Map.Entry<String, Profile>> toSamples(Profiles profiles, Consumer<Notice> notices) {
    List<Map.Entry<String, Profile>> samples = new ArrayList<>();
    Merger merger = new Merger(profiles.features());
    for (Profiles.Rows table : profiles.tables()) {
      if (table.ids().isEmpty() && profiles.tables().size() > 1) {
        throw new InputException(
            table.source(),
            "The table has no column of ids by which to merge it with another.",
            "Choose one with --id-column, or put all the rows in one table.");
      }
      for (int row = 0; row < table.profiles().size(); row++) {
        if (table.ids().isEmpty() || table.ids().get(row).isEmpty()) {
          samples.add(Map.entry("row" + (row + 1), table.profiles().get(row)));
        } else {
          merger.add(table.ids().get(row), table.profiles().get(row));
        }
      }
    }
    Map<String, Profile> byId = merger.finish(notices);
    List<String> ids = new ArrayList<>(byId.keySet());
    ids.sort(Names::compare);
    List<String> blank = new ArrayList<>();
    for (String id : ids) {
      Profile sample = Objects.requireNonNull(byId.get(id));
      samples.add(Map.entry(id, sample));
      if (sample.pattern().countUnknown() == sample.pattern().length()) {
        blank.add(id);
      }
    }
    // No tree can show that such a row is a note and not a sample.
    if (!blank.isEmpty()) {
      notices.accept(
          new Notice(
              Notice.Kind.DOUBTFUL_ROWS,
              "Kept "
                  + count(blank.size(), "sample")
                  + " with no known cell: "
                  + list(blank)
                  + ". Remove any that is only a note."));
    }
    return samples;
  }
}
