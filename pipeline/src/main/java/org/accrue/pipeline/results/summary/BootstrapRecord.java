package org.accrue.pipeline.results.summary;

/** The size of a whole bootstrap. */
public record BootstrapRecord(int replicates) {}
