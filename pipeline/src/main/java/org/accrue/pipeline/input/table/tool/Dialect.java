package org.accrue.pipeline.input.table.tool;

import java.util.Map;

/**
 * A tool's words for calls. The user's own come before them, and the built-in ones after.
 *
 * @param words in lower case, each with its call: 0, 1 or ?
 * @param othersPresent whether any other text names what was found, and so means present
 */
public record Dialect(Map<String, Character> words, boolean othersPresent) {
  public static final Dialect PLAIN = new Dialect(Map.of(), false);
}
