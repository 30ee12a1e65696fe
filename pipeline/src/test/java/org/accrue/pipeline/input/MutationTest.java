package org.accrue.pipeline.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.accrue.pipeline.Fixtures.CASES;
import static org.accrue.pipeline.Fixtures.file;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.accrue.fitter.runtime.LimitException;
import org.accrue.pipeline.Fixtures;
import org.accrue.pipeline.Spreadsheets;
import org.accrue.pipeline.format.TsvReader;
import org.accrue.pipeline.input.pairs.PairsReader;
import org.accrue.pipeline.input.pairs.TransitionsReader;
import org.accrue.pipeline.input.table.TableOptions;
import org.accrue.pipeline.input.tree.TreeReader;
import org.accrue.pipeline.job.io.PairsInput;
import org.accrue.pipeline.phylogeny.Dataset;
import org.accrue.pipeline.phylogeny.DatasetOptions;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Damages good inputs at random. Each must end in a result or a refusal. {@code -Dmutations=N}
 * multiplies the number of tries; the time limit only turns a hang into a failure.
 */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutationTest {
  private static final int EFFORT = Integer.getInteger("mutations", 1);
  private static final String MARKS = "()[],;:'\"\t\n\r #=&<>/?01-+.|*eE\0\u00ff";

  @TempDir Path directory;

  private interface Reading {
    void read(byte[] bytes, Random random) throws IOException;
  }

  private static byte[] damage(byte[] original, Random random) {
    StringBuilder text = new StringBuilder(new String(original, ISO_8859_1));
    for (int edits = 1 + random.nextInt(3); edits > 0 && text.length() > 0; edits--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + 1 + random.nextInt(20));
      switch (random.nextInt(8)) {
        case 0 -> text.setLength(at);
        case 1 -> text.deleteCharAt(at);
        case 2 -> text.delete(at, end);
        case 3 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
        case 4 -> text.setCharAt(at, (char) random.nextInt(256));
        case 5 -> text.setCharAt(at, MARKS.charAt(random.nextInt(MARKS.length())));
        default -> text.insert(at, MARKS.charAt(random.nextInt(MARKS.length())));
      }
    }
    return text.toString().getBytes(ISO_8859_1);
  }

  private static void check(List<byte[]> originals, int tries, Reading reading) {
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < tries * EFFORT; trial++) {
      byte[] damaged = damage(originals.get(trial % originals.size()), random);
      try {
        reading.read(damaged, random);
      } catch (InputException | LimitException e) {
        refused++;
        assertThat(e.getMessage()).doesNotContain("Exception").containsPattern("[.?]$");
      } catch (IOException | RuntimeException e) {
        throw new AssertionError("try " + trial + ": " + new String(damaged, ISO_8859_1), e);
      }
    }
    assertThat(refused).as("refusals").isBetween(1, tries * EFFORT - 1);
  }

  private static List<byte[]> cases(String kind) throws IOException {
    List<byte[]> files = new ArrayList<>();
    for (List<String> row : Fixtures.cases(kind)) {
      files.add(Files.readAllBytes(CASES.resolve(kind).resolve(row.get(0))));
    }
    return files;
  }

  private static List<byte[]> text(String text) {
    return List.of(text.getBytes(UTF_8));
  }

  @Test
  void trees() throws IOException {
    InputFile table = InputFile.read(CASES.resolve("tables/plain.csv"));
    check(
        cases("trees"),
        8000,
        (bytes, random) -> {
          DatasetOptions options = new DatasetOptions().treeIndex(random.nextInt(2));
          int rooting = random.nextInt(4);
          options.midpoint(rooting == 0).outgroup(rooting == 1 ? List.of("C") : List.of());
          Dataset.read(
              file(bytes),
              random.nextInt(8) == 0 ? List.of() : List.of(table),
              options,
              notice -> {});
        });
  }

  private static void readTable(byte[] bytes, Random random) {
    TableOptions table = new TableOptions().transpose(random.nextInt(8) == 0);
    table.features(random.nextInt(6) == 0 ? List.of("2") : List.of());
    table.present(random.nextInt(8) == 0 ? List.of("*") : List.of());
    table.featureNames(random.nextInt(8) == 0 ? List.of("a", "b", "c", "d") : List.of());
    InputFile tree = random.nextBoolean() ? file("((A,B),((C,D),(E,F)));") : null;
    DatasetOptions options =
        new DatasetOptions().table(table).wholeTree(tree != null && random.nextBoolean());
    Dataset.read(tree, List.of(file(bytes)), options, notice -> {});
  }

  @Test
  void tables() throws IOException {
    check(cases("tables"), 8000, MutationTest::readTable);
  }

  private static List<byte[]> toolFiles(String option) throws IOException {
    Set<Path> files = new TreeSet<>();
    for (List<String> row : Fixtures.cases("tools")) {
      List<String> words = Splitter.on(' ').splitToList(row.get(1));
      if (words.contains(option)) {
        files.add(
            CASES
                .resolve("tools")
                .resolve(row.get(0))
                .resolve(words.get(words.indexOf(option) + 1)));
      }
    }
    List<byte[]> contents = new ArrayList<>();
    for (Path file : files) {
      contents.add(Files.readAllBytes(file));
    }
    return contents;
  }

  @Test
  void toolOutputs() throws IOException {
    List<byte[]> files = toolFiles("--profiles");
    ToolsTest.OTHER_TOOLS.forEach(text -> files.add(ToolsTest.lines(text).getBytes(UTF_8)));
    InputFile tree = InputFile.read(CASES.resolve("tools/amrfinder-long/tree.nwk"));
    check(
        files,
        8000,
        (bytes, random) -> {
          TableOptions table =
              new TableOptions().top(random.nextInt(3)).minCount(random.nextInt(2));
          table.layout(
              List.of(TableOptions.Layout.values())
                  .get(random.nextInt(4) == 0 ? random.nextInt(4) : 0));
          table
              .featureColumn(random.nextInt(6) == 0 ? "2" : null)
              .valueColumn(random.nextInt(12) == 0 ? "3" : null);
          table.unlisted(random.nextInt(4) == 0 ? TableOptions.Unlisted.ABSENT : null);
          table.threshold(random.nextInt(8) == 0 ? Double.valueOf(0.1) : null);
          table.presentPattern(random.nextInt(8) == 0 ? "R.*" : null);
          table.idPattern(random.nextInt(8) == 0 ? "(.+)" : null);
          Dataset.read(
              random.nextBoolean() ? tree : null,
              List.of(file(bytes)),
              new DatasetOptions().table(table),
              notice -> {});
        });
  }

  @Test
  void auspiceAndOtherTreesOfTools() throws IOException {
    check(
        toolFiles("--tree"),
        4000,
        (bytes, random) -> TreeReader.read(file(bytes), 0, notice -> {}));
  }

  @Test
  void alternatingPairs() throws IOException {
    check(
        List.of(Files.readAllBytes(CASES.resolve("tools/hypertraps-alternating/pairs.txt"))),
        1000,
        (bytes, random) -> PairsReader.readAlternating(file(bytes), notice -> {}));
  }

  @Test
  void workbooks() throws IOException {
    List<byte[]> files = new ArrayList<>();
    for (boolean xlsx : List.of(false, true)) {
      try (Workbook workbook = WorkbookFactory.create(xlsx)) {
        Spreadsheets.sheet(workbook, "calls", "id,x,y", "A,1,0", "B,,1", "C,0,0");
        files.add(Spreadsheets.bytes(workbook));
      }
    }
    check(files, 400, MutationTest::readTable);
  }

  @Test
  void pairs() {
    check(
        text("# toy\na b\n0?0 ?00\n10? 1?0\n11?,?11\n"),
        3000,
        (bytes, random) -> PairsReader.read(file(bytes), notice -> {}));
  }

  @Test
  void transitions() {
    check(
        text("From To Probability Flux\n0 1 0.25 0.25\n0 2 0.75 0.75\n1 3 1 2.5e-01\n"),
        3000,
        (bytes, random) -> TransitionsReader.read(file(bytes), 2, notice -> {}));
  }

  @Test
  void featureNames() {
    check(
        text("{\"files\": [\"pairs\"],\n\"features\": [\"a\", \"b\"]}"),
        1000,
        (bytes, random) -> {
          Files.write(directory.resolve("summary.json"), bytes);
          PairsInput.of(Files.writeString(directory.resolve("pairs"), "01")).read(notice -> {});
          FeatureNames.read(InputFile.read(directory.resolve("summary.json")), notice -> {});
        });
  }

  @Test
  void resultTables() {
    check(
        text("feature\tflux\n\"a\tb\"\t0.5\n'=c\t-1e-3\n"),
        1000,
        (bytes, random) -> {
          try (TsvReader table = TsvReader.open(Files.write(directory.resolve("table"), bytes))) {
            while (table.next()) {
              table.number("flux");
            }
          }
        });
  }
}
