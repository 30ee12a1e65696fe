package org.accrue.pipeline.installed;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.accrue.pipeline.Needs;
import org.accrue.pipeline.Run;

/** A folder in which to run outside programs, with the jar under test on the PATH as accrue. */
final class Scratch {
  static final Path CLONE = Path.of("..").toAbsolutePath().normalize();
  static final Path TARGET = CLONE.resolve("pipeline/target");
  static final String VERSION = System.getProperty("accrue.version");

  private final Path parent;
  private final Path folder;
  private final Path launcher;
  private final Map<String, String> environment = new HashMap<>();

  Scratch(Path parent) throws IOException {
    this.parent = parent;
    folder = Files.createDirectory(parent.resolve("scratch"));
    launcher = Files.createDirectory(parent.resolve("bin")).resolve("accrue");
    beforeEachStart("");
    environment.put("PATH", launcher.getParent() + File.pathSeparator + System.getenv("PATH"));
    environment.put("XDG_CACHE_HOME", parent.resolve("cache").toString());
    environment.put("NXF_HOME", parent.resolve("nextflow").toString());
    environment.put("NXF_ANSI_LOG", "false");
    environment.put("LC_ALL", "C.UTF-8");
  }

  /** Has accrue run some shell code first. Not the clone's launcher, which would start a build. */
  void beforeEachStart(String code) throws IOException {
    Files.writeString(
        launcher,
        """
        #!/bin/sh
        set -eu
        root=%s
        jar=$root/pipeline/target/accrue.jar
        cache=$root/pipeline/target/class-data
        . "$root/pipeline/src/dist/libexec/launch.sh"
        %s
        launch "$@"
        """
            .formatted(quote(CLONE), code));
    launcher.toFile().setExecutable(true);
  }

  static String quote(Object word) {
    return "'" + word.toString().replace("'", "'\\''") + "'";
  }

  /** Skips the test unless the programs are on the PATH, or in CI fails it. */
  static void needs(String... programs) {
    for (String program : programs) {
      needs(
          Stream.of(System.getenv("PATH").split(File.pathSeparator))
              .anyMatch(folder -> Files.isExecutable(Path.of(folder, program))),
          program + " on the PATH");
    }
  }

  static void needs(boolean met, String what) {
    if (!met) {
      throw Needs.missing(what);
    }
  }

  /** Returns a Python that has a module, or does as {@link #needs} if there is none. */
  String pythonWith(String module) throws IOException, InterruptedException {
    // The system's own, for which a package manager installs modules, may not be first on the PATH.
    for (String python : List.of("python3", "/usr/bin/python3")) {
      if (run(python, "-c", "import " + module).exitCode() == 0) {
        return python;
      }
    }
    throw Needs.missing("Python with " + module);
  }

  Path launcher() {
    return launcher;
  }

  Path resolve(String name) {
    return folder.resolve(name);
  }

  @CanIgnoreReturnValue
  Path write(String name, String text) throws IOException {
    return Files.writeString(resolve(name), text);
  }

  /** Copies a file or a folder here. */
  @CanIgnoreReturnValue
  Path copy(Path source, String name) throws IOException {
    Path copy = resolve(name);
    Files.createDirectories(copy.getParent());
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(source.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
    return copy;
  }

  void export(String variable, Object value) {
    environment.put(variable, value.toString());
  }

  /** Runs a program here. If it fails, {@code err} has its output too, where engines explain. */
  Run run(Object... words) throws IOException, InterruptedException {
    // Through env, which looks the program up on the new PATH.
    List<String> command = new ArrayList<>(List.of("env"));
    Stream.of(words).map(String::valueOf).forEach(command::add);
    Path out = Files.createTempFile(parent, "out", ".txt");
    Path err = Files.createTempFile(parent, "err", ".txt");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.redirectOutput(out.toFile()).redirectError(err.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("ACCRUE_"));
    builder.environment().putAll(environment);
    Process process = builder.start();
    process.getOutputStream().close();
    boolean ended = process.waitFor(10, TimeUnit.MINUTES);
    if (!ended) {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
    }
    int code = ended ? process.exitValue() : -1;
    String printed = new String(Files.readAllBytes(out), UTF_8);
    String errors = new String(Files.readAllBytes(err), UTF_8);
    return new Run(code, printed, code == 0 ? errors : printed + errors);
  }
}
