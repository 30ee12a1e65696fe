package org.accrue.fitter.history;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Set;

/**
 * Which parts of the model are in use. On edge e, at state s, with time on the edge from 0 to 1:
 *
 * <pre>
 *   gain of i:  τ(e) · g(i) · Π over j in s of E(i, j) · H if the lineage is fast · G(its group, i)
 *   loss of i:  τ(e) · l(i), if i is reversible
 * </pre>
 *
 * @param interactions whether features may affect each other's gains
 * @param fastLineages whether a hidden trait may speed up every gain
 * @param errors how wrong calls are allowed for
 * @param givenError the rate of both kinds of wrong call, where it is {@link Errors#GIVEN}
 * @param reversible the features that can be lost again
 * @param dated whether the lengths are times, so that an edge's mean duration is its length
 */
public record HistoryModel(
    boolean interactions,
    boolean fastLineages,
    Errors errors,
    double givenError,
    Set<Integer> reversible,
    boolean dated,
    Priors priors) {
  /** Where the rates of wrong calls come from. */
  public enum Errors {
    /** One value, which may be 0. */
    GIVEN,
    /** A false-positive and a false-negative rate that all features share. */
    SHARED,
    /** Two such rates for each feature. */
    EACH
  }

  public HistoryModel {
    checkArgument(
        givenError >= 0 && givenError < 0.5,
        "the tip error must be from 0 to below 0.5, not %s",
        givenError);
    reversible = Set.copyOf(reversible);
  }

  /** Takes a model for a tree whose lengths are not times. */
  public HistoryModel(
      boolean interactions,
      boolean fastLineages,
      Errors errors,
      double givenError,
      Set<Integer> reversible,
      Priors priors) {
    this(interactions, fastLineages, errors, givenError, reversible, false, priors);
  }
}
