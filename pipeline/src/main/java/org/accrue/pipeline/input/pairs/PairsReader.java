package org.accrue.pipeline.input.pairs;

import static org.accrue.pipeline.input.Wording.count;
import static org.accrue.pipeline.input.Wording.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.accrue.fitter.pattern.Observation;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.Limits;
import org.accrue.pipeline.input.Notice;

/**
 * Reads HyperLAU's pairs: {@code ANCESTOR DESCENDANT} a line, or one pattern a line for
 * cross-sectional samples. Not a CSV parser, since blanks, tabs and commas may be mixed.
 */
public final class PairsReader {
  private static final int BYTES_PER_PATTERN = 200;

  private final String file;
  private final Lines lines;
  private final Map<String, Pattern> patterns = new HashMap<>();
  private int firstLine;
  private int columns;
  private int features;

  private PairsReader(String file, String text) {
    this.file = file;
    this.lines = new Lines(text);
  }

  /** Returns the observations in file order. There is at least one, and all have one length. */
  public static List<Observation> read(InputFile file, Consumer<Notice> notices) {
    return new PairsReader(file.name(), file.text(notices)).observations(notices);
  }

  /**
   * Reads HyperTraPS's transitions: an ancestor on one line and its descendant on the next, with
   * blanks between the calls, and 2 for unknown.
   */
  public static List<Observation> readAlternating(InputFile file, Consumer<Notice> notices) {
    PairsReader reader = new PairsReader(file.name(), file.text(notices));
    List<Observation> observations = new ArrayList<>();
    while (reader.lines.advance()) {
      String ancestor = reader.joinedCalls();
      if (!reader.lines.advance()) {
        throw reader.refusal(
            "The last ancestor has no descendant.",
            "Give every pair two lines, or leave out --alternating.");
      }
      observations.add(reader.observation(List.of(ancestor, reader.joinedCalls())));
      reader.checkRoom(observations.size());
    }
    return reader.nonEmpty(observations);
  }

  private String joinedCalls() {
    if (lines.fields().size() > 1
        && lines.fields().stream().anyMatch(field -> field.length() > 1)) {
      throw refusal(
          "The line is not one pattern of single calls.",
          "Leave out --alternating if it is a whole pair.");
    }
    return String.join("", lines.fields()).replace('2', '?');
  }

  /** Returns whether a file that {@link #read} accepts has one pattern a line. */
  public static boolean isCrossSectional(InputFile file) {
    Lines lines = new Lines(file.text(notice -> {}));
    if (lines.advance() && isHeader(lines.fields())) {
      lines.advance();
    }
    return lines.fields().size() == 1;
  }

  private List<Observation> observations(Consumer<Notice> notices) {
    List<Observation> observations = new ArrayList<>();
    boolean more = lines.advance();
    if (more && isHeader(lines.fields())) {
      notices.accept(
          new Notice(
              Notice.Kind.SKIPPED_LINES,
              file + ": Line " + lines.number() + " was taken as a header."));
      more = lines.advance();
    }
    for (; more; more = lines.advance()) {
      observations.add(observation(lines.fields()));
      checkRoom(observations.size());
    }
    return nonEmpty(observations);
  }

  private void checkRoom(int pairs) {
    if (pairs % 4096 == 0) {
      Limits.checkHeap(
          64L * pairs + (BYTES_PER_PATTERN + 2L * features) * patterns.size(), file, "The pairs");
    }
  }

  private List<Observation> nonEmpty(List<Observation> observations) {
    if (observations.isEmpty()) {
      throw new InputException(
          file, "There are no pairs.", "Give an ancestor and a descendant a line, as in 0?0 011.");
    }
    return Collections.unmodifiableList(observations);
  }

  /** A header is made of words, so a first pair with a slip in it is not taken for one. */
  private static boolean isHeader(List<String> fields) {
    for (String field : fields) {
      long letters =
          field.chars().filter(c -> Character.isLetter(c) && "OoIl".indexOf(c) < 0).count();
      long calls = field.chars().filter(c -> c == '0' || c == '1' || c == '?').count();
      if (letters == 0 || calls > letters) {
        return false;
      }
    }
    return true;
  }

  private Observation observation(List<String> fields) {
    if (fields.size() > 2) {
      throw refusal(
          "There are " + fields.size() + " fields, not an ancestor and a descendant.",
          "A table of features goes to 'accrue run --profiles'. If ancestors and descendants are on alternate lines, as for HyperTraPS, give 'accrue fit --alternating'.");
    }
    if (fields.size() == 1 && lines.hasGap()) {
      throw refusal("The ancestor is missing.", "Give both patterns of the pair.");
    }
    if (firstLine == 0) {
      firstLine = lines.number();
      columns = fields.size();
      features = fields.get(0).length();
      Limits.checkFeatures(features, file);
    }
    if (fields.size() != columns) {
      throw refusal(
          "There "
              + (columns == 1 ? "are two patterns" : "is one pattern")
              + ", but line "
              + firstLine
              + " has "
              + columns
              + ".",
          "Give a pair on every line, or a single pattern on every line.");
    }
    Pattern first = pattern(fields.get(0));
    if (columns == 1) {
      return new Observation(pattern("0".repeat(features)), first);
    }
    Pattern second = pattern(fields.get(1));
    int lost = first.firstLossTo(second);
    if (lost >= 0) {
      throw refusal(
          "The pair is impossible: feature "
              + (lost + 1)
              + " is 1 in the ancestor and 0 in the"
              + " descendant, and features are never lost.",
          "Put the ancestor first, and write ? for a call that is in doubt.");
    }
    return new Observation(first, second);
  }

  private Pattern pattern(String text) {
    Pattern known = patterns.get(text);
    if (known != null) {
      return known;
    }
    for (int at = 0; at < text.length(); at++) {
      if ("01?".indexOf(text.charAt(at)) < 0) {
        throw refusal(
            quote(text)
                + " has "
                + quote(Character.toString(text.codePointAt(at)))
                + " at position "
                + (at + 1)
                + ".",
            "Write patterns with 0, 1 and ? alone.");
      }
    }
    if (text.length() != features) {
      throw refusal(
          quote(text)
              + " has "
              + count(text.length(), "feature")
              + ", but the first pattern, on line "
              + firstLine
              + ", has "
              + features
              + ".",
          "Give every pattern the same length. A spreadsheet may have dropped leading zeros.");
    }
    Pattern pattern = Pattern.of(text);
    patterns.put(text, pattern);
    return pattern;
  }

  private InputException refusal(String cause, String remedy) {
    return new InputException(file, lines.number(), cause, remedy);
  }
}
