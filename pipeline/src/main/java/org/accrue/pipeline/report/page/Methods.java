package org.accrue.pipeline.report.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.accrue.fitter.diagnostics.Firmness;
import org.accrue.fitter.model.TreeProcess;
import org.accrue.pipeline.input.Provenance;
import org.accrue.pipeline.report.data.ResultFolder;
import org.accrue.pipeline.report.draw.Words;
import org.accrue.pipeline.report.figures.SearchFigures;
import org.accrue.pipeline.results.summary.ConvergenceRecord;
import org.accrue.pipeline.results.summary.Key;
import org.accrue.pipeline.results.summary.Keys;
import org.accrue.pipeline.results.summary.OptionsInForce;
import org.accrue.pipeline.results.summary.RunSummary;

/** How a result came about: a paragraph for a paper, the commands and the inputs. */
public final class Methods {
  private Methods() {}

  static void addTo(Page page, ResultFolder results) {
    page.section("methods", "Methods");
    if (results.hasDraws()) {
      page.part("posterior-methods", PosteriorAnswer.methods(results));
    } else if (!results.isSimulated()) {
      page.part("methods", facts(results));
    }
  }

  static void addProvenance(Page page, ResultFolder results) {
    List<String> commands = new ArrayList<>();
    for (Key<List<String>> key : List.of(Keys.PRUNE_COMMAND, Keys.COMMAND)) {
      List<String> command = results.summary().list(key);
      if (!command.isEmpty()) {
        commands.add(commandLine(command));
      }
    }
    List<Provenance> inputs = results.summary().list(Keys.INPUTS);
    page.part(
        "provenance",
        Map.of(
            "commands",
            commands,
            "version",
            results.summary().require(Keys.VERSION),
            "inputs",
            inputs));
  }

  /** Returns arguments as a POSIX shell would need them. */
  public static String commandLine(List<String> arguments) {
    StringBuilder line = new StringBuilder("accrue");
    arguments.forEach(argument -> line.append(' ').append(shellWord(argument)));
    return line.toString();
  }

  /** Returns one argument as a POSIX shell would need it. */
  public static String shellWord(String argument) {
    boolean plain =
        !argument.isEmpty()
            && argument
                .chars()
                .allMatch(c -> Character.isLetterOrDigit(c) || "-_./=,:+@%".indexOf(c) >= 0);
    return plain ? argument : "'" + argument.replace("'", "'\\''") + "'";
  }

  private static Map<String, Object> facts(ResultFolder results) {
    Map<String, Object> facts = new HashMap<>();
    RunSummary summary = results.summary();
    OptionsInForce options = summary.options();
    facts.put("annealed", results.starts().isEmpty());
    facts.put("tree", results.hasAncestors());
    for (String model : List.of("F", "1", "2", "3", "4")) {
      facts.put("model" + model, results.model().equals(model));
    }
    for (String rule : List.of("compatible", "strict", "none")) {
      facts.put(rule, rule.equals(options.independence()));
    }
    boolean onTree = results.hasTree();
    facts.put("fitted", results.hasModel());
    facts.put("version", results.summary().require(Keys.VERSION));
    facts.put("gained", results.gained());
    facts.put("features", Words.count(results.features(), "binary feature"));
    facts.put("pruned", onTree && !results.hasAncestors());
    facts.put("given", !onTree);
    facts.put("tips", Words.count(results.counts().tipsUsed(), "tip"));
    facts.put("observations", Words.count(results.observations(), "observation"));
    facts.put("strengths", SearchFigures.strengths(results));

    facts.put("depths", summary.has(Keys.SAMPLING));
    facts.put("starts", Words.count(results.starts().size(), "start"));
    facts.put(
        "steps",
        Words.count(
            summary.get(Keys.CONVERGENCE).map(ConvergenceRecord::iterations).orElse(0), "step"));
    facts.put("seed", options.seed());
    facts.put(
        "logLikelihood", Words.number(summary.get(Keys.LOG_LIKELIHOOD).orElse(Double.NaN), 7));
    double positive = summary.get(Keys.TREE).map(TreeProcess::falsePositive).orElse(0.0);
    double negative = summary.get(Keys.TREE).map(TreeProcess::falseNegative).orElse(0.0);
    facts.put("errors", positive > 0 || negative > 0);
    facts.put("errorsFitted", "auto".equals(options.tipError()));
    facts.put("falsePositive", Words.number(100 * positive, 2));
    facts.put("falseNegative", Words.number(100 * negative, 2));
    facts.put(
        "replicates",
        results.replicates() == 0 ? "" : Words.count(results.replicates(), "replicate"));
    facts.put("percentiles", results.replicates() >= Firmness.ENOUGH_REPLICATES);
    facts.put("compared", results.has("comparison.tsv"));
    return facts;
  }
}
