package org.accrue.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.accrue.pipeline.cli.Main;

/** What a command did when it was run in this process. */
public record Run(int exitCode, String out, String err) {
  /** Runs a command in a directory. Each argument is taken as its {@code toString}. */
  public static Run in(Path directory, Object... arguments) {
    return withInput("", directory, arguments);
  }

  /** Runs a command with text on standard input. */
  public static Run withInput(String input, Path directory, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    List<String> words = Arrays.stream(arguments).map(String::valueOf).toList();
    int code =
        Main.run(words, new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, directory);
    return new Run(code, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Asserts that the command succeeded. */
  @CanIgnoreReturnValue
  public Run succeeds() {
    assertThat(exitCode).as(err).isZero();
    return this;
  }

  /** Asserts that the command was refused with a message that has these parts. */
  @CanIgnoreReturnValue
  public Run isRefused(String... parts) {
    assertThat(exitCode).as(err).isEqualTo(2);
    assertThat(err).contains("Error: ").doesNotContain("\tat ");
    assertThat(err.substring(err.indexOf("Error: "))).contains(parts);
    assertThat(out).isEmpty();
    return this;
  }

  /** Returns the features that the command listed, each as its name and counts of 0/1/unknown. */
  public String calls() {
    return java.util.regex.Pattern.compile("(?m)^  (\\S.*?) +(\\d+) +(\\d+) +(\\d+)$")
        .matcher(err)
        .results()
        .map(row -> row.group(1) + " " + row.group(2) + "/" + row.group(3) + "/" + row.group(4))
        .collect(Collectors.joining(", "));
  }
}
