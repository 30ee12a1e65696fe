package org.accrue.pipeline.input.table.tool;

import java.util.Map;
import java.util.function.Predicate;

/**
 * A tool's words for calls. The user's own come before them, and the built-in ones after.
 *
 * @param words in lower case, each with its call: 0, 1 or ?
 * @param found which other cells say what was found, and so mean present
 */
public record Dialect(Map<String, Character> words, Predicate<String> found) {
  /** Takes whether every other cell means present, or none. */
  Dialect(Map<String, Character> words, boolean othersPresent) {
    this(words, cell -> othersPresent);
  }

  public static final Dialect PLAIN = new Dialect(Map.of(), false);
}
