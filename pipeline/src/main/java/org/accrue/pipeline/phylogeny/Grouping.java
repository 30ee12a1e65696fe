package org.accrue.pipeline.phylogeny;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.accrue.fitter.history.TipGroups;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Names;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.input.Wording;

/** The groups of a data set, commonest first. Effects are measured against that one. */
public final class Grouping {
  private static final int MOST_GROUPS = 100;

  /** A group with fewer tips can show little but its prior. */
  private static final int FEW_TIPS = 10;

  private final Multiset<String> sizes;
  private final List<String> names;

  /** Counts the groups of a column, refusing one that cannot be used to compare them. */
  public Grouping(WholeTree tree, String column, Consumer<Notice> notices) {
    // A sample with no known cell says nothing of its group's rates.
    sizes = HashMultiset.create(tree.groupsWithCalls());
    int unknown = sizes.setCount("", 0);
    names =
        sizes.elementSet().stream()
            .sorted(
                Comparator.<String>comparingInt(name -> -sizes.count(name))
                    .thenComparing(Names::compare))
            .toList();
    check("--group " + Wording.quote(column));

    notices.accept(
        new Notice(
            Notice.Kind.UNDERSTOOD,
            "Groups: "
                + Wording.list(
                    names.stream().map(name -> name + " (" + sizes.count(name) + ")").toList(), 12)
                + (unknown == 0
                    ? "."
                    : ". The group of "
                        + Wording.count(unknown, "sample")
                        + " is blank or a word such as NA, and is inferred.")
                + " The main tables are those of "
                + Wording.plain(names.get(0))
                + ", with which the others are compared."));
    warn(
        notices,
        "These groups have under " + FEW_TIPS + " samples, so little can be learnt of them",
        name -> sizes.count(name) < FEW_TIPS);
    Multiset<String> folded =
        HashMultiset.create(names.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList());
    warn(
        notices,
        "These groups differ only in letter case, and were kept apart",
        name -> folded.count(name.toLowerCase(Locale.ROOT)) > 1);
  }

  private void check(String option) {
    if (names.size() < 2) {
      throw new InputException(
          option
              + (names.isEmpty()
                  ? " has no value"
                  : " has only one value, " + Wording.quote(names.get(0)) + ",")
              + " among the samples that have a known cell.",
          "Choose a column with two or more values, or leave the option out.");
    }
    if (names.size() == sizes.size() || names.size() > MOST_GROUPS) {
      throw new InputException(
          option
              + (names.size() == sizes.size()
                  ? " has another value for every sample."
                  : " has " + names.size() + " values, and the most is " + MOST_GROUPS + "."),
          "Choose a column that many samples share a value of, such as a lineage or a region.");
    }
  }

  private void warn(Consumer<Notice> notices, String text, Predicate<String> doubtful) {
    List<String> some = names.stream().filter(doubtful).toList();
    if (!some.isEmpty()) {
      notices.accept(
          new Notice(Notice.Kind.DOUBTFUL_GROUPS, text + ": " + Wording.list(some) + "."));
    }
  }

  public List<String> names() {
    return names;
  }

  /** Returns the number of a group's tips that have a known cell. */
  public int size(String name) {
    return sizes.count(name);
  }

  /** Returns the groups of a tree that has the same tips. */
  public TipGroups of(WholeTree tree) {
    return new TipGroups(names.size(), tip -> names.indexOf(tree.groups().get(tip)));
  }
}
