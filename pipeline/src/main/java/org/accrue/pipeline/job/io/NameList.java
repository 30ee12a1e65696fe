package org.accrue.pipeline.job.io;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.accrue.pipeline.input.FeatureNames;
import org.accrue.pipeline.input.Notice;
import org.jspecify.annotations.Nullable;

/** Names for features, given directly or in a file. */
public final class NameList {
  /** No names, so that those of the data are used. */
  public static final NameList NONE = new NameList(List.of(), null);

  private final List<String> names;
  private final @Nullable Source file;

  private NameList(List<String> names, @Nullable Source file) {
    this.names = names;
    this.file = file;
  }

  /**
   * Takes names in order.
   *
   * @throws org.accrue.pipeline.input.InputException if there is none, or one is empty, repeated or
   *     holds a control code
   */
  public static NameList of(List<String> names) {
    return new NameList(FeatureNames.checked(names, "--feature-names"), null);
  }

  /** Takes a file with one name a line, or with one line of names between tabs or commas. */
  public static NameList in(Source file) {
    return new NameList(List.of(), file);
  }

  /** Returns whether no names were given. */
  public boolean isEmpty() {
    return names.isEmpty() && file == null;
  }

  /** Returns the file, if there is one. */
  public List<Path> paths() {
    return file == null ? List.of() : file.paths();
  }

  /** Returns the names, reading them if they are in a file; none for {@link #NONE}. */
  public List<String> read(Consumer<Notice> notices) {
    return file == null ? names : FeatureNames.read(file.read(), notices);
  }
}
