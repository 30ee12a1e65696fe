package org.accrue.pipeline.input;

/** A refusal of a file or an option. The message gives the place, the cause and the remedy. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Refuses something that is in no one file. Cause and remedy are each a sentence. */
  public InputException(String cause, String remedy) {
    super(cause + " " + remedy);
  }

  /** Refuses a file. The place is its name, followed by the line or cell where there is one. */
  public InputException(String place, String cause, String remedy) {
    super(place + ": " + cause + " " + remedy);
  }

  /** Refuses a line of a file, counted from 1. */
  public InputException(String file, long line, String cause, String remedy) {
    this(file + ", line " + line, cause, remedy);
  }
}
