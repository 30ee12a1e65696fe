package org.accrue.pipeline.input;

import static org.accrue.pipeline.Fixtures.file;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.accrue.pipeline.job.io.PairsInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputFileTest {
  private final List<Notice> notices = new ArrayList<>();

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void decodesMarkedUnicode(String encoding) {
    byte[] bytes = "\ufeffMüller\r\n大\r".getBytes(Charset.forName(encoding));
    assertThat(file(bytes).text(notices::add)).isEqualTo("Müller\n大\n");
    assertThat(notices).isEmpty();
  }

  @Test
  void aCodePageIsNeverGuessedInSilence() {
    Charset polish = Charset.forName("windows-1250");
    InputFile file = file("Łódź".getBytes(polish));
    assertThat(file.withEncoding(polish).text(notices::add)).isEqualTo("Łódź");
    assertThat(notices).isEmpty();
    assertThat(file.text(notices::add)).isNotEqualTo("Łódź");
    assertThat(notices).singleElement().matches(Notice::isWarning);
  }

  @Test
  void aStrayByteDoesNotTurnUtf8IntoACodePage() {
    byte[] bytes = "Müller\nSão x".getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 1] = (byte) 0xe9;
    assertThatThrownBy(() -> file(bytes).text(notices::add)).hasMessageContaining("line 2");
  }

  @Test
  void namesWhatItCannotRead() {
    assertThatThrownBy(() -> InputFile.read(directory)).hasMessageContaining("folder");
    assertThatThrownBy(() -> InputFile.read(directory.resolve("x")))
        .hasMessageContaining("no such file");
    assertThatThrownBy(() -> file("BZh91AY&SY").text(notices::add)).hasMessageContaining("bzip2");
  }

  @Test
  void hashesTheBytes() {
    // The test vector of FIPS 180-2.
    assertThat(file("abc").provenance("tree").sha256())
        .isEqualTo("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
  }

  @Test
  void featureNamesComeFromAListOrAFile() throws IOException {
    Files.writeString(directory.resolve("lines.txt"), "\ufeffa, b\r\n c \r\n\r\n");
    assertThat(
            FeatureNames.read(
                InputFile.read(FeatureNames.file("lines.txt", directory).orElseThrow()),
                notices::add))
        .containsExactly("a, b", "c");
    assertThat(FeatureNames.ofList("a, b")).containsExactly("a", "b");
    assertThatThrownBy(() -> FeatureNames.ofList("a,a")).hasMessageContaining("Two features");
    assertThatThrownBy(() -> FeatureNames.ofList("gone.txt")).hasMessageContaining("no such file");
  }

  @Test
  void aSummaryNamesTheFeaturesOfItsOwnPairsOnly() throws IOException {
    Files.writeString(
        directory.resolve("summary.json"),
        "{\"files\":[\"observations.txt\"],\"features\":[\"a\",\"b\"]}");
    assertThat(namesOf("observations.txt", "01")).containsExactly("a", "b");
    assertThat(namesOf("observations.txt", "011")).startsWith("feature1");
    assertThat(namesOf("other.txt", "01")).startsWith("feature1");
  }

  private List<String> namesOf(String file, String pairs) throws IOException {
    return PairsInput.of(Files.writeString(directory.resolve(file), pairs))
        .read(notices::add)
        .features();
  }
}
