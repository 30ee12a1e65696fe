package org.accrue.pipeline.job.io;

import static java.util.Objects.requireNonNullElse;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.accrue.fitter.model.Depths;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.model.Terms;
import org.accrue.fitter.runtime.KeyedRandom;
import org.accrue.fitter.simulation.RandomModel;
import org.accrue.pipeline.format.Ranges;
import org.accrue.pipeline.input.FeatureNames;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.results.folder.FinishedRun;
import org.accrue.pipeline.results.tables.SavedModel;
import org.jspecify.annotations.Nullable;

/** The model from which data are simulated: a random one, or that of a result folder. */
public final class Truth {
  private @Nullable Path fit;
  private @Nullable Integer features;
  private NameList names = NameList.NONE;
  private int order = 2;
  private double spread = 3;
  private double synergy;
  private double effectSize = 1;
  private final List<Given> links = new ArrayList<>();

  private record Given(String source, String target, double factor) {}

  private Truth() {}

  /** Returns a random model with pairwise effects on six features, for the setters to change. */
  public static Truth random() {
    return new Truth();
  }

  /** Returns the rates and sampling depths of a result folder. The setters do not apply to it. */
  public static Truth of(Path fit) {
    Truth truth = new Truth();
    truth.fit = fit;
    return truth;
  }

  /** Sets the number of features, from 1 to 1,000. It must agree with any names. */
  @CanIgnoreReturnValue
  public Truth features(int count) {
    features = count;
    return this;
  }

  /** Names the features. */
  @CanIgnoreReturnValue
  public Truth names(NameList list) {
    names = list;
    return this;
  }

  /** Sets how many features interact at once, from 1 to 4. */
  @CanIgnoreReturnValue
  public Truth order(int value) {
    order = (int) Ranges.within("--model", value, 1, 4);
    return this;
  }

  /** Sets how far the log base rate falls from the first feature to the last, from 0 to 50. */
  @CanIgnoreReturnValue
  public Truth spread(double value) {
    spread = Ranges.within("--spread", value, 0, 50);
    return this;
  }

  /** Sets the mean effect of one feature on the log rate of another, from −5 to 5. */
  @CanIgnoreReturnValue
  public Truth synergy(double value) {
    synergy = Ranges.within("--synergy", value, -5, 5);
    return this;
  }

  /** Sets the standard deviation of the interactions, from 0 to 10. */
  @CanIgnoreReturnValue
  public Truth effectSize(double value) {
    effectSize = Ranges.within("--effect-size", value, 0, 10);
    return this;
  }

  /** Makes one feature multiply the rate of another by a factor, in place of a random effect. */
  @CanIgnoreReturnValue
  public Truth link(String source, String target, double factor) {
    links.add(new Given(source, target, Ranges.within("The factor of --link", factor, 1e-6, 1e6)));
    return this;
  }

  private Model withLinks(Model model, List<String> named) {
    double[] effects = model.parameters();
    for (Given link : links) {
      if (order == 1
          || link.source.equals(link.target)
          || !named.containsAll(List.of(link.source, link.target))) {
        throw new InputException(
            "--link cannot join "
                + Wording.quote(link.source)
                + " to "
                + Wording.quote(link.target)
                + ".",
            "Use --model 2 or more, and two of: " + Wording.list(named, 40) + ".");
      }
      effects[(named.indexOf(link.source) + 1) * named.size() + named.indexOf(link.target)] =
          Math.log(link.factor);
    }
    return Model.ofOrder(named.size(), order, effects);
  }

  /** Returns the files that it reads. */
  public List<Path> paths() {
    return fit != null ? List.of(fit.resolve(SavedModel.FILE)) : names.paths();
  }

  /** Draws or reads the model. Pairs show only differences of effects, so theirs are centred. */
  public SavedModel model(long seed, boolean centred, Consumer<Notice> notices) {
    if (fit != null) {
      FinishedRun run = FinishedRun.open(fit);
      SavedModel.warnOfLeftOut(run, notices);
      return SavedModel.read(run);
    }
    List<String> named =
        names.isEmpty()
            ? FeatureNames.allNumbered(
                (int) Ranges.within("--features", requireNonNullElse(features, 6), 1, 1000))
            : names.read(notices);
    if (features != null && features != named.size()) {
      throw new InputException(
          "--features is " + features + ", and " + named.size() + " are named.",
          "Make them agree.");
    }
    int count = named.size();
    Model model =
        RandomModel.draw(
            count,
            order,
            spread,
            synergy,
            effectSize,
            new KeyedRandom(seed, KeyedRandom.Purpose.SIMULATION, 0));
    model = withLinks(model, named);
    if (centred) {
      model = Model.ofOrder(count, order, new Terms(count, order).centred(model.parameters()));
    }
    return new SavedModel(named, model, Depths.uniform(count));
  }
}
