package org.accrue.fitter.runtime;

/** Something that a caller can change about a job. A front end has its own name for each. */
public enum Control {
  METHOD("method"),
  MODEL("model"),
  FEATURES("features"),
  SHRINKAGE("shrinkage"),
  SAMPLING("sampling"),
  TIP_ERROR("tip error"),
  RATE("cooling rate"),
  BOOTSTRAP("bootstrap"),
  CHAINS("chains"),
  JAVA_OPTIONS("java ");

  private final String words;

  Control(String words) {
    this.words = words;
  }

  /** Returns the name in plain words, for a caller that has none of its own. */
  public String words() {
    return words;
  }
}
