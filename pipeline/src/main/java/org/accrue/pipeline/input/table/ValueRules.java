package org.accrue.pipeline.input.table;

import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Wording;
import org.jspecify.annotations.Nullable;

/** The user's patterns and threshold. */
final class ValueRules {
  private record Rule(String option, Pattern pattern, Meaning meaning) {}

  private final List<Rule> rules = new ArrayList<>();
  private final @Nullable Double threshold;

  ValueRules(TableOptions options) {
    threshold = options.threshold;
    if (threshold != null && !Double.isFinite(threshold)) {
      throw new InputException("--threshold is " + threshold + ".", "Give a number.");
    }
    add("--present-pattern", options.presentPattern, Meaning.PRESENT);
    add("--absent-pattern", options.absentPattern, Meaning.ABSENT);
    add("--missing-pattern", options.missingPattern, Meaning.UNKNOWN);
  }

  private void add(String option, @Nullable String regex, Meaning meaning) {
    if (regex != null) {
      rules.add(new Rule(option, compile(option, regex), meaning));
    }
  }

  static Pattern compile(String option, String regex) {
    try {
      return Pattern.compile(regex, Pattern.DOTALL);
    } catch (PatternSyntaxException e) {
      throw new InputException(
          option
              + " "
              + Wording.quote(regex)
              + " is not a regular expression: "
              + e.getDescription()
              + ".",
          "Write .* for any text, and put \\ before a sign such as * or (.");
    }
  }

  /** Returns what the rules make of a cell, or null if none applies. */
  @Nullable Meaning meaning(String cell) {
    Rule found = null;
    for (Rule rule : rules) {
      if (rule.pattern.matcher(cell).matches()) {
        if (found != null) {
          throw new InputException(
              Wording.quote(cell) + " matches both " + found.option + " and " + rule.option + ".",
              "Narrow one of them.");
        }
        found = rule;
      }
    }
    if (found != null || threshold == null) {
      return found == null ? null : found.meaning;
    }
    double number = measure(cell);
    return Double.isNaN(number) ? null : number >= threshold ? Meaning.PRESENT : Meaning.ABSENT;
  }

  /** Returns the value of a whole or a decimal number, and otherwise NaN. */
  static double measure(String cell) {
    Long whole = Longs.tryParse(Vocabulary.narrow(cell));
    return whole != null ? (double) whole : Vocabulary.number(cell);
  }

  /** Returns what a pattern that would match almost any text or number means, or null. */
  @Nullable Meaning catchAll() {
    return rules.stream()
        .filter(
            rule ->
                Stream.of("48213", "zq", "Zq_9 x")
                    .anyMatch(text -> rule.pattern.matcher(text).matches()))
        .map(Rule::meaning)
        .findFirst()
        .orElse(null);
  }
}
