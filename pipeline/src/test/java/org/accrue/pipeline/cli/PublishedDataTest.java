package org.accrue.pipeline.cli;

import static org.accrue.pipeline.SharedData.path;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multisets;
import com.google.common.collect.ObjectArrays;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.accrue.pipeline.Results;
import org.accrue.pipeline.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Prunes published files, unedited. */
class PublishedDataTest {
  @TempDir Path directory;

  private Run prune(Object... options) {
    return Run.in(
            directory,
            ObjectArrays.concat(new Object[] {"prune", "--out", "out"}, options, Object.class))
        .succeeds();
  }

  private JsonObject summary() {
    return Results.summary(directory.resolve("out"));
  }

  private int count(String key) {
    return summary().getAsJsonObject("counts").get(key).getAsInt();
  }

  private Path observations() {
    return directory.resolve("out/observations.txt");
  }

  @Test
  void casaliKeepsTheCompatiblePairs() throws IOException {
    prune(
        "--tree",
        path("data/tb/casali-tree.txt"),
        "--profiles",
        path("data/tb/casali-phenotypes.csv"));
    assertThat(count("matched")).isEqualTo(998);
    assertThat(count("kept")).isEqualTo(723);
    assertThat(observations()).hasSameBinaryContentAs(path("expected/casali-compatible-pairs.txt"));
  }

  @Test
  void casaliUnderTheStrictRuleIsAllButOneAmongThePapersPairs() throws IOException {
    prune(
        "--tree",
        path("data/tb/casali-tree.txt"),
        "--profiles",
        path("data/tb/casali-phenotypes.csv"),
        "--independence",
        "strict");
    List<String> ours = Files.readAllLines(observations());
    List<String> theirs = Files.readAllLines(path("data/tb/independent-transitions.txt"));
    assertThat(ours).hasSize(156);
    assertThat(Multisets.intersection(HashMultiset.create(ours), HashMultiset.create(theirs)))
        .hasSize(155);
  }

  @Test
  void casalisSpreadsheetNeedsNoOption() throws IOException {
    Run run =
        prune(
            "--tree",
            path("data/tb/casali-tree.txt"),
            "--profiles",
            path("data/tb/casali-isolates.xls"));
    assertThat(summary().get("features").toString().replace("\"", ""))
        .isEqualTo("[INH,RIF,PZA,EMB,STR,AMI,CAP,MOX,OFL,PRO]");
    assertThat(observations()).hasSameBinaryContentAs(path("expected/casali-compatible-pairs.txt"));
    assertThat(run.err()).contains("2489G (near 2489F)");
    assertThat(summary().get("warnings").toString()).contains("2489G (near 2489F)");
  }

  @Test
  void theMitochondrialTablesMergeAsLosses() throws IOException {
    prune(
        "--tree",
        path("data/mro/mro-ncbi-tree-2025.nwk"),
        "--profiles",
        path("data/mro/mro-barcodes-2025-1.csv"),
        "--profiles",
        path("data/mro/mro-barcodes-2025-2.csv"),
        "--losses");
    assertThat(count("matched")).isEqualTo(81);
    assertThat(count("kept")).isEqualTo(38);
  }

  @Test
  void klebsiellaNeedsNoOption() throws IOException {
    prune(
        "--tree",
        path("data/klebsiella/Tanzania.nwk"),
        "--profiles",
        path("data/klebsiella/tanzania-resistance-profiles.csv"));
    assertThat(count("matched")).isEqualTo(140);
    assertThat(summary().getAsJsonArray("features")).hasSize(22);
    assertThat(count("kept")).isEqualTo(63);
  }

  @Test
  void theC4TableGivesItsFirstTenTraits() throws IOException {
    Path names = path("data/c4/c4-trait-names.txt");
    prune(
        "--profiles",
        path("data/c4/c4-curated.csv"),
        "--missing",
        2,
        "--features",
        "1-10",
        "--feature-names",
        names);
    assertThat(observations()).hasSameTextualContentAs(path("data/c4/c4-first10-pairs.txt"));
    assertThat(summary().getAsJsonArray("features"))
        .map(name -> name.getAsString())
        .isEqualTo(Files.readAllLines(names).subList(0, 10));
  }
}
