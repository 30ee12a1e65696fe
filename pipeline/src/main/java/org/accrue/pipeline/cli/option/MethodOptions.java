package org.accrue.pipeline.cli.option;

import java.util.Locale;
import java.util.function.Function;
import org.accrue.fitter.method.FitOptions;
import org.accrue.fitter.method.Method;
import org.accrue.fitter.method.Setting;
import org.accrue.fitter.model.ModelKind;
import org.accrue.pipeline.cli.console.Console;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Wording;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to fit, whatever the model. */
public final class MethodOptions {
  enum Sampling {
    LEARNT,
    UNIFORM
  }

  @Option(
      names = "--method",
      order = 5,
      paramLabel = "METHOD",
      description = {
        "refined (default): pruned pairs, with shrinkage and learnt sampling depths, climbed to a tolerance.",
        "paper: HyperLAU as published. Its answer changes with the seed.",
        "tree: the exact likelihood of the whole tree, with no pruning. Also imputes unknown cells."
      })
  Method method = Method.REFINED;

  @Mixin final SearchOptions search = new SearchOptions(false);

  @Option(
      names = "--shrinkage",
      order = 13,
      paramLabel = "auto|none|X",
      description =
          "refined and tree: the penalty on interactions (λ), or for model F the pull toward model 2 (κ). Default: auto, by cross-validation. With none, a large model overfits.")
  @Nullable String shrinkage;

  @Option(
      names = "--sampling",
      order = 14,
      paramLabel = "learnt|uniform",
      description =
          "refined: whether to learn how many features samples tend to have. Default: learnt. With uniform, features that are often unknown seem to come early.")
  @Nullable Sampling sampling;

  @Option(
      names = "--tip-error",
      order = 15,
      paramLabel = "auto|none|X",
      description =
          "tree: the chance that a call is wrong. Default: auto, which fits a false-positive and a false-negative rate where all states are affordable.")
  @Nullable String tipError;

  /** Returns the options, having refused any that the method would ignore. */
  public FitOptions options(Console console) throws InterruptedException {
    FitOptions options = search.options(method, console);
    if (shrinkage != null) {
      options = checked("--shrinkage", options::withShrinkage, setting("--shrinkage", shrinkage));
    }
    if (sampling != null) {
      options = checked("--sampling", options::withLearntDepths, sampling == Sampling.LEARNT);
    }
    if (tipError != null) {
      options = checked("--tip-error", options::withTipError, setting("--tip-error", tipError));
    }
    return options;
  }

  static <T> FitOptions checked(String option, Function<T, FitOptions> change, T value) {
    try {
      return change.apply(value);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          option + " cannot be used so: " + e.getMessage() + ".", "Change it, or leave it out.");
    }
  }

  public static ModelKind model(String label) {
    try {
      return ModelKind.of(label.equals("-1") ? "F" : label.toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw new InputException(Wording.quote(label) + " is not a model.", "Use F, 1, 2, 3 or 4.");
    }
  }

  private static Setting setting(String option, String text) {
    try {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "auto" -> Setting.AUTO;
        case "none" -> Setting.NONE;
        default -> Setting.of(Double.parseDouble(text));
      };
    } catch (IllegalArgumentException e) {
      throw new InputException(
          option + " is " + Wording.quote(text) + ".", "Use auto, none or a number from 0.");
    }
  }
}
