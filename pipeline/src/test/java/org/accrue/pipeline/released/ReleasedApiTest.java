package org.accrue.pipeline.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** A program written against the supported classes of a release must keep working. */
class ReleasedApiTest {
  /** The API of the first release, at commit 0c09e55. Never regenerate it. */
  private static final Path FIRST = Path.of("src/test/resources/released/api-0c09e55.txt");

  /** What was added since. Lines are only ever added to it. */
  private static final Path ADDED = FIRST.resolveSibling("api-added.txt");

  private static Set<String> recorded() throws IOException {
    Set<String> lines = new TreeSet<>(Files.readAllLines(FIRST));
    lines.addAll(Files.readAllLines(ADDED));
    return lines;
  }

  @Test
  void everythingThatWasReleasedIsStillThereAndStillSupported() throws IOException {
    Set<String> gone = recorded();
    gone.removeAll(ApiDescription.ofManual());

    assertThat(gone).as("released API that was removed or changed").isEmpty();
  }

  @Test
  void everythingThatIsSupportedIsGuarded() throws IOException {
    SortedSet<String> fresh = ApiDescription.ofManual();
    fresh.removeAll(recorded());
    if (Boolean.getBoolean("regenerate")) {
      fresh.addAll(Files.readAllLines(ADDED));
      Files.write(ADDED, fresh);
      fresh.removeAll(recorded());
    }

    assertThat(fresh)
        .as("new API, to record with: mvn -q -Dquick test -Dtest=ReleasedApiTest -Dregenerate")
        .isEmpty();
  }

  /** Stands for a released interface. */
  public interface Before {
    int size(List<String> names);
  }

  /** The same, after two changes that would each break a program. */
  public interface After {
    int size(List<String> names) throws IOException;

    void clear();
  }

  @Test
  void aNewCheckedExceptionAndANewAbstractMethodBothCountAsBreaks() {
    Set<String> gone = new HashSet<>(ApiDescription.of(Before.class));
    ApiDescription.of(After.class).forEach(line -> gone.remove(line.replace("After", "Before")));

    assertThat(gone)
        .map(line -> line.substring(line.indexOf('#') + 1))
        .containsExactlyInAnyOrder(
            "int size(java.util.List<java.lang.String>)", "is implemented by [size]");
  }
}
