package example;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.accrue.fitter.method.Fit;
import org.accrue.fitter.method.FitOptions;
import org.accrue.fitter.method.Method;
import org.accrue.fitter.summary.Pathways;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.output.Analysis;
import org.accrue.pipeline.output.OutputFolder;
import org.accrue.pipeline.output.Share;
import org.accrue.pipeline.output.Summary;
import org.accrue.pipeline.phylogeny.Dataset;
import org.accrue.pipeline.phylogeny.DatasetOptions;

/** Fits a tree and a table, prints what comes first, and writes a result folder. */
public final class Example {
  private Example() {}

  /** Takes a tree, a table and the folder to write. */
  public static void main(String[] arguments) throws IOException {
    Path tree = Path.of(arguments[0]);
    Path table = Path.of(arguments[1]);
    Summary summary = new Summary(List.of(arguments));
    Dataset dataset =
        Dataset.read(
            InputFile.read(tree),
            List.of(InputFile.read(table)),
            new DatasetOptions(),
            notice -> {
              if (notice.isWarning()) {
                summary.addWarning(notice.text());
              }
            });

    Analysis analysis = Analysis.of(dataset, Method.REFINED);
    Fit fit = analysis.fit(FitOptions.of(Method.REFINED).withSeed(1));

    Pathways pathways = Pathways.of(fit.model());
    for (int feature = 0; feature < dataset.features().size(); feature++) {
      System.out.printf(
          "%s is first with probability %.3f%n",
          dataset.features().get(feature), pathways.step(feature, 0));
    }

    try (OutputFolder folder =
        OutputFolder.open(Path.of(arguments[2]), /* overwrite= */ false, List.of(tree, table))) {
      analysis.writeData(folder, summary);
      analysis.writeFit(fit, Share.whole(0), folder, summary, summary::addWarning);
      folder.commit(summary);
    }
  }
}
