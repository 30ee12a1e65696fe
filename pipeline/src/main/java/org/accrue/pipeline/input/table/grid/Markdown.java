package org.accrue.pipeline.input.table.grid;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Takes a table out of the Markdown in which a chat or a notebook wraps it. */
final class Markdown {
  private static final int LONGEST = 1 << 24;

  private Markdown() {}

  /**
   * Blanks the lines outside a fence and the rule below a header, so that lines keep their numbers.
   */
  static String table(String text) {
    if (text.length() > LONGEST
        || !(text.contains("```") || text.contains("~~~") || text.contains("---"))) {
      return text;
    }
    List<String> lines = new ArrayList<>(Splitter.on('\n').splitToList(text));
    int[] fences =
        IntStream.range(0, lines.size())
            .filter(at -> lines.get(at).matches(" {0,3}(```|~~~)[`~]*\\s*[\\w-]*\\s*"))
            .toArray();
    for (int at = 0; fences.length == 2 && at < lines.size(); at++) {
      lines.set(at, at <= fences[0] || at >= fences[1] ? "" : lines.get(at));
    }
    // Only right below the header, since a row of dashes could be calls.
    int rule =
        IntStream.range(0, lines.size())
            .filter(at -> lines.get(at).contains("|"))
            .skip(1)
            .findFirst()
            .orElse(-1);
    if (rule >= 0 && lines.get(rule).contains("---") && lines.get(rule).matches("[-:| ]+")) {
      lines.set(rule, "");
      lines.replaceAll(line -> line.replaceAll("^\\s*\\||\\|\\s*$", ""));
    }
    return String.join("\n", lines);
  }
}
