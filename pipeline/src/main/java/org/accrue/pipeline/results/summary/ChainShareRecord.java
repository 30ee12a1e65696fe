package org.accrue.pipeline.results.summary;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonElement;
import java.util.Map;

/**
 * Some of the chains of a run, or as {@link Keys#TREE_SHARE} of its trees, with a hash of the data,
 * which must be the same in all.
 */
public record ChainShareRecord(
    int chains, int first, int last, String data, Map<String, JsonElement> options) {
  public ChainShareRecord {
    checkArgument(
        1 <= first && first <= last && last <= chains,
        "chains %s-%s are not within 1-%s",
        first,
        last,
        chains);
    requireNonNull(data);
    requireNonNull(options);
  }
}
