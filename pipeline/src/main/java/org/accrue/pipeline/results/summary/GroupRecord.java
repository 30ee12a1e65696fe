package org.accrue.pipeline.results.summary;

import static java.util.Objects.requireNonNull;

/** A value of the column of groups, and how many tips or samples have it. */
public record GroupRecord(String name, int tips) {
  public GroupRecord {
    requireNonNull(name);
  }
}
