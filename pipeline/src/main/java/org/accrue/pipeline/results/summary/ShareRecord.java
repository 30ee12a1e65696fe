package org.accrue.pipeline.results.summary;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonElement;
import java.util.Map;

/** A share of a bootstrap, with what must be the same in all: options, and two hashes. */
public record ShareRecord(
    int replicates,
    int first,
    int last,
    String data,
    Map<String, JsonElement> options,
    String fit) {
  public ShareRecord {
    Replicates.check(replicates, first, last);
    requireNonNull(data);
    requireNonNull(options);
    requireNonNull(fit);
  }
}
