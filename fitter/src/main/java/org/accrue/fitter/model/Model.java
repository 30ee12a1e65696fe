package org.accrue.fitter.model;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.accrue.fitter.pattern.Pattern;

/**
 * The rate r(s, i) at which feature i is gained at state s, and with it the probability a(s, i) =
 * r(s, i) / Σ_j r(s, j) that i comes next.
 *
 * <p>In a model of order k, log r(s, i) = Σ θ(S, i) over the subsets S of s with fewer than k
 * members. Model F lists the rates of some states, and the others follow such a model.
 */
public final class Model {
  /**
   * One θ(S, i).
   *
   * @param given the features of S, none for a base rate
   * @param feature the feature i whose rate is affected
   * @param value the effect on the natural log of the rate
   */
  public record Effect(List<Integer> given, int feature, double value) {}

  final Terms terms;
  final double[] effects;
  final double[] factors;
  private final StateIndex states;

  /** The rates of the listed states by row, or none. A row that starts with NaN is not listed. */
  private final double[] listed;

  final boolean verbatim;

  /** Each feature's number in {@link #states} and {@link #listed}, or none if it is its own. */
  private final int[] places;

  private Model(
      Terms terms,
      double[] effects,
      StateIndex states,
      double[] listed,
      boolean verbatim,
      int... places) {
    this.places = places;
    this.terms = terms;
    this.effects = effects;
    this.states = states;
    this.listed = listed;
    this.verbatim = verbatim;
    factors = new double[effects.length];
    for (int parameter = 0; parameter < effects.length; parameter++) {
      factors[parameter] = Math.exp(effects[parameter]);
    }
  }

  /** Returns the model in which every next gain is equally likely. */
  public static Model uniform(int features) {
    return ofOrder(features, 1, new double[features]);
  }

  /**
   * Returns a model of order 1 to 4.
   *
   * @param effects θ in the layout of {@link Terms}; entries past its end are ignored
   */
  public static Model ofOrder(int features, int order, double[] effects) {
    Terms terms = new Terms(features, order);
    checkArgument(
        effects.length >= terms.parameters(),
        "order %s needs %s effects",
        order,
        terms.parameters());
    double[] own = Arrays.copyOf(effects, terms.parameters());
    return new Model(terms, own, new StateIndex(features, 0), new double[0], false);
  }

  /**
   * Returns a table of probabilities to be used as it is: rows are not normalised, and no walk
   * leaves a state that is not listed. Such a model can be scored but not summarised.
   */
  public static Model verbatim(int features, Map<Pattern, double[]> probabilities) {
    Model table = uniform(features).withRates(probabilities);
    return new Model(table.terms, table.effects, table.states, table.listed, true);
  }

  /** Returns model F with these rates at these states, and this model's effects at the others. */
  public Model withRates(Map<Pattern, double[]> rates) {
    int features = features();
    StateIndex index = new StateIndex(features, Double.BYTES);
    rates.keySet().forEach(state -> index.add(state.ones()));
    double[] table = new double[index.size() * features];
    Arrays.fill(table, Double.NaN);
    rates.forEach(
        (state, row) -> {
          checkArgument(
              state.length() == features && state.countUnknown() == 0 && row.length == features,
              "%s is not a state of %s features with a rate for each",
              state,
              features);
          int at = index.find(state.ones()) * features;
          for (int feature = 0; feature < features; feature++) {
            checkArgument(row[feature] >= 0, "a rate at state %s is negative", state);
            table[at + feature] = state.at(feature) == '1' ? 0 : row[feature];
          }
        });
    return new Model(terms, effects, index, table, false);
  }

  /**
   * As {@link #withRates(Map)}, for a table laid out {@code row * features + feature} that is 0
   * where the state holds the feature. The model keeps both arguments, which must not change.
   */
  public Model withRates(StateIndex index, double[] table) {
    checkArgument(table.length == index.size() * features(), "the table does not fit the index");
    return new Model(terms, effects, index, table, false);
  }

