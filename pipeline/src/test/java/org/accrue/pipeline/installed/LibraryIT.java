package org.accrue.pipeline.installed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.accrue.pipeline.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryIT {
  private static final Path FITTER = Scratch.CLONE.resolve("fitter/target");

  @BeforeEach
  void needsTheWholeBuild() {
    Scratch.needs(
        Files.exists(Scratch.TARGET.resolve("accrue-javadoc.jar")),
        "the Javadoc jars and their plugins, which -Dquick fetches only with -Pdist");
  }

  /** Installs in a repository of its own, which takes all else from the user's and leaves it be. */
  @Test
  void theExampleBuildsAgainstTheMavenArtifactsAndEqualsASingleRun(@TempDir Path directory)
      throws Exception {
    Scratch.needs("mvn");
    Scratch scratch = new Scratch(directory);
    install(scratch, "accrue", "pom", Scratch.CLONE.resolve("pom.xml"));
    install(scratch, "fitter", "pom", Scratch.CLONE.resolve("fitter/pom.xml"));
    install(scratch, "fitter", "jar", FITTER.resolve("accrue-fitter.jar"));
    install(scratch, "pipeline", "pom", Scratch.CLONE.resolve("pipeline/pom.xml"));
    install(scratch, "pipeline", "jar", Scratch.TARGET.resolve("accrue.jar"));
    Path settings =
        scratch.write(
            "settings.xml",
            """
            <settings>
              <mirrors><mirror><id>own</id><mirrorOf>*</mirrorOf><url>%s</url></mirror></mirrors>
            </settings>
            """
                .formatted(Path.of(System.getProperty("accrue.repository")).toUri()));
    scratch.copy(Scratch.CLONE.resolve("examples"), "examples");

    String files = "examples/simulated/tree.nwk examples/simulated/profiles.tsv results";
    Run run =
        scratch.run(
            "mvn",
            "-B",
            "-q",
            "--settings=" + settings,
            "--global-settings=" + settings,
            // Not in the settings, which a user's MAVEN_OPTS would override.
            "-Dmaven.repo.local=" + scratch.resolve("repository"),
            "--file=examples/library/pom.xml",
            "compile",
            "exec:java",
            "-Dexec.args=" + files);
    assertThat(run.succeeds().out()).containsPattern("DrugA is first with probability 0.\\d{3}");
    SingleRun.assertEquals(scratch.resolve("results"));
  }

  private static void install(Scratch scratch, String artifact, String type, Path file)
      throws IOException {
    String layout = "repository/org/accrue/%1$s/%2$s/%1$s-%2$s.%3$s";
    scratch.copy(file, layout.formatted(artifact, Scratch.VERSION, type));
  }

  @Test
  void theJavadocHasTheSupportedApiAndTheSourcesHaveEverything() throws IOException {
    assertThat(entries(FITTER.resolve("accrue-fitter-javadoc.jar")))
        .contains("org/accrue/fitter/method/Fitter.html", "org/accrue/fitter/runtime/Progress.html")
        .noneMatch(name -> name.matches(".*/(kernel|likelihood|search)/.*"));
    assertThat(entries(Scratch.TARGET.resolve("accrue-javadoc.jar")))
        .contains("org/accrue/pipeline/output/Analysis.html")
        .noneMatch(name -> name.contains("/cli/"));
    assertThat(entries(FITTER.resolve("accrue-fitter-sources.jar")))
        .contains("org/accrue/fitter/kernel/VectorKernels.java");
    assertThat(entries(Scratch.TARGET.resolve("accrue-sources.jar")))
        .contains("org/accrue/pipeline/cli/Main.java");
  }

  private static List<String> entries(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }
}
