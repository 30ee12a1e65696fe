package org.accrue.fitter.method;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.accrue.fitter.model.ModelKind;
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
    model = method == Method.TREE ? ModelKind.ORDER_2 : ModelKind.FULL;
    shrinkage = method == Method.PAPER ? Setting.NONE : Setting.AUTO;
    learntDepths = method == Method.REFINED;
    tipError = method == Method.TREE ? Setting.AUTO : Setting.NONE;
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
    checkArgument(method != Method.PAPER, "the paper's method has no shrinkage");
    return changed(copy -> copy.shrinkage = value);
  }

  /** Sets whether the refined method learns sampling depths, as it does by default. */
  public FitOptions withLearntDepths(boolean value) {
    checkArgument(method == Method.REFINED, "only the refined method learns sampling depths");
    return changed(copy -> copy.learntDepths = value);
  }

  /** Sets the tree method's rate of wrong calls, which must be below a half. */
  public FitOptions withTipError(Setting value) {
    checkArgument(method == Method.TREE, "only the tree method allows for wrong calls");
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
