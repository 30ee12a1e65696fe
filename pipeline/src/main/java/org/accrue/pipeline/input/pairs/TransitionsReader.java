package org.accrue.pipeline.input.pairs;

import static org.accrue.pipeline.input.Wording.quote;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.Limits;
import org.accrue.pipeline.input.Notice;

/** Reads HyperLAU's table {@code From To Probability Flux}, as it is and without normalising. */
public final class TransitionsReader {
  private static final String HEADER = "From To Probability Flux";
  private static final int BYTES_PER_ROW = 250;

  /** HyperLAU prints six digits, so a sum of fluxes can pass 1 by a little. */
  private static final double ROUNDING = 1e-5;

  private final String file;
  private final Lines lines;

  private TransitionsReader(String file, String text) {
    this.file = file;
    this.lines = new Lines(text);
  }

  /**
   * Returns the rows in file order. Each gains one feature and none is repeated.
   *
   * @param features the number of features, which bounds the states
   */
  public static List<TransitionRow> read(InputFile file, int features, Consumer<Notice> notices) {
    return new TransitionsReader(file.name(), file.text(notices)).rows(features);
  }

  private List<TransitionRow> rows(int features) {
    boolean more = lines.advance();
    int columns = lines.fields().size();
    if (more && Longs.tryParse(lines.fields().get(0)) == null) {
      String header = String.join(" ", lines.fields());
      if (!header.equalsIgnoreCase(HEADER) && !(header + " Flux").equalsIgnoreCase(HEADER)) {
        throw refusal("The header is " + quote(header) + ".", "It should be '" + HEADER + "'.");
      }
      more = lines.advance();
    }
    List<TransitionRow> rows = new ArrayList<>();
    Map<List<Long>, Integer> seen = new HashMap<>();
    for (; more; more = lines.advance()) {
      TransitionRow row = row(lines.fields(), columns, features);
      Integer earlier = seen.put(List.of(row.from(), row.to()), row.line());
      if (earlier != null) {
        throw refusal("This transition is also on line " + earlier + ".", "Give each once.");
      }
      rows.add(row);
      if (rows.size() % 4096 == 0) {
        Limits.checkHeap((long) BYTES_PER_ROW * rows.size(), file, "The transitions");
      }
    }
    if (rows.isEmpty()) {
      throw new InputException(file, "There are no transitions.", "Give rows of '" + HEADER + "'.");
    }
    return Collections.unmodifiableList(rows);
  }

  private TransitionRow row(List<String> fields, int columns, int features) {
    if (fields.size() != columns || columns < 3 || columns > 4 || lines.hasGap()) {
      throw refusal(
          "The fields are " + quote(String.join(" ", fields)) + ".",
          "Give '" + HEADER + "' on every line, with points in decimals.");
    }
    long from = state(fields.get(0), features);
    long to = state(fields.get(1), features);
    if ((from & ~to) != 0 || Long.bitCount(from ^ to) != 1) {
      throw refusal(
          "Going from " + from + " to " + to + " does not gain exactly one feature.",
          "Write each state as the integer whose binary digits are its features.");
    }
    double flux = columns == 4 ? probability(fields.get(3)) : Double.NaN;
    return new TransitionRow(from, to, probability(fields.get(2)), flux, lines.number());
  }

  private long state(String field, int features) {
    Long state = Longs.tryParse(field);
    if (state == null || state < 0) {
      throw refusal(quote(field) + " is not a state.", "Write states as integers from 0.");
    }
    if (Long.SIZE - Long.numberOfLeadingZeros(state) > features) {
      throw refusal(
          "State " + state + " needs more than the " + features + " features of the pairs.",
          "Give transitions that were fitted to the same features.");
    }
    return state;
  }

  private double probability(String field) {
    Double value = Doubles.tryParse(field);
    boolean decimal = Character.isDigit(field.charAt(field.length() - 1));
    if (value == null || !decimal || !(value >= 0 && value <= 1 + ROUNDING)) {
      throw refusal(quote(field) + " is not a probability.", "Give a number from 0 to 1.");
    }
    return value;
  }

  private InputException refusal(String cause, String remedy) {
    return new InputException(file, lines.number(), cause, remedy);
  }
}
