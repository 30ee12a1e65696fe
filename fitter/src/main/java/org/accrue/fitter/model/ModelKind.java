package org.accrue.fitter.model;

/** How freely the features already acquired can affect the next gain. */
public enum ModelKind {
  /** Each feature has a base rate and nothing affects it. */
  ORDER_1("1", 1),
  /** Each acquired feature scales the rate of each other. */
  ORDER_2("2", 2),
  /** So does each pair of acquired features. */
  ORDER_3("3", 3),
  /** So does each triple. */
  ORDER_4("4", 4),
  /** Each state has a distribution of its own. */
  FULL("F", 2);

  private final String label;
  private final int order;

  ModelKind(String label, int order) {
    this.label = label;
    this.order = order;
  }

  /** Returns the kind with a label: 1, 2, 3, 4 or F. */
  public static ModelKind of(String label) {
    for (ModelKind kind : values()) {
      if (kind.label.equals(label)) {
        return kind;
      }
    }
    throw new IllegalArgumentException("model " + label + " is not one of F, 1, 2, 3 and 4");
  }

  /** Returns the paper's name for the model. */
  public String label() {
    return label;
  }

  /** Returns the order of interactions; for F, that of the model toward which it is shrunk. */
  public int order() {
    return order;
  }

  /**
   * Returns how many parameters the transition probabilities can depend on. Rates matter only
   * relative to each other, which takes one from each state of F and from each term of an order.
   */
  public double freeParameters(int features) {
    if (this == FULL) {
      return Math.scalb((double) features - 2, features - 1) + 1;
    }
    double count = 0;
    double terms = 1;
    for (int size = 0; size < Math.min(order, features); size++) {
      count += terms * (features - size - 1);
      terms = terms * (features - size) / (size + 1);
    }
    return count;
  }
}
