package org.accrue.pipeline.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TsvTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void anyTextComesBack(int columns, @TempDir Path directory) throws IOException {
    Random random = new Random(columns);
    String alphabet = "\t\n\r\"'=+-@# \\,1.eé";
    List<String> header = List.of("a", "=b", "c\"").subList(0, columns);
    List<String> written = new ArrayList<>();
    Path file = directory.resolve("table.tsv");
    try (TsvWriter table = new TsvWriter(Files.newBufferedWriter(file), header)) {
      for (int cell = 1; cell <= 6000; cell++) {
        StringBuilder text = new StringBuilder();
        random
            .ints(random.nextInt(5), 0, alphabet.length())
            .forEach(at -> text.append(alphabet.charAt(at)));
        written.add(text.toString());
        if (cell % columns == 0) {
          table.row(written.subList(cell - columns, cell));
        }
      }
    }
    List<String> read = new ArrayList<>();
    try (TsvReader table = TsvReader.open(file)) {
      while (table.next()) {
        header.forEach(column -> read.add(table.text(column)));
      }
    }
    assertThat(read).isEqualTo(written);
  }

  @Test
  void formulasAreDisarmedAndNumbersAreNot() throws IOException {
    StringWriter text = new StringWriter();
    try (TsvWriter table = new TsvWriter(text, List.of("=1+1", "-15C>T", "@x", "-1-2"))) {
      table.row(-1.5, -1e-9, Double.NEGATIVE_INFINITY, "it's");
    }
    assertThat(text).hasToString("'=1+1\t'-15C>T\t'@x\t'-1-2\n-1.5\t-1.0E-9\t-Infinity\tit's\n");
  }
}
