package org.accrue.pipeline.job.step;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Wording;

/** Finds the features that an option names. */
public final class NamedFeatures {
  private NamedFeatures() {}

  /** Takes names, lists of them joined by commas, or {@code all}, and refuses any other. */
  public static Set<Integer> of(List<String> items, List<String> features, String option) {
    Set<Integer> named = new TreeSet<>();
    for (String item : items) {
      // A name can hold a comma.
      for (String name :
          features.contains(item)
              ? List.of(item)
              : Splitter.on(',').trimResults().splitToList(item)) {
        List<Integer> found =
            IntStream.range(0, features.size())
                .filter(
                    at ->
                        features.contains(name)
                            ? features.get(at).equals(name)
                            : name.equalsIgnoreCase("all")
                                || features.get(at).equalsIgnoreCase(name))
                .boxed()
                .toList();
        if (found.isEmpty() || (found.size() > 1 && !name.equalsIgnoreCase("all"))) {
          throw new InputException(
              option + " names " + Wording.quote(name) + ", which is not a feature.",
              "Choose from: " + Wording.list(features, 40) + ".");
        }
        named.addAll(found);
      }
    }
    return named;
  }
}
