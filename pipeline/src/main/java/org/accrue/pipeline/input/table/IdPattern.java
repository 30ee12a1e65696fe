package org.accrue.pipeline.input.table;

import com.google.common.base.Strings;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.input.table.calls.Profiles;
import org.jspecify.annotations.Nullable;

/** Cuts ids down to the first group of {@code --id-pattern}. An id that lacks it stays whole. */
final class IdPattern implements UnaryOperator<String> {
  private final java.util.regex.@Nullable Pattern pattern;

  IdPattern(@Nullable String regex) {
    pattern = regex == null ? null : ValueRules.compile("--id-pattern", regex);
    if (pattern != null && pattern.matcher("").groupCount() == 0) {
      throw new InputException(
          "--id-pattern has no group.", "Put ( ) round the part that is the id.");
    }
  }

  @Override
  public String apply(String id) {
    Matcher match = pattern == null ? null : pattern.matcher(id);
    return match != null && match.find() && !Strings.isNullOrEmpty(match.group(1))
        ? match.group(1)
        : id;
  }

  Profiles.Rows applyTo(Profiles.Rows rows) {
    if (pattern == null) {
      return rows;
    }
    if (rows.ids().stream().noneMatch(pattern.asPredicate())) {
      throw new InputException(
          rows.source(),
          "--id-pattern is found in no id"
              + (rows.ids().isEmpty() ? "." : " of: " + Wording.list(rows.ids(), 3) + "."),
          "Correct it, or choose the ids with --id-column.");
    }
    return new Profiles.Rows(
        rows.source(), rows.ids().stream().map(this).toList(), rows.profiles(), rows.withoutHits());
  }
}
