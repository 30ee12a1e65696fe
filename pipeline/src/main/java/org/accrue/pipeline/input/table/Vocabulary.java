package org.accrue.pipeline.input.table;

import static org.accrue.pipeline.input.Wording.quote;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Names;
import org.accrue.pipeline.input.table.tool.Dialect;
import org.jspecify.annotations.Nullable;

/** The meanings of cells: the built-in values, and over them the user's. */
final class Vocabulary {
  private static final int REMEMBERED = 4096;
  private static final int LONGEST_NUMBER = 40;

  private static final Set<String> DOUBTFUL =
      Set.of("2", "2.0", "I", "i", "intermediate", "Intermediate");

  private final Map<String, Meaning> words = new HashMap<>();
  private final Map<String, String> optionOfWord = new HashMap<>();
  private final Map<String, Meaning> remembered = new HashMap<>();
  private final @Nullable Meaning wildcard;
  private final TableOptions options;

  /** The patterns and the threshold, unless they are left aside. */
  private final @Nullable ValueRules rules;

  private final Dialect dialect;

  /** Takes the user's words alone. Finding a header needs no more, and a pattern could match it. */
  Vocabulary(TableOptions options) {
    this(options, null, Dialect.PLAIN);
  }

  /** Returns all the meanings for cells of features: also the user's rules, and a tool's words. */
  Vocabulary forCalls(Dialect tool) {
    return new Vocabulary(options, new ValueRules(options), tool);
  }

  private Vocabulary(TableOptions options, @Nullable ValueRules rules, Dialect dialect) {
    this.options = options;
    this.rules = rules;
    this.dialect = dialect;
    define(Meaning.PRESENT, "1", "true", "yes", "present", "r", "resistant");
    define(Meaning.ABSENT, "0", "false", "no", "absent", "s", "susceptible", "sensitive");
    define(Meaning.UNKNOWN, "", "?", ".", "na", "n/a", "#n/a", "nan", "nd", "unknown");
    define(Meaning.PLUS, "+");
    define(Meaning.DASH, "-");
    dialect
        .words()
        .forEach(
            (word, call) ->
                words.put(
                    word,
                    call == '1'
                        ? Meaning.PRESENT
                        : call == '0' ? Meaning.ABSENT : Meaning.UNKNOWN));
    override(Meaning.PRESENT, "--present", options.present);
    override(Meaning.ABSENT, "--absent", options.absent);
    override(Meaning.UNKNOWN, "--missing", options.missing);
    wildcard = words.remove("*");
  }

  private void define(Meaning meaning, String... values) {
    for (String value : values) {
      words.put(value, meaning);
    }
  }

  private void override(Meaning meaning, String option, List<String> values) {
    for (String value : values) {
      String key = key(Names.trim(value));
      String other = optionOfWord.put(key, option);
      if (other != null && !other.equals(option)) {
        throw new InputException(
            quote(value) + " is in both " + other + " and " + option + ".", "Keep it in one.");
      }
      words.put(key, meaning);
    }
  }

  /** Returns what a cell means, leaving {@code *} aside, under which even a header is a value. */
  Meaning of(String cell) {
    Meaning meaning = remembered.get(cell);
    if (meaning == null) {
      meaning = lookUp(cell);
      if (remembered.size() < REMEMBERED || (meaning.isWord() && cell.length() < 2)) {
        remembered.put(cell, meaning);
      }
    }
    return meaning;
  }

  /** Returns whether a value stands beside calls in many tables, with no one meaning. */
  static boolean isDoubtful(String cell) {
    return DOUBTFUL.contains(cell);
  }

  /** Returns whether a cell is taken as unknown, though some tables write absence that way. */
  boolean couldBeAbsent(String cell) {
    return (cell.isEmpty() || cell.equals(".")) && !isDeclared(cell) && of(cell) == Meaning.UNKNOWN;
  }

  /** Returns whether the user said what a cell means, by a word or a rule. */
  boolean isDeclared(String cell) {
    return optionOfWord.containsKey(key(cell)) || (rules != null && rules.meaning(cell) != null);
  }

  boolean isValue(String cell) {
    return of(cell) != Meaning.OTHER;
  }

  /** Returns what {@code *} was said to mean, or null if it was not given. */
  @Nullable Meaning wildcard() {
    return wildcard;
  }

  private Meaning lookUp(String cell) {
    String key = key(cell);
    Meaning ruled = rules == null || optionOfWord.containsKey(key) ? null : rules.meaning(cell);
    Meaning word = ruled != null ? ruled : words.get(key);
    if (word != null) {
      return word;
    } else if (dialect.found().test(cell)) {
      return Meaning.PRESENT;
    }
    double number = number(cell);
    if (number > 0 && number < 1) {
      return Meaning.PROBABILITY;
    }
    for (int at = 0; at < cell.length(); at++) {
      if (callOf(cell.charAt(at)) == 0) {
        return Meaning.OTHER;
      }
    }
    return Meaning.STRING;
  }

  /** Returns what one character of a string of calls stands for, or 0 if nothing. */
  char callOf(char given) {
    char c = narrow(given);
    String key = optionOfWord.isEmpty() ? "" : key(String.valueOf(c));
    if (!key.isEmpty() && !key.equals("*") && optionOfWord.containsKey(key)) {
      Meaning meaning = words.get(key);
      return meaning == Meaning.PRESENT ? '1' : meaning == Meaning.ABSENT ? '0' : '?';
    }
    return c == '0' || c == '1' || c == '?' ? c : 0;
  }

  /** Makes one key of {@code 1}, {@code 1.0} and {@code 1,00}, but not {@code 01}, a string. */
  private static String key(String given) {
    String cell = narrow(given);
    double number = number(cell);
    if (number == Math.rint(number) && Math.abs(number) < 1e9) {
      return Long.toString((long) number);
    }
    boolean dash = cell.length() == 1 && "\u2212\u2013\u2014".contains(cell);
    return dash ? "-" : cell.toLowerCase(Locale.ROOT);
  }

  /** East Asian keyboards type digits and letters in full-width forms. */
  static String narrow(String cell) {
    for (int at = 0; at < cell.length(); at++) {
      if (narrow(cell.charAt(at)) != cell.charAt(at)) {
        return java.text.Normalizer.normalize(cell, java.text.Normalizer.Form.NFKC);
      }
    }
    return cell;
  }

  private static char narrow(char c) {
    return c >= '\uff01' && c <= '\uff5e' ? (char) (c - 0xfee0) : c;
  }

  /** Returns the value of a number with a decimal mark or an exponent, and otherwise NaN. */
  static double number(String given) {
    String cell = narrow(given);
    boolean marked = false;
    for (int at = 0; at < cell.length(); at++) {
      char c = cell.charAt(at);
      if (c < '0' || c > '9') {
        if (".,eE+-".indexOf(c) < 0 || (at == 0 && (c == 'e' || c == 'E'))) {
          return Double.NaN;
        }
        marked |= c == '.' || c == ',' || at > 0;
      }
    }
    if (!marked || cell.length() < 2 || cell.length() > LONGEST_NUMBER) {
      return Double.NaN;
    }
    try {
      return new BigDecimal(cell.replace(',', '.')).doubleValue();
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
