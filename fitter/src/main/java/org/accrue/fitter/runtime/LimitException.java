package org.accrue.fitter.runtime;

import java.util.function.Function;

/**
 * A job that is past a limit of size, memory or arithmetic. The message gives the cause, and says
 * what would fit.
 */
public final class LimitException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String reason;
  private final Remedy remedy;

  /** Takes the cause and the remedy, each as a sentence. */
  public LimitException(String cause, String remedy) {
    this(cause, Remedy.of(remedy));
  }

  /** Takes the cause as a sentence, and a remedy that a front end can put in its own terms. */
  public LimitException(String cause, Remedy remedy) {
    super(cause + " " + remedy.worded(Control::words));
    this.reason = cause;
    this.remedy = remedy;
  }

  /** Returns the message, with the caller's name for each thing that the user could change. */
  public String worded(Function<Control, String> names) {
    return reason + " " + remedy.worded(names);
  }
}
