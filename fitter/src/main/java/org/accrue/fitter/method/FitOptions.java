package org.accrue.fitter.method;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.accrue.fitter.estimation.SearchSettings;
import org.accrue.fitter.model.ModelKind;
import org.accrue.fitter.runtime.Control;
import org.accrue.fitter.runtime.Progress;
import org.accrue.fitter.runtime.Workers;

/**
 * How to fit. Options are immutable: each {@code with} method returns a changed copy, and throws
 * {@link IllegalArgumentException} if the value is out of range or does not apply to the method.
 */
public final class FitOptions {
  private final Method method;
  private ModelKind model;
  private long seed = 1;
  private OptionalDouble rate = OptionalDouble.empty();
  private Setting shrinkage;
  private boolean learntDepths;
  private Setting tipError;
  private int threads = Runtime.getRuntime().availableProcessors();
  private boolean vectors = true;
  private Progress progress = Progress.NONE;

  private FitOptions(Method method) {
    this.method = method;
    model = method.definition.defaultModel;
    shrinkage = takes(Control.SHRINKAGE) ? Setting.AUTO : Setting.NONE;
    learntDepths = takes(Control.SAMPLING);
    tipError = takes(Control.TIP_ERROR) ? Setting.AUTO : Setting.NONE;
  }

  private boolean takes(Control control) {
    return method.definition.controls.contains(control);
  }

  /** Returns the defaults of a method. */
  public static FitOptions of(Method method) {
    return new FitOptions(method);
  }

  private FitOptions changed(Consumer<FitOptions> change) {
    FitOptions copy = new FitOptions(method);
    copy.model = model;
    copy.seed = seed;
    copy.rate = rate;
    copy.shrinkage = shrinkage;
    copy.learntDepths = learntDepths;
    copy.tipError = tipError;
    copy.threads = threads;
    copy.vectors = vectors;
    copy.progress = progress;
    change.accept(copy);
    return copy;
  }

  /** Sets the model; F by default, and order 2 for the tree method. */
  public FitOptions withModel(ModelKind value) {
    return changed(copy -> copy.model = value);
  }

  /** Sets the seed of the annealing, the starts and the bootstrap; 1 by default. */
  public FitOptions withSeed(long value) {
    return changed(copy -> copy.seed = value);
  }

  /** Sets what the annealing temperature is divided by at each step. */
  public FitOptions withRate(double value) {
    checkArgument(value > 1 && Double.isFinite(value), "the rate must be above 1, not %s", value);
    return changed(copy -> copy.rate = OptionalDouble.of(value));
  }

  /** Sets λ for orders 2 to 4, or κ for model F. {@link Setting#NONE} removes every penalty. */
  public FitOptions withShrinkage(Setting value) {
    checkArgument(takes(Control.SHRINKAGE), "the paper's method has no shrinkage");
    return changed(copy -> copy.shrinkage = value);
  }

  /** Sets whether the refined method learns sampling depths, as it does by default. */
  public FitOptions withLearntDepths(boolean value) {
    checkArgument(takes(Control.SAMPLING), "only the refined method learns sampling depths");
    return changed(copy -> copy.learntDepths = value);
  }

  /** Sets the tree method's rate of wrong calls, which must be below a half. */
  public FitOptions withTipError(Setting value) {
    checkArgument(takes(Control.TIP_ERROR), "only the tree method allows for wrong calls");
    checkArgument(value.value() < 0.5, "the tip error must be below 0.5, not %s", value);
    return changed(copy -> copy.tipError = value);
  }

  /** Sets the most threads to use. No result depends on it. */
  public FitOptions withThreads(int value) {
    checkArgument(value > 0, "threads must be positive, not %s", value);
    return changed(copy -> copy.threads = value);
  }

  /** Sets whether SIMD is used where the JVM offers it. No result depends on it. */
  public FitOptions withVectors(boolean value) {
    return changed(copy -> copy.vectors = value);
  }

  /** Sets who hears of progress. */
  public FitOptions withProgress(Progress value) {
    return changed(copy -> copy.progress = value);
  }

  /** Returns the method. */
  public Method method() {
    return method;
  }

  /** Returns the model. */
  public ModelKind model() {
    return model;
  }

  /** Returns the seed. */
  public long seed() {
    return seed;
  }

  /** Returns the cooling rate, if one was set. */
  public OptionalDouble rate() {
    return rate;
  }

  /** Returns the shrinkage. */
  public Setting shrinkage() {
    return shrinkage;
  }

  /** Returns whether sampling depths are learnt. */
  public boolean learntDepths() {
    return learntDepths;
  }

  /** Returns the rate of wrong calls. */
  public Setting tipError() {
    return tipError;
  }

  /**
   * Returns the options on which the numbers depend, by their names in {@code summary.json}. Those
   * that the method does not take are left out. Values are strings and numbers.
   */
  public Map<String, Object> describe() {
    Map<String, Object> set = new LinkedHashMap<>();
    set.put("method", method.label());
    set.put("model", model.label());
    set.put("seed", seed);
    rate.ifPresent(value -> set.put("rate", value));
    if (takes(Control.SHRINKAGE)) {
      set.put("shrinkage", shrinkage.toString());
    }
    if (takes(Control.SAMPLING)) {
      set.put("sampling", learntDepths ? "learnt" : "uniform");
    }
    if (takes(Control.TIP_ERROR)) {
      set.put("tipError", tipError.toString());
    }
    return set;
  }

  SearchSettings search() {
    OptionalDouble strength =
        shrinkage.auto() ? OptionalDouble.empty() : OptionalDouble.of(shrinkage.value());
    return new SearchSettings(model, seed, rate, !shrinkage.isNone(), strength, workers());
  }

  boolean vectors() {
    return vectors;
  }

  Progress progress() {
    return progress;
  }

  Workers workers() {
    return new Workers(threads, progress);
  }
}
