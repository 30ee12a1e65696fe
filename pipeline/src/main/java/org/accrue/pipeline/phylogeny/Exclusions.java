package org.accrue.pipeline.phylogeny;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.input.Wording;

/** The names of {@code --exclude}, matched as ids are to tips. */
final class Exclusions {
  private final List<String> names;
  private final TipIndex index;

  /** By the place of a name in the list, the samples that it matched. */
  private final Map<Integer, Set<String>> matched = new HashMap<>();

  Exclusions(List<String> names) {
    this.names = names.stream().distinct().toList();
    index = new TipIndex(this.names);
  }

  boolean has(String sample) {
    int place = names.isEmpty() ? -1 : index.find(sample);
    if (place >= 0) {
      matched.computeIfAbsent(place, unused -> new TreeSet<>()).add(sample);
    }
    return place >= 0;
  }

  /** Says what was left out, and warns of any name that matched nothing. */
  void report(Consumer<Notice> notices) {
    List<String> unused =
        IntStream.range(0, names.size())
            .filter(place -> !matched.containsKey(place))
            .mapToObj(names::get)
            .toList();
    if (!matched.isEmpty()) {
      notices.accept(
          new Notice(
              Notice.Kind.UNDERSTOOD,
              "Excluded: "
                  + Wording.list(matched.values().stream().flatMap(Set::stream).toList())
                  + "."));
    }
    if (!unused.isEmpty()) {
      notices.accept(
          new Notice(
              Notice.Kind.UNMATCHED_ROWS,
              "--exclude names no sample with: " + Wording.list(unused) + "."));
    }
  }
}
