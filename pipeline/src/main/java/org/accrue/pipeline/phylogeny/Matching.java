package org.accrue.pipeline.phylogeny;

import static java.util.stream.Collectors.toSet;
import static org.accrue.pipeline.input.Wording.count;
import static org.accrue.pipeline.input.Wording.list;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Names;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.input.table.calls.Profile;
import org.accrue.pipeline.input.table.calls.Profiles;

/** Gives rows to tips, or without a tree to samples, and accounts for what is left over. */
final class Matching {
  private static final String CHOOSE_UNLISTED =
      "Give --unlisted absent if they were examined and had nothing, or --unlisted unknown if they were not examined.";

  private Matching() {}

  /** Returns the merged profile of every tip that has a row, by tip name. */
  static Map<String, Profile> toTips(
      List<String> tips, String treeFile, Profiles profiles, Consumer<Notice> notices) {
    TipIndex index = new TipIndex(tips);
    Merger merger = new Merger(profiles.features());
    Exclusions excluded = new Exclusions(profiles.selection().exclude());
    BitSet dropped = new BitSet();
    for (int tip = 0; tip < tips.size(); tip++) {
      dropped.set(tip, excluded.has(tips.get(tip)));
    }
    Set<String> strays = new TreeSet<>(Names::compare);
    int strayRows = 0;
    BitSet called = new BitSet();
    for (Profiles.Rows table : profiles.tables()) {
      int[] matches = index.match(table.ids());
      BitSet listed = new BitSet();
      List<String> loosely = new ArrayList<>();
      for (int row = 0; row < matches.length; row++) {
        String id = table.ids().get(row);
        int tip = matches[row];
        boolean unwanted = excluded.has(id);
        if (tip >= 0) {
          listed.set(tip);
          dropped.set(tip, dropped.get(tip) || unwanted);
          merger.add(tips.get(tip), table.profiles().get(row));
          if (index.isLoosely(id, tip)) {
            loosely.add(id + " as " + tips.get(tip));
          }
        } else if (!unwanted) {
          strays.add(id);
          strayRows++;
        }
      }
      if (listed.isEmpty()) {
        throw tooFew("No row matches", tips, treeFile, table);
      }
      if (!loosely.isEmpty()) {
        notices.accept(
            new Notice(
                Notice.Kind.UNDERSTOOD,
                table.source()
                    + ": Matched "
                    + count(loosely.size(), "id")
                    + " without letter case, folders or suffixes: "
                    + list(loosely, 3)
                    + "."));
      }
      listed.or(dropped);
      if (table.withoutHits().isPresent()) {
        addUnlisted(
            IntStream.range(0, tips.size())
                .filter(tip -> !listed.get(tip))
                .mapToObj(tips::get)
                .toList(),
            "tip",
            table,
            profiles,
            merger,
            notices);
        called.set(0, tips.size());
      } else if (!table.hasOnlyGroups()) {
        called.or(listed);
      }
    }
    Map<String, Profile> matched = merger.finish(notices);
    IntStream.range(0, tips.size())
        .filter(tip -> dropped.get(tip) || !called.get(tip))
        .forEach(tip -> matched.remove(tips.get(tip)));
    excluded.report(notices);
    if (matched.size() < 2) {
      throw tooFew("Only one name matches", tips, treeFile, profiles.tables().get(0));
    }
    List<String> bare = new ArrayList<>();
    for (String tip : matched.size() == tips.size() ? List.<String>of() : tips) {
      if (!matched.containsKey(tip) && !dropped.get(index.find(tip))) {
        bare.add(tip);
      }
    }
    warnOfLeftovers(bare, List.copyOf(strays), strayRows, notices);
    return matched;
  }

