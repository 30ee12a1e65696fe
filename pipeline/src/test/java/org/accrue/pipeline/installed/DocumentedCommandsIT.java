package org.accrue.pipeline.installed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.accrue.pipeline.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the blocks fenced as {@code sh} in the README, the docs and the examples' READMEs. A page's
 * blocks are one bash script, run in a folder that has {@code ./accrue}, {@code examples/} and
 * {@code workflows/}. Blocks that cannot run there are fenced as {@code console} or {@code text}.
 */
class DocumentedCommandsIT {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^( *)```sh *\n(.*?)^ *```");
  private static final Pattern ENGINE = Pattern.compile("(?m)^(nextflow|snakemake|cwltool) ");

  static List<String> pages() throws IOException {
    try (Stream<Path> top = Files.list(Scratch.CLONE);
        Stream<Path> docs = Files.list(Scratch.CLONE.resolve("docs"));
        Stream<Path> examples = Files.walk(Scratch.CLONE.resolve("examples"))) {
      return Stream.concat(top, Stream.concat(docs, examples))
          .map(file -> Scratch.CLONE.relativize(file).toString())
          .filter(name -> name.matches("docs/.*\\.md|(.*/)?README\\.md"))
          .filter(name -> !script(read(name)).isEmpty())
          .sorted()
          .toList();
    }
  }

  private static String read(String page) {
    try {
      return Files.readString(Scratch.CLONE.resolve(page));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String script(String markdown) {
    StringBuilder script = new StringBuilder();
    BLOCK
        .matcher(markdown)
        .results()
        .forEach(block -> script.append(block.group(2).indent(-block.group(1).length())));
    return script.toString();
  }

  @Test
  void takesOnlyTheBlocksMarkedSh() {
    assertThat(script("```sh\na\n```\n```console\nb\n```\n1. Then\n   ```sh\n   c\n   ```\n"))
        .isEqualTo("a\nc\n");
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyCommandOfThePageSucceeds(String page, @TempDir Path directory) throws Exception {
    String script = script(read(page));
    Scratch.needs("bash");
    ENGINE.matcher(script).results().forEach(engine -> Scratch.needs(engine.group(1)));
    Scratch scratch = new Scratch(directory);
    scratch.copy(scratch.launcher(), "accrue");
    scratch.copy(Scratch.CLONE.resolve("examples"), "examples");
    scratch.copy(Scratch.CLONE.resolve("workflows"), "workflows");
    Run run = scratch.run("bash", "-eux", "-c", script);
    assertThat(run.exitCode()).as("%s%n%s", page, run.err()).isZero();
  }
}
