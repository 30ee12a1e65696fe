package org.accrue.pipeline;

import org.opentest4j.TestAbortedException;

/** Ends a test that needs something from outside the repository. */
public final class Needs {
  private Needs() {}

  /** Returns what skips the test, or in CI fails it. Maven hides reasons, so this prints it. */
  public static RuntimeException missing(String what) {
    if ("true".equals(System.getenv("CI"))) {
      return new IllegalStateException("needs " + what);
    }
    return skipping(what);
  }

  static RuntimeException skipping(String what) {
    System.out.println("Skipped a test that needs " + what);
    return new TestAbortedException("needs " + what);
  }
}
