package org.accrue.pipeline.job.step;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.accrue.fitter.model.Depths;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.fitter.posterior.Forecast;
import org.accrue.fitter.summary.Prediction;
import org.accrue.pipeline.results.tables.TipStatesFile;

/** What a prediction is about: a pattern of calls, or a tip whose true state was inferred. */
public final class Subject {
  /** The lineages that are simulated for each draw. */
  public static final int WALKS = 1000;

  public final String tip;
  public final Pattern calls;
  private final int group;
  private final List<TipStatesFile.Row> states;

  /** Takes a tip's name or none, its calls, and its states or else the group to assume. */
  public Subject(String tip, Pattern calls, int group, List<TipStatesFile.Row> states) {
    this.tip = tip;
    this.calls = calls;
    this.group = group;
    this.states = states;
  }

  /** The figures for each feature under one model. */
  public record Figures(List<Double> present, List<Double> next, double samplingError) {}

  /**
   * Returns whether the chance of being present is the fit's own, and so the same in every draw.
   */
  public boolean isInferred() {
    return !states.isEmpty();
  }

  /** Predicts under one model for each group. */
  public Figures predict(IntFunction<Model> models, Depths depths) {
    double[] present = new double[calls.length()];
    double[] next = new double[calls.length()];
    if (states.isEmpty()) {
      Prediction prediction = Prediction.of(models.apply(group), depths, calls);
      Arrays.setAll(present, prediction::present);
      Arrays.setAll(next, prediction::next);
      return new Figures(Doubles.asList(present), Doubles.asList(next), prediction.samplingError());
    }
    Map<Integer, Model> ofGroups = new HashMap<>();
    double total = total();
    for (TipStatesFile.Row row : states) {
      Prediction prediction =
          Prediction.of(
              ofGroups.computeIfAbsent(row.start().group(), models::apply),
              depths,
              Pattern.ofState(next.length, row.start().state()));
      double weight = row.probability() / total;
      Arrays.setAll(present, feature -> present[feature] + weight * prediction.present(feature));
      Arrays.setAll(next, feature -> next[feature] + weight * prediction.next(feature));
    }
    return new Figures(Doubles.asList(present), Doubles.asList(next), 0);
  }

  private double total() {
    return states.stream().mapToDouble(TipStatesFile.Row::probability).sum();
  }

  /**
   * Returns where the lineages of a forecast start. A pattern has the pace of tips as far along.
   */
  public List<Forecast.Start> starts(Forecast.Rates draw, Depths depths, TipStatesFile tips) {
    if (states.isEmpty()) {
      return Prediction.states(draw.of(group), depths, calls, WALKS).stream()
          .map(state -> new Forecast.Start(state, group, tips.pace(state.cardinality())))
          .toList();
    }
    List<Forecast.Start> starts = new ArrayList<>();
    double total = total();
    double sum = 0;
    for (TipStatesFile.Row row : states) {
      sum += row.probability() / total;
      starts.addAll(
          Collections.nCopies((int) Math.round(sum * WALKS) - starts.size(), row.start()));
    }
    return starts;
  }
}
