package org.accrue.pipeline.job.step;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.accrue.fitter.simulation.Evolution;
import org.accrue.fitter.simulation.Hiding;
import org.accrue.fitter.simulation.Scenario;
import org.accrue.fitter.simulation.SimulatedHistory;
import org.accrue.fitter.simulation.SimulatedTree;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.results.tables.SavedModel;
import org.accrue.pipeline.results.tables.ScenarioFiles;
import org.accrue.pipeline.results.tables.SimulatedFiles;
import org.jspecify.annotations.Nullable;

/**
 * The losses, dates, groups and other trees of a simulation, and the files that hold their truth.
 */
public final class ScenarioSettings {
  private static final double USUAL_LOSS_RATE = 2;

  public List<String> reversible = List.of();
  public @Nullable Double lossRate;
  public String timeUnit = "";
  public double height = 1;
  public int groups = 1;
  public @Nullable String groupFeature;
  public double groupFactor = 1;
  public int trees;

  /**
   * Runs the scenario, if there is one, on a plain simulation. Stages the data, and returns them.
   */
  public SimulatedTree stage(
      SimulatedTree plain,
      Evolution evolution,
      Hiding hiding,
      SavedModel truth,
      long seed,
      Recording run)
      throws IOException {
    List<String> features = truth.features();
    if (trees > 0) {
      SimulatedFiles.writeTrees(plain.data(), height, trees, seed, run.folder);
    }
    if (reversible.isEmpty() && timeUnit.isEmpty() && groups == 1) {
      SimulatedFiles.writeTree(plain, features, height, null, run.folder, run.summary);
      return plain;
    }
    if (groups > 1 && features.stream().anyMatch("group"::equalsIgnoreCase)) {
      throw new InputException(
          "A feature is called 'group', as the column of groups is.", "Rename it.");
    }
    Scenario scenario =
        new Scenario(
            NamedFeatures.of(reversible, features, "--reversible"),
            lossRate == null ? USUAL_LOSS_RATE : lossRate * height,
            groups,
            groupFeature == null
                ? features.size() / 2
                : only(NamedFeatures.of(List.of(groupFeature), features, "--group-feature")),
            groupFactor);
    SimulatedHistory history = new SimulatedHistory(plain, evolution, scenario, hiding, seed);
    SimulatedFiles.writeTree(
        history.tree,
        features,
        height,
        groups == 1 ? null : node -> ScenarioFiles.groupName(history.groups[node]),
        run.folder,
        run.summary);
    new ScenarioFiles(truth, scenario, run.folder).write(history, height, timeUnit);
    return history.tree;
  }

  private static int only(Set<Integer> named) {
    if (named.size() != 1) {
      throw new InputException("--group-feature names " + named.size() + " features.", "Name one.");
    }
    return named.iterator().next();
  }
}
