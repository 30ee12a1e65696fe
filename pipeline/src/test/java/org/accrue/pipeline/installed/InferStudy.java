package org.accrue.pipeline.installed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.accrue.pipeline.Results;
import org.accrue.pipeline.Run;

/**
 * Two tables and a file of trees for the engines, and a share that is killed once it has a
 * checkpoint.
 */
final class InferStudy {
  static final String TABLES =
      "--profiles data/profiles.tsv --profiles data/more.tsv --where group=A --where group=B --top 2 ";
  static final String OF_CHAINS =
      "--tree data/tree.nwk " + TABLES + "--chains 2 --sweeps 4000 --reversible all";
  static final String OF_TREES =
      "--tree data/trees.nwk "
          + TABLES
          + "--trees 2 --chains 1 --sweeps 100 --group group --time-unit year";

  private final Scratch scratch;

  InferStudy(Scratch scratch) throws IOException {
    this.scratch = scratch;
    run("simulate --tips 150 --features 3 --gains 1.5 --groups 3 --trees 3 --out data").succeeds();
    Files.copy(scratch.resolve("data/profiles.tsv"), scratch.resolve("data/more.tsv"));
  }

  Run run(String line) {
    return Run.in(scratch.resolve("."), Results.words(line));
  }

  /**
   * Kills the first start of chain 2 as soon as it has a checkpoint, and keeps what later starts
   * say.
   */
  void killSecondChainOnce() throws IOException {
    scratch.beforeEachStart(
        """
        for word in "$@"; do
          case $word in --checkpoints=*) kept=${word#*=} ;; esac
        done
        case $* in *--only-chains=2*)
          if mkdir %s 2>/dev/null; then
            (until [ "$(echo "$kept"/*.bin)" != "$kept/*.bin" ] || ! kill -0 $$; do sleep 0.01; done; kill -9 $$) &
          else
            exec 2>%s
          fi
        esac
        """
            .formatted(
                Scratch.quote(scratch.resolve("killed")),
                Scratch.quote(scratch.resolve("again.log"))));
  }

  void assertItWentOnFromItsCheckpoint() {
    assertThat(scratch.resolve("again.log")).content().contains("Going on from sweep");
  }

  void assertEqualsOneProcess(String folder, String options) throws IOException {
    run("infer --overwrite --out single " + options).succeeds();
    assertThat(Results.contents(scratch.resolve(folder)))
        .isEqualTo(Results.contents(scratch.resolve("single")));
    assertThat(scratch.resolve(folder + "/report.html")).isNotEmptyFile();
  }
}
