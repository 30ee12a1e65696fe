package org.accrue.pipeline.results.tables;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.accrue.fitter.model.Depths;
import org.accrue.fitter.model.Model;
import org.accrue.fitter.pattern.Pattern;
import org.accrue.pipeline.input.Notice;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.results.folder.FinishedRun;
import org.accrue.pipeline.results.folder.StagedFolder;
import org.accrue.pipeline.results.summary.Json;

/**
 * The content of {@code model.json}, which reads back to the last bit.
 *
 * @param features the names of the features
 * @param model the process
 * @param depths how far along it samples are taken
 */
public record SavedModel(List<String> features, Model model, Depths depths) {
  /** The name of the file. */
  public static final String FILE = "model.json";

  /** The file's keys. A row of {@code rates} belongs to a state, and replaces the effects there. */
  @SuppressWarnings("ArrayRecordComponent") // Only ever read and written, never compared.
  private record Content(
      List<String> features,
      String model,
      int order,
      double[] effects,
      double[] ancestorDepths,
      double[] descendantDepths,
      Map<String, double[]> rates) {
    SavedModel interpret() {
      Model ordered = Model.ofOrder(features.size(), order, effects);
      Map<Pattern, double[]> listed = new LinkedHashMap<>();
      rates.forEach((state, row) -> listed.put(Pattern.of(state), row));
      checkArgument(
          ancestorDepths.length == features.size() + 1, "the depths do not fit the features");
      return new SavedModel(
          List.copyOf(features),
          listed.isEmpty() ? ordered : ordered.withRates(listed),
          Depths.of(ancestorDepths, descendantDepths));
    }
  }

  /** Reads the model of a finished run. */
  public static SavedModel read(FinishedRun run) {
    return Json.read(run.file(FILE, "fitted model"), Content.class, Content::interpret);
  }

  /** Warns a reader of the model alone of what a run's fit had besides. */
  public static void warnOfLeftOut(FinishedRun run, Consumer<Notice> notices) {
    if (!run.summary().options().reversible().isEmpty()) {
      notices.accept(
          new Notice(
              Notice.Kind.MODEL_LEFT_OUT,
              "Only the fit's rates of gain are used. Its rates of loss are not, so this is not the process that was fitted."));
    }
    if (!run.summary().groupNames().isEmpty()) {
      notices.accept(
          new Notice(
              Notice.Kind.MODEL_LEFT_OUT,
              "Only the fit's rates for the group "
                  + Wording.quote(run.summary().groupNames().get(0))
                  + " are used."));
    }
  }

  /** Stages the model. */
  public void stage(StagedFolder folder) throws IOException {
    Map<String, double[]> rates = new LinkedHashMap<>();
    model.listedRates().forEach((state, row) -> rates.put(state.toString(), row));
    try (Writer writer = folder.writer(FILE)) {
      Json.writeLine(
          new Content(
              features,
              model.kind().label(),
              model.order(),
              model.parameters(),
              depths.ancestor(),
              depths.descendant(),
              rates),
          writer);
    }
  }
}
