package org.accrue.pipeline.results.summary;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Strings;
import java.util.List;

/** The options of a run that a later reader needs. One that was not in force is empty. */
public record OptionsInForce(
    boolean losses,
    String independence,
    String seed,
    String tipError,
    String interactions,
    String fastLineages,
    List<String> reversible,
    String timeUnit,
    String group) {
  public OptionsInForce {
    independence = Strings.nullToEmpty(independence);

    seed = Strings.nullToEmpty(seed);
    tipError = Strings.nullToEmpty(tipError);
    interactions = Strings.nullToEmpty(interactions);
    fastLineages = Strings.nullToEmpty(fastLineages);
    reversible = List.copyOf(requireNonNullElse(reversible, List.of()));
    timeUnit = Strings.nullToEmpty(timeUnit);
    group = Strings.nullToEmpty(group);
  }
}
