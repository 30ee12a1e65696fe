package org.accrue.pipeline.input.tree;

import static org.accrue.pipeline.input.Wording.quote;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Limits;
import org.accrue.pipeline.input.Names;
import org.accrue.pipeline.input.Notice;

/** Gathers the {@code binary_characters} of a phylogeny's tips into patterns. */
final class BinaryCharacters {
  /** One clade's calls, by the order in which the features first appeared. */
  static final class Calls {
    final BitSet present = new BitSet();
    final BitSet absent = new BitSet();
  }

  private final String file;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> declared = new ArrayList<>();
  private final Map<String, Calls> tips = new LinkedHashMap<>();
  private boolean listsAbsences;

  BinaryCharacters(String file) {
    this.file = file;
  }

  /** Notes a feature that accrue's own output names, so that its order survives. */
  void declare(String feature) {
    declared.add(feature);
    number(feature);
  }

  private int number(String feature) {
    numbers.putIfAbsent(feature, numbers.size());
    Limits.checkFeatures(numbers.size(), file);
    return numbers.getOrDefault(feature, 0);
  }

  void call(Calls calls, String list, String feature) {
    if (list.equals("present") || list.equals("gained")) {
      calls.present.set(number(feature));
    } else if (list.equals("absent") || list.equals("lost")) {
      calls.absent.set(number(feature));
      listsAbsences |= list.equals("absent");
    }
  }

  void addTip(String name, Calls calls) {
    if (calls.present.intersects(calls.absent)) {
      throw new InputException(
          file, "Tip " + quote(name) + " has a character both present and absent.", "Keep one.");
    }
    tips.put(name, calls);
    if (tips.size() % 4096 == 0) {
      Limits.checkHeap(tips.size() * (1000L + numbers.size()), file, "The binary characters");
    }
  }

  TreeFile attachTo(Tree tree, TreeFile.Root root, Consumer<Notice> notices) {
    if (numbers.isEmpty() || tips.isEmpty()) {
      return new TreeFile(tree, root, List.of(), Map.of());
    }
    List<String> features = new ArrayList<>(declared);
    if (declared.size() != numbers.size() || !numbers.keySet().equals(Set.copyOf(declared))) {
      features = numbers.keySet().stream().sorted(Names::compare).toList();
    }
    // forester and its kin write only what is present.
    boolean unlistedIsAbsent = declared.isEmpty() && !listsAbsences;
    if (unlistedIsAbsent) {
      notices.accept(
          new Notice(
              Notice.Kind.DOUBTFUL_SYNTAX,
              file
                  + " lists no <absent> characters, so one that a tip does not list is absent."
                  + " To have unknown cells, list the absent ones or give --profiles."));
    }
    int[] order = features.stream().mapToInt(this::number).toArray();
    Map<String, Pattern> patterns = new LinkedHashMap<>();
    StringBuilder text = new StringBuilder();
    for (Map.Entry<String, Calls> tip : tips.entrySet()) {
      text.setLength(0);
      for (int number : order) {
        boolean absent = unlistedIsAbsent || tip.getValue().absent.get(number);
        text.append(tip.getValue().present.get(number) ? '1' : absent ? '0' : '?');
      }
      patterns.put(tip.getKey(), Pattern.of(text));
    }
    return new TreeFile(tree, root, List.copyOf(features), patterns);
  }
}
