package org.accrue.pipeline;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.accrue");

  private static final List<String> FITTER_STAGES =
      List.of(
          "runtime",
          "pattern",
          "kernel",
          "model",
          "likelihood",
          "search",
          "simulation",
          "summary",
          "estimation",
          "history",
          "method",
          "resampling",
          "diagnostics",
          "posterior");
  private static final List<String> PIPELINE_STAGES =
      List.of(
          "forester",
          "input",
          "phylogeny",
          "format",
          "results",
          "report",
          "export",
          "job",
          "output",
          "cli");

  @Test
  void eachStageOfTheFitterKnowsOnlyThoseBeforeIt() {
    checkOrder("org.accrue.fitter", FITTER_STAGES);
  }

  @Test
  void eachStageOfThePipelineKnowsOnlyThoseBeforeIt() {
    checkOrder("org.accrue.pipeline", PIPELINE_STAGES);
  }

  /** The classes of the module's own package come after every stage. */
  private static void checkOrder(String module, List<String> stages) {
    List<String> packages = stages.stream().map(stage -> module + "." + stage + "..").toList();
    for (int stage = 0; stage < packages.size(); stage++) {
      noClasses()
          .that()
          .resideInAPackage(packages.get(stage))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages.subList(stage + 1, packages.size()).toArray(String[]::new))
          .orShould()
          .dependOnClassesThat()
          .resideInAPackage(module)
          .allowEmptyShould(true)
          .check(CLASSES);
    }
    assertThat(CLASSES.stream().map(JavaClass::getPackageName))
        .filteredOn(name -> name.startsWith(module + "."))
        .as("packages with a place in the order")
        .isNotEmpty()
        .allMatch(
            name -> stages.stream().anyMatch(s -> (name + ".").startsWith(module + "." + s + ".")));
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.accrue.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theFitterOpensNoFileAndKnowsNothingOfThePipeline() {
    noClasses()
        .that()
        .resideInAPackage("org.accrue.fitter..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "(org\\.accrue\\.pipeline|java\\.nio\\.(file|channels)|java\\.net)\\..*"
                + "|java\\.io\\.(File|RandomAccess|Print|Console).*")
        .check(CLASSES);
  }

  @Test
  void theFitterHasNoMutableStaticState() {
    fields()
        .that()
        .areDeclaredInClassesThat()
        .resideInAPackage("org.accrue.fitter..")
        .and()
        .areStatic()
        .and()
        .doNotHaveModifier(JavaModifier.SYNTHETIC)
        .should()
        .beFinal()
        .check(CLASSES);
  }

  @Test
  void theFitterNamesNoCommandLineFlag() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("../fitter/src/main"))) {
      List<Path> sources = files.filter(Files::isRegularFile).toList();
      assertThat(sources)
          .isNotEmpty()
          .allSatisfy(
              file ->
                  assertThat(file).content().doesNotContainPattern("\"[^\"\n]*(--[a-z]|ACCRUE_)"));
    }
  }

  @Test
  void noPackageHasMoreClassesThanAReaderTakesInAtAGlance() {
    Map<String, Long> sizes =
        CLASSES.stream()
            .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
            .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));
    assertThat(sizes).allSatisfy((name, size) -> assertThat(size).as(name).isLessThan(24));
  }

  @Test
  void onlyMainTouchesTheStandardStreams() {
    noClasses()
        .that()
        .doNotHaveFullyQualifiedName("org.accrue.pipeline.cli.Main")
        .should(ACCESS_STANDARD_STREAMS)
        .check(CLASSES);
  }

  @Test
  void eachLibraryStaysBehindOnePackage() {
    confine("org.forester..", "org.accrue.pipeline.forester", "org.accrue.pipeline.job.io");
    confine("org.apache.poi..", "org.accrue.pipeline.input.table.grid");
    confine("picocli..", "org.accrue.pipeline.cli..");
    confine(
        "com.google.gson..",
        "org.accrue.pipeline.results..",
        "org.accrue.pipeline.input.tree",
        "org.accrue.pipeline.export");
  }

  private static void confine(String library, String... homes) {
    noClasses()
        .that()
        .resideOutsideOfPackages(homes)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(CLASSES);
  }
}
