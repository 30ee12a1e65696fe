package org.accrue.pipeline.results.summary;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;

/**
 * The trees that were pooled.
 *
 * @param used their places in the file, from 1. Tables about single nodes are for the first
 */
public record TreesRecord(int inFile, List<Integer> used) {
  public TreesRecord {
    used = List.copyOf(used);
    checkArgument(!used.isEmpty(), "no tree was used");
  }
}
