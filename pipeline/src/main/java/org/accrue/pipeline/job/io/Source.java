package org.accrue.pipeline.job.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.Names;
import org.jspecify.annotations.Nullable;

/** A file that a job will read, once it has made sure of its result folder. */
public final class Source {
  private final @Nullable Path path;
  private final @Nullable InputFile content;
  private final @Nullable InputStream stream;
  private final String name;
  private final @Nullable Charset encoding;

  private Source(
      @Nullable Path path,
      @Nullable InputFile content,
      @Nullable InputStream stream,
      String name,
      @Nullable Charset encoding) {
    this.path = path;
    this.content = content;
    this.stream = stream;
    this.name = name;
    this.encoding = encoding;
  }

  /**
   * Names a file, which may be gzipped, or as a table a folder of reports. No job replaces it with
   * a result.
   */
  public static Source of(Path path) {
    return new Source(path, null, null, path.toString(), null);
  }

  /** Takes content that has been read already. */
  public static Source of(InputFile content) {
    return new Source(null, content, null, content.name(), null);
  }

  /** Takes a stream, which can be read only once and is left open. Messages call it by the name. */
  public static Source of(String name, InputStream stream) {
    return new Source(null, null, stream, name, null);
  }

  /** Returns this source with the encoding to use if it is neither marked nor valid UTF-8. */
  public Source withEncoding(@Nullable Charset fallback) {
    return new Source(path, content, stream, name, fallback);
  }

  /** Returns the path, if it is a file. */
  public Optional<Path> path() {
    return Optional.ofNullable(path);
  }

  /** Returns the path if it is a file, and otherwise nothing. */
  public List<Path> paths() {
    return path == null ? List.of() : List.of(path);
  }

  /** Reads a file, or each file of a folder as the report of the sample that it is named for. */
  List<InputFile> readAll() {
    if (path == null || !Files.isDirectory(path)) {
      return List.of(read());
    }
    try (Stream<Path> entries = Files.list(path)) {
      List<Path> files =
          entries
              .filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
              .sorted()
              .toList();
      if (files.isEmpty() || files.stream().anyMatch(Files::isDirectory)) {
        throw new InputException(
            name,
            files.isEmpty() ? "The folder is empty." : "The folder holds other folders.",
            "Give a folder with one report for each sample, named for that sample.");
      }
      return files.stream()
          .map(
              file ->
                  InputFile.read(file)
                      .withEncoding(encoding)
                      .asReportOf(Names.stem(String.valueOf(file.getFileName()))))
          .toList();
    } catch (IOException e) {
      throw new InputException(name, "The folder cannot be read.", "Check its permissions.");
    }
  }

  /**
   * Reads the content.
   *
   * @throws org.accrue.pipeline.input.InputException if it is missing or cannot be read
   */
  public InputFile read() {
    InputFile file =
        content != null
            ? content
            : path != null ? InputFile.read(path) : InputFile.read(name, requireNonNull(stream));
    return encoding == null ? file : file.withEncoding(encoding);
  }
}
