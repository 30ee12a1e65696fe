package org.accrue.pipeline.results.tables;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.simulation.Scenario;
import org.accrue.fitter.simulation.SimulatedHistory;
import org.accrue.fitter.summary.Pathways;
import org.accrue.pipeline.format.TsvWriter;
import org.accrue.pipeline.results.folder.StagedFolder;

/**
 * The truth of a simulation with losses, dates or groups, in the columns that {@code infer} uses.
 */
public final class ScenarioFiles {
  private final SavedModel truth;
  private final List<String> features;
  private final Scenario scenario;
  private final StagedFolder folder;

  public ScenarioFiles(SavedModel truth, Scenario scenario, StagedFolder folder) {
    this.truth = truth;
    this.scenario = scenario;
    this.folder = folder;
    features = truth.features();
  }

  public static String groupName(int group) {
    return Character.toString('A' + group);
  }

  /** Stages the tables, for a tree of some height. The unit is empty if it is not dated. */
  public void write(SimulatedHistory history, double height, String unit) throws IOException {
    try (TsvWriter gains = folder.table("gains.tsv", "feature", "gains", "losses");
        TsvWriter rates = folder.table("rates.tsv", "feature", "gain", "loss")) {
      for (int at = 0; at < features.size(); at++) {
        gains.row(features.get(at), history.gains[at], history.losses[at]);
        rates.row(
            new Cells(features.get(at))
                .add(history.gainRate(at) / height)
                .add(lossRate(at) / height)
                .list());
      }
    }
    if (!unit.isEmpty()) {
      try (TsvWriter times =
          folder.table("times.tsv", "feature", "wait", "kept", "first_gain", "unit")) {
        for (int at = 0; at < features.size(); at++) {
          times.row(
              new Cells(features.get(at))
                  .add(height / history.gainRate(at))
                  .add(height / lossRate(at))
                  .add(height * history.firstGains[at])
                  .add(unit)
                  .list());
        }
      }
    }
    if (scenario.groups() > 1) {
      writeGroups();
    }
  }

  private double lossRate(int feature) {
    return scenario.reversible().contains(feature) ? scenario.lossRate() : 0;
  }

  private void writeGroups() throws IOException {
    Pathways reference = Pathways.of(truth.model());
    try (TsvWriter effects = folder.table("groups.tsv", "group", "feature", "effect");
        TsvWriter pairs =
            folder.table(
                "group_precedence.tsv", "group", "first", "second", "probability", "difference")) {
      for (int group = 0; group < scenario.groups(); group++) {
        Pathways own = group == 1 ? Pathways.of(secondGroup()) : reference;
        for (int first = 0; first < features.size(); first++) {
          if (group > 0) {
            effects.row(
                new Cells(groupName(group), features.get(first))
                    .add(Math.log(scenario.factor(group, first)))
                    .list());
          }
          for (int second = 0; second < features.size(); second++) {
            if (first != second) {
              pairs.row(
                  new Cells(groupName(group), features.get(first), features.get(second))
                      .add(own.precedence(first, second))
                      .add(own.precedence(first, second) - reference.precedence(first, second))
                      .list());
            }
          }
        }
      }
    }
  }

  private Model secondGroup() {
    Model model = truth.model();
    double[] effects = model.parameters();
    effects[scenario.groupFeature()] += Math.log(scenario.groupFactor());
    Map<Pattern, double[]> listed = model.listedRates();
    listed.values().forEach(rates -> rates[scenario.groupFeature()] *= scenario.groupFactor());
    Model faster = Model.ofOrder(model.features(), model.order(), effects);
    return listed.isEmpty() ? faster : faster.withRates(listed);
  }
}
