package org.accrue.pipeline.results.summary;

import com.google.common.base.Strings;

/** The options of a run that a later reader needs. One that was not in force is empty. */
public record OptionsInForce(
    boolean losses, String independence, String method, String seed, String tipError) {
  public OptionsInForce {
    independence = Strings.nullToEmpty(independence);
    method = Strings.nullToEmpty(method);
    seed = Strings.nullToEmpty(seed);
    tipError = Strings.nullToEmpty(tipError);
  }
}
