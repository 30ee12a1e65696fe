package org.accrue.pipeline.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.accrue.pipeline.Results;
import org.accrue.pipeline.Run;
import org.accrue.pipeline.cli.Completion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Each command, flag, file, column and summary key of a release must still be there. */
class ReleasedCommandsTest {
  private static final Path RELEASED = Path.of("src/test/resources/released").toAbsolutePath();

  @TempDir Path dir;

  static List<String> flags() throws IOException {
    return Files.readAllLines(RELEASED.resolve("flags.txt"));
  }

  /** A line is a command and then its flags; each ends in one {@code =} for each value it takes. */
  @ParameterizedTest
  @MethodSource("flags")
  void everyFlagIsStillTaken(String line) {
    List<String> words = Splitter.on(' ').splitToList(line);
    CommandSpec command = Completion.commands().getSubcommands().get(words.get(0)).getCommandSpec();
    for (String flag : words.subList(1, words.size())) {
      OptionSpec option = command.findOption(flag.replace("=", ""));

      assertThat(option).as("%s %s", words.get(0), flag).isNotNull();
      assertThat(option.arity().min())
          .as("values of %s", flag)
          .isEqualTo(CharMatcher.is('=').countIn(flag));
    }
  }

  /**
   * In the file, a line that starts with {@code $} is a command to run. Each line after it names
   * something that the command wrote, and the columns or keys that it had.
   */
  @Test
  void everyFileColumnAndKeyIsStillWritten() throws IOException {
    String printed = "";
    for (String line : Files.readAllLines(RELEASED.resolve("outputs.txt"))) {
      List<String> words = Splitter.on(' ').splitToList(line);
      List<String> rest = words.subList(1, words.size());
      if (words.get(0).equals("$")) {
        Object[] arguments =
            rest.stream()
                .map(word -> word.replace("EXAMPLE", Results.EXAMPLE.toString()))
                .toArray();
        printed = Run.in(dir, arguments).succeeds().out();
      } else if (words.get(0).equals("stdout")) {
        assertThat(columns(printed)).startsWith(rest.toArray(String[]::new));
      } else {
        checkFile(dir.resolve(words.get(0)), rest);
      }
    }
  }

  private static void checkFile(Path file, List<String> released) throws IOException {
    assertThat(file).isRegularFile();
    if (file.toString().endsWith(".json")) {
      Set<String> keys = new HashSet<>();
      addKeys(JsonParser.parseString(Files.readString(file)), "", keys);
      assertThat(keys).as("keys of %s", file).containsAll(released);
    } else if (!released.isEmpty()) {
      // A script may well read columns by position, so new ones go last.
      assertThat(columns(Files.readString(file)))
          .as("columns of %s", file)
          .startsWith(released.toArray(String[]::new));
    }
  }

  private static List<String> columns(String table) {
    return Splitter.onPattern("[\t ]").splitToList(table.lines().findFirst().orElseThrow());
  }

  private static void addKeys(JsonElement json, String path, Set<String> keys) {
    keys.add(path);
    if (json instanceof JsonObject object) {
      object
          .asMap()
          .forEach((key, value) -> addKeys(value, path.isEmpty() ? key : path + "." + key, keys));
    } else if (json instanceof JsonArray array) {
      array.forEach(item -> addKeys(item, path, keys));
    }
  }
}