  /** A list of hits cannot say whether a sample that it lacks had none, or was never examined. */
  private static void addUnlisted(
      List<String> unlisted,
      String noun,
      Profiles.Rows table,
      Profiles profiles,
      Merger merger,
      Consumer<Notice> notices) {
    if (unlisted.isEmpty()) {
      return;
    }
    Boolean meaning = profiles.selection().unlistedAbsent();
    String named =
        count(unlisted.size(), noun)
            + " with no hit ("
            + NearMisses.list(unlisted, table.ids())
            + ")";
    if (meaning == null) {
      throw new InputException(
          table.source(), "The list cannot show what to make of " + named + ".", CHOOSE_UNLISTED);
    }
    boolean absent = Boolean.TRUE.equals(meaning);
    Profile profile =
        absent
            ? table.withoutHits().orElseThrow()
            : new Profile(Pattern.of("?".repeat(profiles.features().size())), Map.of());
    unlisted.forEach(tip -> merger.add(tip, profile));
    notices.accept(
        new Notice(
            Notice.Kind.UNDERSTOOD,
            table.source()
                + ": Took "
                + named
                + " as "
                + (absent ? "having none of its features." : "unknown.")));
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
                  + " with no tip"
                  + (rows == ids.size() ? ": " : ", of " + count(ids.size(), "sample") + ": ")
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
        "Spell the names alike in both files, choose their column with --id-column, or cut the ids down with --id-pattern.");
  }

  /** Without a tree, only another table can name the samples that a list of hits lacks. */
  private static void addUnlistedSamples(
      Profiles profiles, Merger merger, Consumer<Notice> notices) {
    for (Profiles.Rows table : profiles.tables()) {
      if (table.withoutHits().isEmpty()) {
        continue;
      }
      List<String> unlisted =
          Sets.difference(merger.names(), Set.copyOf(table.ids())).stream()
              .sorted(Names::compare)
              .toList();
      if (!unlisted.isEmpty() && spellsIdsOtherwise(table, unlisted, profiles)) {
        notices.accept(
            new Notice(
                Notice.Kind.DOUBTFUL_ROWS,
                table.source()
                    + " seems to spell ids otherwise than another table, so "
                    + count(unlisted.size(), "sample")
                    + " with no hit had to stay unknown: "
                    + NearMisses.list(unlisted, table.ids())
                    + ". Without a tree ids must be equal; --id-pattern can cut them down."));
      } else if (profiles.selection().unlistedAbsent() != null) {
        addUnlisted(unlisted, "sample", table, profiles, merger, notices);
      } else if (!unlisted.isEmpty()) {
        notices.accept(
            new Notice(
                Notice.Kind.DOUBTFUL_ROWS,
                table.source()
                    + ": Took "
                    + count(unlisted.size(), "sample")
                    + " with no hit as unknown. "
                    + CHOOSE_UNLISTED));
      }
    }
  }

  /**
   * Returns whether a table shares no id with another, or nearly has one of those that it lacks.
   */
  private static boolean spellsIdsOtherwise(
      Profiles.Rows table, List<String> unlisted, Profiles profiles) {
    Set<String> listed = Set.copyOf(table.ids());
    Set<String> stems = listed.stream().map(Names::bareKey).collect(toSet());
    return unlisted.stream().map(Names::bareKey).anyMatch(stems::contains)
        || profiles.tables().stream()
            .filter(other -> !other.source().equals(table.source()))
            .allMatch(other -> Collections.disjoint(listed, other.ids()));
  }

  private static void dropThoseWithOnlyAGroup(
      Map<String, Profile> byId, Profiles profiles, Consumer<Notice> notices) {
    if (profiles.tables().stream().noneMatch(Profiles.Rows::hasOnlyGroups)) {
      return;
    }
    Set<String> bare = new TreeSet<>(Names::compare);
    bare.addAll(Maps.filterValues(byId, Profile::isBlank).keySet());
    profiles.tables().stream()
        .filter(table -> !table.hasOnlyGroups())
        .forEach(table -> table.ids().forEach(bare::remove));
    if (!bare.isEmpty() && bare.size() < byId.size()) {
      bare.forEach(byId::remove);
      notices.accept(
          new Notice(
              Notice.Kind.UNMATCHED_ROWS,
              "Left out "
                  + count(bare.size(), "sample")
                  + " with a group and no row of calls: "
                  + list(bare)
                  + "."));
    }
  }

  /** Returns cross-sectional samples: merged and ordered by id, or without ids in file order. */
  static List<Map.Entry<String, Profile>> toSamples(Profiles profiles, Consumer<Notice> notices) {
    List<Map.Entry<String, Profile>> samples = new ArrayList<>();
    Exclusions excluded = new Exclusions(profiles.selection().exclude());
    Merger merger = new Merger(profiles.features());
    for (Profiles.Rows table : profiles.tables()) {
      if (table.ids().isEmpty() && profiles.tables().size() > 1) {
        throw new InputException(
            table.source(),
            "The table has no column of ids by which to merge it with another.",
            "Choose one with --id-column, or put all the rows in one table.");
      }
      for (int row = 0; row < table.profiles().size(); row++) {
        if (!table.ids().isEmpty() && excluded.has(table.ids().get(row))) {
          continue;
        }
        if (table.ids().isEmpty() || table.ids().get(row).isEmpty()) {
          samples.add(Map.entry("row" + (row + 1), table.profiles().get(row)));
        } else {
          merger.add(table.ids().get(row), table.profiles().get(row));
        }
      }
    }
    addUnlistedSamples(profiles, merger, notices);
    Map<String, Profile> byId = merger.finish(notices);
    dropThoseWithOnlyAGroup(byId, profiles, notices);
    excluded.report(notices);
    if (samples.isEmpty() && byId.isEmpty()) {
      throw new InputException("--exclude leaves no sample.", "Exclude fewer.");
    }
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
