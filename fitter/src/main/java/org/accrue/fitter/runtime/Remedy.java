package org.accrue.fitter.runtime;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * What the user could do about a refusal.
 *
 * @param text words with a {@code %s} where each control is named
 * @param controls what the user could change, in the order of the text
 */
public record Remedy(String text, List<Control> controls) implements Serializable {
  /** Takes words with a {@code %s} for each control. */
  public static Remedy of(String text, Control... controls) {
    return new Remedy(text, List.of(controls));
  }

  /** Returns these words followed by more. */
  public Remedy then(Remedy more) {
    List<Control> all = new ArrayList<>(controls);
    all.addAll(more.controls);
    return new Remedy(text + more.text, List.copyOf(all));
  }

  /** Returns the words with a name for each control. */
  public String worded(Function<Control, String> names) {
    StringBuilder words = new StringBuilder(text);
    int from = 0;
    for (Control control : controls) {
      from = words.indexOf("%s", from);
      words.replace(from, from + 2, names.apply(control));
    }
    return words.toString();
  }
}
