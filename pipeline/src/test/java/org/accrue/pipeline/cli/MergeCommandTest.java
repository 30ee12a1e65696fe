package org.accrue.pipeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.accrue.pipeline.Results;
import org.accrue.pipeline.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MergeCommandTest {
  @TempDir Path dir;

  private Run run(String line) {
    return Run.in(dir, Results.words(line));
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper", "refined", "tree", "refined --model 3"})
  void shardsInAnyOrderGiveTheBytesOfOneProcess(String method) throws IOException {
    String options = "--bootstrap 5 --method " + method;
    Run.in(dir, Results.onExample("run", options + " --out whole")).succeeds();
    for (String share : List.of("0-1", "2", "3-5")) {
      Run.in(dir, Results.onExample("run", options + " --replicates " + share + " --out " + share))
          .succeeds();
    }
    run("merge 3-5 0-1 2 --out merged").succeeds();
    assertThat(Results.contents(dir.resolve("merged")))
        .isEqualTo(Results.contents(dir.resolve("whole")));
    JsonObject merged = Results.summary(dir.resolve("merged"));
    JsonObject whole = Results.summary(dir.resolve("whole"));
    merged.remove("command");
    whole.remove("command");
    assertThat(merged).isEqualTo(whole);
  }

  @Test
  void thePruneFolderBringsTheTreeToShardsOfItsPairs() throws IOException {
    Run.in(dir, Results.onExample("run", "--bootstrap 2 --out whole")).succeeds();
    Run.in(dir, Results.onExample("prune", "--out pruned")).succeeds();
    Run.in(dir, Results.onExample("prune", "--independence strict --out strict")).succeeds();
    run("fit pruned/observations.txt --bootstrap 2 --replicates 0 --out main").succeeds();
    run("fit pruned/observations.txt --bootstrap 2 --replicates 1-2 --out rest").succeeds();
    run("merge rest pruned main --out merged").succeeds();
    assertThat(Results.contents(dir.resolve("merged")))
        .isEqualTo(Results.contents(dir.resolve("whole")));
    run("merge rest strict main --out other").isRefused("strict", "not the pairs");
    run("merge rest whole main --out other").isRefused("whole", "not made with --replicates");
  }

  @Test
  void missingRepeatedAndMismatchedShardsAreNamed() throws IOException {
    Files.writeString(dir.resolve("a.txt"), "00 10\n00 11\n10 11\n");
    Files.writeString(dir.resolve("b.txt"), "00 01\n00 11\n10 11\n");
    run("fit a.txt --bootstrap 6 --replicates 0-2 --out first").succeeds();
    run("fit a.txt --bootstrap 6 --replicates 3-6 --out second").succeeds();
    run("fit a.txt --bootstrap 6 --replicates 2-3 --out overlap").succeeds();
    run("fit a.txt --bootstrap 6 --replicates 3-6 --seed 2 --out seed").succeeds();
    run("fit a.txt --bootstrap 7 --replicates 3-6 --out size").succeeds();
    run("fit b.txt --bootstrap 6 --replicates 3-6 --out data").succeeds();
    run("merge first --out m").isRefused("No shard has replicates 3-6");
    run("merge second --out m").isRefused("No shard has replicates 0-2");
    run("merge first second overlap --out m")
        .isRefused("overlap", "both have replicate 2", "both have replicate 3");
    run("merge first second second --out m").isRefused("both have replicates 3-6");
    run("merge first seed --out m").isRefused("seed (replicates 3-6) has other options (seed)");
    run("merge first size --out m").isRefused("other options (bootstrap)");
    run("merge first data --out m").isRefused("data (replicates 3-6) has other data");
    run("merge first absent --out m").isRefused("absent", "no such folder");
    byte[] bytes = Files.readAllBytes(dir.resolve("second/replicates.bin"));
    bytes[bytes.length - 6] ^= 1;
    Files.write(dir.resolve("second/replicates.bin"), bytes);
    run("merge first second --out m").isRefused("replicates.bin", "damaged");
    Path summary = dir.resolve("second/summary.json");
    Files.writeString(
        summary, Files.readString(summary).replace("\"format\": 1", "\"format\": 99"));
    run("merge first second --out m").isRefused("second", "format 99");
    assertThat(dir.resolve("m")).doesNotExist();
  }
}
