package org.accrue.fitter.runtime;

/** Hears how far a fit has come. Calls can arrive from several threads. */
@FunctionalInterface
public interface Progress {
  /** Ignores every report. */
  Progress NONE = (stage, done, total) -> {};

  /** Says that {@code done} of the {@code total} units of a stage are finished. */
  void report(String stage, long done, long total);
}
