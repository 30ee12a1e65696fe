package org.accrue.fitter;

import com.google.common.collect.Collections2;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.accrue.fitter.model.Depths;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.pattern.Observation;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.summary.Path;

/** The mathematics as written, with dense matrices. A state's mask has feature 0 lowest. */
public final class Plain {
  private Plain() {}

  public static Pattern state(int features, int mask) {
    return Pattern.ofState(features, BitSet.valueOf(new long[] {mask}));
  }

  public static boolean fits(Pattern pattern, int state) {
    return IntStream.range(0, pattern.length())
        .allMatch(at -> pattern.at(at) == '?' || pattern.at(at) - '0' == ((state >> at) & 1));
  }

  /** Returns r(s, i) from the model's lists of effects and states, without its walk. */
  public static double[][] rates(Model model) {
    int features = model.features();
    List<Model.Effect> effects = model.effects();
    Map<Pattern, double[]> listed = model.listedRates();
    double[][] rates = new double[1 << features][features];
    for (int state = 0; state < rates.length; state++) {
      int own = state;
      double[] logs = new double[features];
      for (Model.Effect effect : effects) {
        if (effect.given().stream().allMatch(given -> ((own >> given) & 1) == 1)) {
          logs[effect.feature()] += effect.value();
        }
      }
      Arrays.setAll(rates[state], at -> ((own >> at) & 1) == 1 ? 0 : Math.exp(logs[at]));
      rates[state] = listed.getOrDefault(state(features, state), rates[state]);
    }
    return rates;
  }

  /** Returns the paper's A, as [to][from]. */
  public static double[][] transitions(Model model) {
    double[][] rates = rates(model);
    double[][] matrix = new double[rates.length][rates.length];
    for (int from = 0; from < rates.length - 1; from++) {
      double total = Arrays.stream(rates[from]).sum();
      for (int feature = 0; feature < model.features(); feature++) {
        matrix[from | 1 << feature][from] += rates[from][feature] / total;
      }
    }
    return matrix;
  }

  public static double[] multiply(double[][] matrix, double[] vector) {
    double[] product = new double[vector.length];
    for (int row = 0; row < product.length; row++) {
      for (int column = 0; column < product.length; column++) {
        product[row] += matrix[row][column] * vector[column];
      }
    }
    return product;
  }

  /** Equation 1: Σ_t Σ_t' α(t) β(t') c^d · A^(t' − t) (c^a ⋆ P_t) / Z, summed in logs. */
  public static double logLikelihood(List<Observation> pairs, double[][] matrix, Depths depths) {
    int features = pairs.get(0).ancestor().length();
    double sum = 0;
    for (Observation pair : pairs) {
      double likelihood = 0;
      double normaliser = 0;
      double[] occupancy = new double[matrix.length];
      occupancy[0] = 1;
      for (int first = 0; first <= features; first++) {
        double[] onward = restrict(occupancy, pair.ancestor());
        for (int last = first; last <= features; last++) {
          double weight = depths.ancestor()[first] * depths.descendant()[last];
          likelihood += weight * Arrays.stream(restrict(onward, pair.descendant())).sum();
          normaliser += weight;
          onward = multiply(matrix, onward);
        }
        occupancy = multiply(matrix, occupancy);
      }
      sum += Math.log(likelihood / normaliser);
    }
    return sum;
  }

  private static double[] restrict(double[] vector, Pattern pattern) {
    return IntStream.range(0, vector.length)
        .mapToDouble(at -> fits(pattern, at) ? vector[at] : 0)
        .toArray();
  }

  /** Returns every order of the features with its probability. */
  public static List<Path> paths(Model model) {
    double[][] matrix = transitions(model);
    List<Path> paths = new ArrayList<>();
    for (List<Integer> order :
        Collections2.permutations(IntStream.range(0, model.features()).boxed().toList())) {
      double probability = 1;
      int state = 0;
      for (int feature : order) {
        probability *= matrix[state | 1 << feature][state];
        state |= 1 << feature;
      }
      paths.add(new Path(order, probability));
    }
    return paths;
  }
}