  /** Returns the same model, with feature i standing for this one's feature {@code from[i]}. */
  public Model rearranged(int[] from) {
    checkArgument(
        Arrays.equals(
            Arrays.stream(from).sorted().toArray(), IntStream.range(0, features()).toArray()),
        "each feature must be named once");
    int features = features();
    Map<List<Integer>, Integer> numbers = new HashMap<>();
    for (int term = 0; term < terms.count(); term++) {
      numbers.put(Ints.asList(terms.members(term)), term);
    }
    double[] moved = new double[effects.length];
    for (int term = 0; term < terms.count(); term++) {
      int[] members = Arrays.stream(terms.members(term)).map(at -> from[at]).sorted().toArray();
      int old = requireNonNull(numbers.get(Ints.asList(members)));
      for (int feature = 0; feature < features; feature++) {
        moved[term * features + feature] = effects[old * features + from[feature]];
      }
    }
    return new Model(
        terms, moved, states, listed, verbatim, Arrays.stream(from).map(this::place).toArray());
  }

  private int place(int feature) {
    return places.length == 0 ? feature : places[feature];
  }

  /** Returns the number of features. */
  public int features() {
    return terms.features();
  }

  /** Returns F if any state is listed, and otherwise the order. */
  public ModelKind kind() {
    return listed.length > 0 ? ModelKind.FULL : ModelKind.of(Integer.toString(order()));
  }

  /** Returns the order of the effects. */
  public int order() {
    return terms.order();
  }

  /** Returns θ in the layout of {@link Terms}, as a new array. */
  public double[] parameters() {
    return effects.clone();
  }

  /** Returns every θ(S, i): base rates first, then by the size of S. */
  public List<Effect> effects() {
    List<Effect> all = new ArrayList<>();
    for (int term = 0; term < terms.count(); term++) {
      List<Integer> given = Arrays.stream(terms.members(term)).boxed().toList();
      for (int feature = 0; feature < features(); feature++) {
        if (!given.contains(feature)) {
          all.add(new Effect(given, feature, effects[term * features() + feature]));
        }
      }
    }
    return all;
  }

  /** Returns the rates of the states that model F lists, as a new map. */
  public Map<Pattern, double[]> listedRates() {
    Map<Pattern, double[]> rates = new LinkedHashMap<>();
    int features = features();
    IntStream rows = IntStream.range(0, listed.length / features);
    if (places.length > 0) {
      // With each state after its subsets, a model made from the map lists them in the same order.
      int[] members = new int[features];
      rows =
          rows.boxed()
              .sorted(Comparator.comparingInt(row -> states.members(row, members)))
              .mapToInt(Integer::intValue);
    }
    for (int row : rows.toArray()) {
      if (!Double.isNaN(listed[row * features])) {
        BitSet stored = states.state(row);
        BitSet state = new BitSet(features);
        double[] own = new double[features];
        for (int feature = 0; feature < features; feature++) {
          state.set(feature, stored.get(place(feature)));
          own[feature] = listed[row * features + place(feature)];
        }
        rates.put(Pattern.ofState(features, state), own);
      }
    }
    return rates;
  }

  /** Returns a new walk at the empty state. */
  public Walk walk() {
    return new Walk(this);
  }

  /** Writes a state's rates if it is listed, and returns whether it is. */
  boolean listedRates(BitSet state, double[] out) {
    if (listed.length == 0) {
      return false;
    }
    int features = features();
    BitSet stored = new BitSet(features);
    for (int held = state.nextSetBit(0); held >= 0; held = state.nextSetBit(held + 1)) {
      stored.set(place(held));
    }
    int row = states.find(stored);
    if (row < 0 || Double.isNaN(listed[row * features])) {
      return false;
    }
    for (int feature = 0; feature < features; feature++) {
      out[feature] = listed[row * features + place(feature)];
    }
    return true;
  }
}
