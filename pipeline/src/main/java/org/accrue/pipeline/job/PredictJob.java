package org.accrue.pipeline.job;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.accrue.fitter.posterior.Forecast;
import org.accrue.fitter.resampling.Spread;
import org.accrue.fitter.runtime.KeyedRandom;
import org.accrue.fitter.runtime.Progress;
import org.accrue.fitter.runtime.Workers;
import org.accrue.pipeline.format.Numbers;
import org.accrue.pipeline.format.TsvWriter;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.job.io.SavedFit;
import org.accrue.pipeline.job.step.Subject;
import org.accrue.pipeline.job.step.Subjects;
import org.accrue.pipeline.results.folder.FinishedRun;
import org.accrue.pipeline.results.summary.Keys;
import org.accrue.pipeline.results.tables.DrawsFile;
import org.accrue.pipeline.results.tables.TipStatesFile;
import org.jspecify.annotations.Nullable;

/** {@code accrue predict}: which unknown features a sample has, and which it gains next or soon. */
public final class PredictJob {
  /** What a reader must be told when the features are losses. */
  public static final String LOSSES =
      "The features are losses: 1 and 'present' mean lost, and a gain is a loss.";

  private static final int DRAWS = 200;

  private final Path fit;
  private final Workers workers =
      new Workers(Runtime.getRuntime().availableProcessors(), Progress.NONE)
          .within(Double.BYTES << 22);
  private List<String> tips = List.of();
  private @Nullable String group;
  private double within;

  /** Takes a result folder that holds a model. */
  public PredictJob(Path fit) {
    this.fit = fit;
  }

  /** Also predicts for these tips of the fit's tree, after the patterns. */
  @CanIgnoreReturnValue
  public PredictJob tips(List<String> names) {
    tips = List.copyOf(names);
    return this;
  }

  /** Sets the group to predict in; by default the commonest, or for a tip its own. */
  @CanIgnoreReturnValue
  public PredictJob group(String name) {
    group = name;
    return this;
  }

  /** Adds the chance of each gain within a positive time, in the unit of a dated fit. */
  @CanIgnoreReturnValue
  public PredictJob within(double time) {
    if (!(time > 0 && Double.isFinite(time))) {
      throw new InputException(
          "--within is " + Numbers.rounded(time) + ".",
          "Give a time above 0, in the unit of the tree.");
    }
    within = time;
    return this;
  }

  /**
   * Writes a tab-separated table with a row for each pattern and feature, and leaves the writer
   * open. From a folder of {@link InferJob}, values are means over 200 draws and have intervals.
   * Nothing is written if any pattern is refused.
   *
   * @param patterns each a 0, 1 or ? for every feature, in the order of the fit
   */
  public void run(List<String> patterns, Writer out, Consumer<Notice> notices) throws IOException {
    SavedFit saved = SavedFit.open(fit);
    FinishedRun run = FinishedRun.open(fit);
    boolean sampled = run.summary().has(Keys.POSTERIOR);
    if (within > 0 && (!sampled || run.summary().options().timeUnit().isEmpty())) {
      throw new InputException(
          fit.toString(),
          "--within needs rates in time, and this fit has none.",
          "Run 'accrue infer' with --time-unit on a dated tree.");
    }
    Subjects subjects = new Subjects(run, patterns, tips, group, within > 0);
    List<Forecast.Rates> draws = sampled ? DrawsFile.read(run, DRAWS) : List.of();
    List<Map<String, Object>> rows = new ArrayList<>();
    for (Subject subject : subjects.list) {
      rows.addAll(rows(subject, saved, draws, subjects.states));
    }
    if (saved.isOfLosses()) {
      notices.accept(
          new Notice(
              Notice.Kind.FEATURES_ARE_LOSSES, LOSSES + " That holds for the patterns too."));
    }
    List<String> groups = run.summary().groupNames();
    if (group == null
        && !groups.isEmpty()
        && subjects.list.stream().anyMatch(subject -> !subject.isInferred())) {
      notices.accept(
          new Notice(
              Notice.Kind.UNDERSTOOD,
              "Patterns are taken to be in the group "
                  + Wording.quote(groups.get(0))
                  + "; --group sets another."));
    }
    List<String> header = header(sampled, subjects);
    TsvWriter table = new TsvWriter(out, header);
    for (Map<String, Object> row : rows) {
      table.row(header.stream().map(row::get).toList());
    }
  }

  private List<String> header(boolean sampled, Subjects subjects) {
    List<String> header =
        new ArrayList<>(List.of("pattern", "feature", "call", "present", "next", "sampling_error"));
    if (sampled) {
      header.addAll(List.of("present_low", "present_high", "next_low", "next_high"));
    }
    header.add("pattern_text");
    if (within > 0) {
      header.addAll(List.of("within", "within_low", "within_high"));
    }
    if (subjects.list.stream().anyMatch(subject -> !subject.tip.isEmpty())) {
      header.add("tip");
    }
    return header;
  }

  private List<Map<String, Object>> rows(
      Subject subject, SavedFit saved, List<Forecast.Rates> draws, @Nullable TipStatesFile states) {
    List<Subject.Figures> figures =
        workers.map(
            "Predicting",
            Math.max(1, draws.size()),
            at ->
                subject.predict(
                    draws.isEmpty() ? unused -> saved.model() : draws.get(at)::of, saved.depths()));
    List<Forecast> forecasts =
        workers.map(
            "Forecasting",
            within > 0 ? draws.size() : 0,
            at ->
                new Forecast(
                    draws.get(at),
                    subject.starts(draws.get(at), saved.depths(), requireNonNull(states)),
                    within,
                    new KeyedRandom(0, KeyedRandom.Purpose.WALKS, at)));
    List<Map<String, Object>> rows = new ArrayList<>();
    for (String name : saved.features()) {
      int feature = rows.size();
      Map<String, Object> row = new HashMap<>();
      row.put("pattern", subject.calls);
      row.put("pattern_text", TsvWriter.asText(subject.calls));
      row.put("tip", subject.tip.isEmpty() ? "NA" : subject.tip);
      row.put("feature", name);
      row.put("call", subject.calls.at(feature));
      row.put(
          "sampling_error",
          Numbers.format(
              figures.stream().mapToDouble(Subject.Figures::samplingError).max().orElseThrow(), 2));
      put(row, "present", figures, draw -> draw.present().get(feature));
      put(row, "next", figures, draw -> draw.next().get(feature));
      if (within > 0) {
        put(row, "within", forecasts, draw -> draw.gained(feature));
      }
      if (subject.isInferred()) {
        row.putAll(Map.of("present_low", "NA", "present_high", "NA", "sampling_error", "NA"));
      }
      rows.add(row);
    }
    return rows;
  }

  private static <T> void put(
      Map<String, Object> row, String column, List<T> draws, ToDoubleFunction<T> value) {
    Spread spread = Spread.of(draws.stream().mapToDouble(value).toArray());
    row.put(column, Numbers.rounded(spread.mean()));
    row.put(column + "_low", Numbers.rounded(spread.low()));
    row.put(column + "_high", Numbers.rounded(spread.high()));
  }
}
