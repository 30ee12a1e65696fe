package org.accrue.pipeline.report;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.accrue.pipeline.output.FitFiles;

/** How a result came about: a paragraph for a paper, the commands and the inputs. */
final class Methods {
  private Methods() {}

  static void addTo(Page page, Results results) {
    page.section("methods", "Methods and provenance");
    if (!results.isSimulated()) {
      page.part("methods", facts(results));
    }
    addProvenance(page, results);
  }

  static void addProvenance(Page page, Results results) {
    List<String> commands = new ArrayList<>();
    for (String key : List.of("pruneCommand", "command")) {
      if (!results.strings(key).isEmpty()) {
        commands.add(commandLine(results.strings(key)));
      }
    }
    List<Map<String, String>> inputs =
        results.list(
            json -> {
              JsonObject input = json.getAsJsonObject();
              return Map.of(
                  "role", input.get("role").getAsString(),
                  "path", input.get("path").getAsString(),
                  "sha256", input.get("sha256").getAsString());
            },
            "inputs");
    page.part(
        "provenance",
        Map.of("commands", commands, "version", results.text("version"), "inputs", inputs));
  }

  /** Returns arguments as a POSIX shell would need them. */
  static String commandLine(List<String> arguments) {
    StringBuilder line = new StringBuilder("accrue");
    for (String argument : arguments) {
      boolean plain =
          !argument.isEmpty()
              && argument
                  .chars()
                  .allMatch(c -> Character.isLetterOrDigit(c) || "-_./=,:+@%".indexOf(c) >= 0);
      line.append(' ').append(plain ? argument : "'" + argument.replace("'", "'\\''") + "'");
    }
    return line.toString();
  }

  /** Returns the strengths of the penalties in force and whence they came, or "" for none. */
  static String strengths(Results results) {
    List<String> tried =
        results.list(
            trial -> trial.getAsJsonObject().get("penalty").getAsString(),
            "shrinkage",
            "crossValidation");
    List<String> strengths = new ArrayList<>();
    for (String penalty :
        results.text("model").equals("1") ? List.<String>of() : List.of("interactions", "full")) {
      double strength = results.number("shrinkage", penalty);
      if (strength > 0) {
        strengths.add(
            (penalty.equals("full") ? "κ = " : "λ = ")
                + Words.number(strength, 6)
                + (tried.contains(penalty) ? " (cross-validated)" : " (fixed)"));
      }
    }
    return String.join(" and ", strengths);
  }

  private static Map<String, Object> facts(Results results) {
    Map<String, Object> facts = new HashMap<>();
    for (String method : List.of("paper", "refined", "tree")) {
      facts.put(method, results.text("method").equals(method));
    }
    for (String model : List.of("F", "1", "2", "3", "4")) {
      facts.put("model" + model, results.text("model").equals(model));
    }
    for (String rule : List.of("compatible", "strict", "none")) {
      facts.put(rule, results.text("options", "independence").equals(rule));
    }
    boolean onTree = results.has("edges.tsv");
    facts.put("fitted", results.hasModel());
    facts.put("version", results.text("version"));
    facts.put("gained", results.gained());
    facts.put("features", Words.count(results.features(), "binary feature"));
    facts.put("pruned", onTree && !results.isWholeTree());
    facts.put("given", !onTree);
    facts.put("tips", Words.count(results.count("counts", "matched"), "tip"));
    facts.put("observations", Words.count(results.count("observations"), "observation"));
    facts.put("strengths", strengths(results));

    facts.put("depths", results.text("options", "sampling").equals("learnt"));
    facts.put(
        "starts",
        Words.count(results.list(start -> start, "convergence", "starts").size(), "start"));
    facts.put("steps", Words.count(results.count("convergence", "iterations"), "step"));
    facts.put("seed", results.text("options", "seed"));
    facts.put("logLikelihood", Words.number(results.number("logLikelihood"), 7));
    double positive = results.number("tree", "falsePositive");
    double negative = results.number("tree", "falseNegative");
    facts.put("errors", positive > 0 || negative > 0);
    facts.put("errorsFitted", results.text("options", "tipError").equals("auto"));
    facts.put("falsePositive", Words.number(100 * positive, 2));
    facts.put("falseNegative", Words.number(100 * negative, 2));
    facts.put(
        "replicates",
        results.replicates() == 0 ? "" : Words.count(results.replicates(), "replicate"));
    facts.put("percentiles", results.replicates() >= FitFiles.ENOUGH_REPLICATES);
    facts.put("compared", results.has("comparison.tsv"));
    return facts;
  }
}
