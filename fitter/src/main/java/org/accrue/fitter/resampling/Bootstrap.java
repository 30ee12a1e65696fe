package org.accrue.fitter.resampling;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.accrue.fitter.method.Fit;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.model.ModelKind;
import org.accrue.fitter.runtime.Control;
import org.accrue.fitter.runtime.Memory;
import org.accrue.fitter.runtime.Remedy;
import org.accrue.fitter.summary.Pathways;
import org.accrue.fitter.summary.Transition;

/**
 * The summaries of bootstrap replicates. Each replicate is kept as one array of floats, so that
 * shares of a bootstrap can be run apart, stored, and joined without changing a digit.
 */
public final class Bootstrap implements Intervals {
  private final int features;
  private final int firstStep;
  private final List<float[]> replicates;

  private Bootstrap(int features, int transitions, List<float[]> replicates) {
    this.features = features;
    this.replicates = List.copyOf(replicates);
    firstStep = transitions;
  }

  /**
   * Fits the replicates numbered {@code first} to {@code last}, from 1.
   *
   * @param transitions the edges whose flux is wanted: those of the main fit
   * @throws IllegalArgumentException if the range is empty or starts below 1
   * @throws org.accrue.fitter.runtime.LimitException if the replicates would not fit in the heap
   */
  public static Bootstrap run(Fit fit, List<Transition> transitions, int first, int last) {
    checkArgument(first >= 1 && last >= first, "replicates %s to %s are no range", first, last);
    int count = last - first + 1;
    int length = length(fit.model(), transitions);
    Memory.require(
        2.0 * Float.BYTES * length * count,
        "Keeping " + count + " replicates",
        Remedy.of("a smaller %s or fewer %s", Control.BOOTSTRAP, Control.FEATURES));
    List<float[]> replicates =
        fit.workers()
            .map("Bootstrap", count, at -> measure(fit.replicate(first + at), transitions, length));
    return new Bootstrap(fit.model().features(), transitions.size(), replicates);
  }

  /**
   * Joins one or more {@link #replicates} of runs that had this main model and these edges.
   *
   * @throws IllegalArgumentException if there is none, or one has another {@link #length}
   */
  public static Bootstrap of(Model model, List<Transition> transitions, List<float[]> replicates) {
    int length = length(model, transitions);
    checkArgument(
        !replicates.isEmpty() && replicates.stream().allMatch(values -> values.length == length),
        "the replicates do not belong to this model");
    return new Bootstrap(model.features(), transitions.size(), replicates);
  }

  /** Returns how many values each replicate of a model has. */
  public static int length(Model model, List<Transition> transitions) {
    return transitions.size() + 2 * model.features() * model.features() + effects(model).size();
  }

  private static List<Model.Effect> effects(Model model) {
    return model.kind() == ModelKind.FULL ? List.of() : model.effects();
  }

  private static float[] measure(Model model, List<Transition> transitions, int length) {
    Pathways pathways = Pathways.roughly(model);
    int features = model.features();
    float[] values = new float[length];
    int next = 0;
    for (double flux : pathways.flux(transitions)) {
      values[next++] = (float) flux;
    }
    for (int at = 0; at < features * features; at++) {
      values[next++] = (float) pathways.step(at / features, at % features);
    }
    for (int at = 0; at < features * features; at++) {
      values[next++] = (float) pathways.precedence(at / features, at % features);
    }
    for (Model.Effect effect : effects(model)) {
      values[next++] = (float) effect.value();
    }
    return values;
  }

  /** Returns the replicates as stored. The arrays must not be changed. */
  public List<float[]> replicates() {
    return replicates;
  }

  @Override
  public Spread flux(int transition) {
    return Spread.of(column(transition));
  }

  /** Returns each replicate's probability that a feature is gained at a step, counting from 0. */
  public double[] steps(int feature, int step) {
    return column(firstStep + feature * features + step);
  }

  @Override
  public Spread step(int feature, int step) {
    return Spread.of(steps(feature, step));
  }

  @Override
  public Spread precedence(int first, int second) {
    return Spread.of(column(firstStep + (features + first) * features + second));
  }

  @Override
  public Spread effect(int effect) {
    return Spread.of(column(firstStep + 2 * features * features + effect));
  }

  private double[] column(int at) {
    double[] values = new double[replicates.size()];
    for (int replicate = 0; replicate < values.length; replicate++) {
      values[replicate] = replicates.get(replicate)[at];
    }
    return values;
  }
}
