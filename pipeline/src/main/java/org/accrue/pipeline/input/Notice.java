package org.accrue.pipeline.input;

/**
 * Something that the user should know, and that does not stop the job.
 *
 * @param kind what it is about; later releases may add kinds
 * @param text whole sentences
 */
public record Notice(Kind kind, String text) {
  /** What a notice is about. A warning is one that may mean a wrong result. */
  public enum Kind {
    UNDERSTOOD(false),
    SKIPPED_COLUMNS(false),
    SKIPPED_LINES(false),
    CONSTANT_FEATURES(false),
    IDENTICAL_FEATURES(false),
    GUESSED_ENCODING(true),
    DOUBTFUL_SYNTAX(true),
    NEGATIVE_LENGTHS(true),
    UNROOTED_TREE(true),
    DOUBTFUL_COLUMN(true),
    DOUBTFUL_ROWS(true),
    DISAGREEING_ROWS(true),
    UNMATCHED_TIPS(true),
    UNMATCHED_ROWS(true),
    DEPENDENT_PAIRS(true),
    FEW_PAIRS(true),
    UNSETTLED_SEARCH(true),
    UNINFORMATIVE_FEATURES(true),
    FEW_OBSERVATIONS(true),
    HIGH_ERROR_RATE(true),
    FEW_REPLICATES(true),
    MISSING_LENGTHS(true),
    PRUNING_BIAS(true),
    MODEL_LEFT_OUT(true),
    FEATURES_ARE_LOSSES(true),
    IMPOSSIBLE_PAIRS(true),
    NO_REPORT(true),
    BLANK_TIPS(true),
    LOST_FEATURES(true),
    SATURATED_FEATURES(true),
    DOUBTFUL_GROUPS(true),
    DOUBTFUL_TREES(true);

    private final boolean warning;

    Kind(boolean warning) {
      this.warning = warning;
    }
  }

  /** Returns whether the result may be other than the user meant. */
  public boolean isWarning() {
    return kind.warning;
  }
}
