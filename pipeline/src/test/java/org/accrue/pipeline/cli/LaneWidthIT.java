package org.accrue.pipeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.accrue.pipeline.Results;
import org.accrue.pipeline.Run;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The width of a vector is fixed when a JVM starts, so each one needs a process. */
class LaneWidthIT {
  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(strings = {"paper --model F", "paper --model 3", "refined", "tree"})
  void noByteDependsOnLanesThreadsLocaleOrTimeZone(String method)
      throws IOException, InterruptedException {
    // Enough features for factored rates, which have kernels of their own.
    int features = method.startsWith("paper") ? 7 : 16;
    Run.in(
            dir,
            Results.words(
                "simulate --tips 50 --gains 2.5 --unknown 0.1 --out data --features " + features))
        .succeeds();
    List<Map<String, String>> results = new ArrayList<>();
    for (String jvm :
        List.of(
            "-Daccrue.vectors=false",
            "-XX:MaxVectorSize=16 -Duser.language=de -Duser.timezone=Asia/Tokyo",
            "-XX:MaxVectorSize=32 -Duser.language=tr",
            "-Duser.language=ar")) {
      int threads = results.size() + 1;
      List<Object> words =
          new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin", "java")));
      words.addAll(
          List.of(
              Results.words(
                  "-XX:+UseSerialGC -XX:+IgnoreUnrecognizedVMOptions -Xlog:class+load:file=classes.log "
                      + jvm)));
      words.addAll(List.of("-jar", Path.of("target", "accrue.jar").toAbsolutePath()));
      words.addAll(
          List.of(
              Results.words(
                  "run --tree data/tree.nwk --profiles data/profiles.tsv --bootstrap 1 --no-report")));
      words.addAll(
          List.of(
              Results.words("--overwrite --out fit --threads " + threads + " --method " + method)));
      words.addAll(
          method.startsWith("paper") ? List.of() : List.of("--model", "2", "--shrinkage", "3"));
      Path log = dir.resolve("log.txt");
      Process process =
          new ProcessBuilder(words.stream().map(String::valueOf).toList())
              .directory(dir.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      assertThat(process.waitFor()).as(Files.readString(log)).isZero();
      assertThat(Files.readString(dir.resolve("classes.log")).contains("fitter.kernel.Vector"))
          .isEqualTo(threads > 1);
      results.add(Results.contents(dir.resolve("fit")));
    }
    assertThat(results).allMatch(results.get(0)::equals);
  }
}
