package org.accrue.pipeline.input.table.tool;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names of a table's columns, found in any letter case and with or without a leading #. */
public final class Header {
  private final List<String> names;
  private final List<String> keys;

  public Header(List<String> names) {
    this.names = names;
    keys = names.stream().map(Header::key).toList();
  }

  /** Returns a name in lower case, with spaces for underscores, and without a leading #. */
  public static String key(String name) {
    return name.substring(name.startsWith("#") ? 1 : 0)
        .strip()
        .replace('_', ' ')
        .toLowerCase(Locale.ROOT);
  }

  public List<String> names() {
    return names;
  }

  /** Returns the column of the first of some names that the table has, or -1. */
  public int find(String... spellings) {
    return Stream.of(spellings)
        .mapToInt(name -> keys.indexOf(key(name)))
        .filter(column -> column >= 0)
        .findFirst()
        .orElse(-1);
  }

  boolean hasAll(String... wanted) {
    return Stream.of(wanted).allMatch(name -> find(name) >= 0);
  }

  /** Returns the columns from one on whose names pass a test. */
  List<Integer> columns(int from, Predicate<String> wanted) {
    return IntStream.range(from, names.size())
        .filter(column -> !names.get(column).isEmpty() && wanted.test(names.get(column)))
        .boxed()
        .toList();
  }
}
