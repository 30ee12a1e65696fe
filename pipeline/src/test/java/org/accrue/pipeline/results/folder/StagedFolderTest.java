package org.accrue.pipeline.results.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;
import org.accrue.pipeline.results.summary.Keys;
import org.accrue.pipeline.results.summary.RunSummary;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StagedFolderTest {
  @TempDir Path directory;
  private Path out;

  @BeforeEach
  void locate() {
    out = directory.resolve("new/out");
  }

  private void write(boolean overwrite, List<Path> inputs, String content, String... names)
      throws IOException {
    try (StagedFolder folder = StagedFolder.open(out, overwrite, inputs)) {
      for (String name : names) {
        Files.writeString(folder.file(name), content);
      }
      folder.commit(new RunSummary(List.of(content)));
    }
  }

  private Map<String, String> content() throws IOException {
    Map<String, String> content = new TreeMap<>();
    for (String name : FileTrees.list(out)) {
      content.put(name, Files.readString(out.resolve(name)));
    }
    return content;
  }

  @Test
  void stagedFilesAreReadableAndNothingShowsBeforeTheCommit() throws IOException {
    try (StagedFolder folder = StagedFolder.open(out, false, List.of())) {
      RunSummary summary = new RunSummary(List.of());
      summary.put(Keys.OBJECTIVE, Double.NaN);
      Files.writeString(folder.file("a.tsv"), "a");
      folder.stageSummary(summary);
      assertThat(folder.staged().resolve("summary.json"))
          .content()
          .contains("a.tsv", "\"objective\": null");
      Files.writeString(folder.file("figures/x.svg"), "x");
      assertThat(content().keySet()).allMatch(name -> name.startsWith(Staging.NAME));
      folder.commit(summary);
    }
    assertThat(content()).containsOnlyKeys("a.tsv", "figures/x.svg", "summary.json");
    assertThat(out.resolve("summary.json")).content().contains("figures/x.svg");
  }

  @Test
  void everyFileReachesTheDiskBeforeTheFolderDoes() throws IOException {
    Path events = directory.resolve("events.jfr");
    try (Recording recording = new Recording()) {
      recording.enable("jdk.FileForce").withThreshold(Duration.ZERO);
      recording.start();
      write(false, List.of(), "new", "a.tsv", "figures/x.svg");
      recording.dump(events);
    }
    List<String> synced =
        RecordingFile.readAllEvents(events).stream()
            .sorted(Comparator.comparing(RecordedEvent::getStartTime))
            .map(event -> Path.of(event.getString("path")).normalize().getFileName().toString())
            .toList();
    assertThat(synced).endsWith("out");
    assertThat(synced.subList(0, synced.indexOf("out"))).contains("a.tsv", "x.svg", "summary.json");
  }

  @Test
  void aRunThatIsNotCommittedLeavesNothing() throws IOException {
    try (StagedFolder folder = StagedFolder.open(out, false, List.of())) {
      Files.writeString(folder.file("a.tsv"), "a");
    }
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void overwriteReplacesTheFilesOfTheEarlierRunOnly() throws IOException {
    write(false, List.of(), "old", "a.tsv", "figures/x.svg");
    Files.writeString(out.resolve("notes.txt"), "mine");
    assertThatThrownBy(() -> write(false, List.of(), "new", "b.tsv"))
        .hasMessageContaining("--overwrite");
    write(true, List.of(), "new", "b.tsv");
    assertThat(content()).containsOnlyKeys("b.tsv", "notes.txt", "summary.json");
    assertThat(out.resolve("figures")).doesNotExist();
  }

  @Test
  void aFileOfTheUsersWithTheNameOfAResultIsNeverLost() throws IOException {
    Files.writeString(Files.createDirectories(out).resolve("a.tsv"), "mine");
    assertThatThrownBy(() -> write(false, List.of(), "new", "a.tsv"))
        .hasMessageContaining("a.tsv.old");
    write(true, List.of(), "new", "a.tsv");
    assertThat(content()).containsEntry("a.tsv", "new").containsEntry("a.tsv.old", "mine");
  }

  @Test
  void aSummaryOfAnotherProgramIsNeverReplaced() throws IOException {
    Files.writeString(Files.createDirectories(out).resolve("summary.json"), "{}");
    assertThatThrownBy(() -> write(true, List.of(), "new", "a.tsv"))
        .hasMessageContaining("not the summary");
    assertThat(content()).isEqualTo(Map.of("summary.json", "{}"));
  }

  @Test
  void anInputIsNeitherReplacedNorDeletedUnderAnyName() throws IOException {
    write(false, List.of(), "old", "tree.nwk");
    List<Path> inputs =
        List.of(Files.createSymbolicLink(directory.resolve("link"), out.resolve("tree.nwk")));
    assertThatThrownBy(() -> write(true, inputs, "new", "tree.nwk")).hasMessageContaining("input");
    write(true, inputs, "new", "b.tsv");
    assertThat(content()).containsEntry("tree.nwk", "old");
    assertThatThrownBy(() -> OutputFile.write(out.resolve("tree.nwk"), true, inputs, writer -> {}))
        .hasMessageContaining("input");
  }

  @Test
  void anEditedSummaryDeletesNothingOutsideTheFolder() throws IOException {
    Path outside = Files.writeString(directory.resolve("outside"), "mine");
    Files.createSymbolicLink(Files.createDirectories(out).resolve("link"), directory);
    Files.writeString(
        out.resolve("summary.json"),
        "{\"format\":1,\"files\":[\"../../outside\",\"link/outside\",\"" + outside + "\"]}");
    write(true, List.of(), "new", "a.tsv");
    assertThat(outside).hasContent("mine");
  }

  @Test
  void aSecondRunInTheSameFolderIsRefusedAndHarmsNothing() throws IOException {
    try (StagedFolder first = StagedFolder.open(out, false, List.of())) {
      Files.writeString(first.file("a.tsv"), "first");
      assertThatThrownBy(() -> write(true, List.of(), "second", "a.tsv"))
          .hasMessageContaining("Another run");
      first.commit(new RunSummary(List.of()));
    }
    assertThat(content()).containsEntry("a.tsv", "first");
  }

  @Test
  void aSwapThatFailsHalfwayIsUndone() throws IOException {
    write(false, List.of(), "old", "a.tsv", "b.tsv");
    Files.writeString(out.resolve("figures"), "a file where a folder must go");
    Map<String, String> before = content();
    assertThatThrownBy(() -> write(true, List.of(), "new", "a.tsv", "c.tsv", "figures/x.svg"))
        .isInstanceOf(IOException.class);
    assertThat(content()).isEqualTo(before);
  }

  @Test
  void theNextRunUndoesASwapThatWasKilledAfterAnyRename() throws IOException {
    write(false, List.of(), "old", "a.tsv", "b.tsv");
    Map<String, String> before = content();
    Path old = out.resolve(Staging.NAME).resolve("old");
    Path fresh = out.resolve(Staging.NAME).resolve("new");
    List<String> leaving = List.of("summary.json", "a.tsv", "b.tsv");
    List<String> arriving = List.of("a.tsv", "c.tsv");
    for (int renames = 0; renames <= 5; renames++) {
      for (String name : List.of("a.tsv", "c.tsv", "summary.json")) {
        Files.writeString(Files.createDirectories(fresh).resolve(name), "new");
      }
      Files.writeString(fresh.resolveSibling("journal"), String.join("\0", arriving));
      for (String name : leaving.subList(0, Math.min(3, renames))) {
        FileTrees.move(out.resolve(name), old.resolve(name));
      }
      for (String name : arriving.subList(0, Math.max(0, renames - 3))) {
        FileTrees.move(fresh.resolve(name), out.resolve(name));
      }
      assertThatThrownBy(() -> write(false, List.of(), "next", "a.tsv"))
          .hasMessageContaining("finished run");
      assertThat(content()).isEqualTo(before);
    }
  }

  @Test
  void aSingleFileThatFailsLeavesTheEarlierOne() throws IOException {
    Path file = out.resolve("pairs.txt");
    OutputFile.write(file, false, List.of(), writer -> writer.write("old"));
    assertThatThrownBy(
            () ->
                OutputFile.write(
                    file,
                    true,
                    List.of(),
                    writer -> {
                      writer.write("new");
                      throw new IOException("No space left on device");
                    }))
        .isInstanceOf(IOException.class);
    assertThat(content()).isEqualTo(Map.of("pairs.txt", "old"));
  }
}
