package org.accrue.pipeline.results.summary;

import com.google.common.base.Strings;

/** The options of a run that a later reader needs. One that was not in force is empty. */
public record OptionsInForce(
    boolean losses,
    String independence,
    String seed,
    String tipError,
    String interactions,
    String fastLineages) {
  public OptionsInForce {
    independence = Strings.nullToEmpty(independence);

    seed = Strings.nullToEmpty(seed);
    tipError = Strings.nullToEmpty(tipError);
    interactions = Strings.nullToEmpty(interactions);
    fastLineages = Strings.nullToEmpty(fastLineages);
  }
}
