package org.accrue.pipeline.output;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.accrue.fitter.method.Convergence;
import org.accrue.fitter.method.Fit;
import org.accrue.fitter.method.FitOptions;
import org.accrue.fitter.method.Method;
import org.accrue.fitter.method.Shrinkage;
import org.accrue.fitter.model.TreeProcess;
import org.accrue.fitter.summary.Pathways;

/** The keys that a fit adds to {@code summary.json}, as listed in docs/outputs.md. */
final class FitSummary {
  private FitSummary() {}

  /** Returns the options on which the numbers depend. */
  static JsonObject options(FitOptions options) {
    JsonObject json = new JsonObject();
    json.addProperty("method", options.method().name().toLowerCase(Locale.ROOT));
    json.addProperty("model", options.model().label());
    json.addProperty("seed", options.seed());
    options.rate().ifPresent(rate -> json.addProperty("rate", rate));
    if (options.method() != Method.PAPER) {
      json.addProperty("shrinkage", options.shrinkage().toString());
    }
    if (options.method() == Method.REFINED) {
      json.addProperty("sampling", options.learntDepths() ? "learnt" : "uniform");
    }
    if (options.method() == Method.TREE) {
      json.addProperty("tipError", options.tipError().toString());
    }
    return json;
  }

  static void add(Fit fit, Pathways pathways, Summary summary) {
    JsonObject json = summary.json();
    JsonObject options = options(fit.options());
    options.asMap().forEach(summary.options()::add);
    json.add("method", options.get("method"));
    json.add("model", options.get("model"));
    json.addProperty("logLikelihood", fit.logLikelihood());
    json.addProperty("objective", fit.objective());
    JsonObject annealed = new JsonObject();
    annealed.addProperty("iterations", fit.trace().get(0).objectives().size());
    json.add("convergence", fit.convergence().map(FitSummary::convergence).orElse(annealed));
    fit.shrinkage().ifPresent(shrinkage -> json.add("shrinkage", shrinkage(shrinkage)));
    if (fit.options().learntDepths()) {
      JsonObject sampling = new JsonObject();
      sampling.add("ancestor", shares(fit.depths().ancestor()));
      sampling.add("descendant", shares(fit.depths().descendant()));
      sampling.add("ancestorShares", shares(fit.depths().ancestorShares()));
      sampling.add("descendantShares", shares(fit.depths().descendantShares()));
      json.add("sampling", sampling);
    }
    fit.tree().ifPresent(tree -> json.add("tree", process(tree.process())));
    json.add("summaries", summaries(pathways));
  }

  static JsonObject summaries(Pathways pathways) {
    JsonObject json = new JsonObject();
    json.addProperty("exact", pathways.walks() == 0);
    if (pathways.walks() > 0) {
      json.addProperty("walks", pathways.walks());
      json.addProperty("samplingError", pathways.samplingError());
    }
    json.addProperty("fluxThreshold", pathways.fluxThreshold());
    return json;
  }

  static JsonObject process(TreeProcess process) {
    JsonObject json = new JsonObject();
    json.addProperty("lengthScale", process.lengthScale());
    json.addProperty("lengthOffset", process.lengthOffset());
    json.addProperty("stem", process.stem());
    json.addProperty("falsePositive", process.falsePositive());
    json.addProperty("falseNegative", process.falseNegative());
    return json;
  }

  private static JsonObject convergence(Convergence convergence) {
    JsonObject json = new JsonObject();
    json.addProperty("converged", convergence.converged());
    json.addProperty("tolerance", convergence.tolerance());
    json.addProperty("gradient", convergence.gradient());
    json.addProperty("iterations", convergence.iterations());
    json.addProperty("disagreement", convergence.disagreement());
    JsonArray starts = new JsonArray();
    for (Convergence.Start start : convergence.starts()) {
      JsonObject entry = new JsonObject();
      entry.addProperty("objective", start.objective());
      entry.addProperty("converged", start.converged());
      entry.addProperty("disagreement", start.disagreement());
      starts.add(entry);
    }
    json.add("starts", starts);
    return json;
  }

  private static JsonObject shrinkage(Shrinkage shrinkage) {
    JsonObject json = new JsonObject();
    json.addProperty("interactions", shrinkage.interactions());
    if (shrinkage.full() > 0) {
      json.addProperty("full", shrinkage.full());
    }
    JsonArray trials = new JsonArray();
    addTrials("interactions", shrinkage.interactionTrials(), trials);
    addTrials("full", shrinkage.fullTrials(), trials);
    json.add("crossValidation", trials);
    return json;
  }

  private static void addTrials(String penalty, List<Shrinkage.Trial> trials, JsonArray out) {
    for (Shrinkage.Trial trial : trials) {
      JsonObject entry = new JsonObject();
      entry.addProperty("penalty", penalty);
      entry.addProperty("strength", trial.strength());
      entry.addProperty("heldOut", trial.heldOut());
      out.add(entry);
    }
  }

  private static JsonArray shares(double[] weights) {
    double total = Arrays.stream(weights).sum();
    JsonArray shares = new JsonArray();
    Arrays.stream(weights).forEach(weight -> shares.add(weight / total));
    return shares;
  }
}
