package org.accrue.pipeline.input.table;

/** What the text of a cell says. */
enum Meaning {
  PRESENT,
  ABSENT,
  UNKNOWN,
  /** A plus sign: present, and the only licence to read a dash as absent. */
  PLUS,
  /** Absent beside plus signs, and otherwise as likely to mean "not tested". */
  DASH,
  /** A number strictly between 0 and 1. */
  PROBABILITY,
  /** Several calls in one cell, such as {@code 01?1}. */
  STRING,
  OTHER;

  /** Returns whether this is one of the words for a single call, known or not. */
  boolean isWord() {
    return this != PROBABILITY && this != STRING && this != OTHER;
  }
}
