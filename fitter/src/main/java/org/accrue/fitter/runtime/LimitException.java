package org.accrue.fitter.runtime;

/** A job that is past a limit of size, memory or arithmetic. The message says what would fit. */
public final class LimitException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes the cause and the remedy, each as a sentence. */
  public LimitException(String cause, String remedy) {
    super(cause + " " + remedy);
  }
}
