package org.accrue.pipeline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.accrue.pipeline.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher in a made-up clone, with a Java and a Maven that only say they were called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path directory;
  private Path clone;
  private Path bin;

  @BeforeEach
  void makeClone() throws IOException {
    clone = directory.resolve("my clone");
    bin = Files.createDirectories(directory.resolve("bin"));
    for (String module : List.of("fitter", "pipeline")) {
      Files.createDirectories(clone.resolve(module + "/src/main"));
      Files.createFile(clone.resolve(module + "/pom.xml"));
    }
    Files.createFile(clone.resolve("pom.xml"));
    Files.copy(Path.of("../accrue"), clone.resolve("accrue"), StandardCopyOption.COPY_ATTRIBUTES);
    String shared = "pipeline/src/dist/libexec/launch.sh";
    Files.createDirectories(clone.resolve(shared).getParent());
    Files.copy(Path.of("..", shared), clone.resolve(shared));
    for (String tool :
        List.of("find", "readlink", "sed", "mkdir", "uname", "ln", "rm", "touch", "mv", "sleep")) {
      Path real = Path.of(Files.exists(Path.of("/bin", tool)) ? "/bin" : "/usr/bin", tool);
      Files.createSymbolicLink(bin.resolve(tool), real);
    }
    script("java", "for word; do echo \"<$word>\"; done");
    script("mvn", "echo built; echo >>builds; sleep 0.3; touch pipeline/target/accrue.jar");
  }

  private void script(String name, String body) throws IOException {
    Path file = Files.writeString(bin.resolve(name), "#!/bin/sh\n" + body + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private Process start(Path launcher, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, launcher.toString());
    ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
    builder.environment().clear();
    builder.environment().put("PATH", bin.toString());
    builder.environment().put("ACCRUE_JAVA_OPTS", "-Xmx1g *");
    return builder.start();
  }

  static Run finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, err);
  }

  private Run launch() throws IOException, InterruptedException {
    return finish(start(clone.resolve("accrue")));
  }

  private int builds() throws IOException {
    return Files.readAllLines(clone.resolve("builds")).size();
  }

  @Test
  void worksThroughLinksAndPassesArgumentsAsTheyAre() throws Exception {
    Files.createSymbolicLink(bin.resolve("first"), Path.of("../my clone/accrue"));
    Path link = Files.createSymbolicLink(directory.resolve("second"), bin.resolve("first"));
    Run run = finish(start(link, "a b", "*", "")).succeeds();
    assertThat(run.out())
        .startsWith("<-Daccrue.terminal=false>\n")
        .contains("<-Xmx1g>\n<*>\n")
        .endsWith("my clone/pipeline/target/accrue.jar>\n<a b>\n<*>\n<>\n")
        .doesNotContain("built");
    assertThat(run.err()).contains("built");
  }

  @Test
  void buildsOnceForTwoAtOnceAndAgainOnlyAfterAChange() throws Exception {
    Process other = start(clone.resolve("accrue"));
    launch().succeeds();
    finish(other).succeeds();
    assertThat(launch().succeeds().err()).isEmpty();
    assertThat(builds()).isEqualTo(1);
    Path source = Files.createFile(clone.resolve("fitter/src/main/New.java"));
    Files.setLastModifiedTime(source, FileTime.from(Instant.now()));
    launch().succeeds();
    assertThat(builds()).isEqualTo(2);
  }

  @Test
  void breaksTheLockOfABuildThatWasKilled() throws Exception {
    script("mvn", "exit 1");
    Process dead = start(clone.resolve("accrue"));
    assertThat(finish(dead).err()).contains("The build failed");
    String host = finish(start(bin.resolve("uname"), "-n")).out().strip();
    Files.createSymbolicLink(
        clone.resolve("pipeline/target/building"), Path.of(host + ":" + dead.pid()));
    script("mvn", "touch pipeline/target/accrue.jar");
    assertThat(launch().succeeds().out()).contains("<-jar>");
  }

  @Test
  void saysPlainlyWhatIsMissing() throws Exception {
    script("java", "echo 'openjdk version \"11.0.2\"' >&2");
    assertThat(launch().err()).contains("too old");
    Files.delete(bin.resolve("mvn"));
    assertThat(launch().err()).contains("Maven was not found");
    Files.delete(bin.resolve("java"));
    assertThat(launch())
        .returns(1, Run::exitCode)
        .matches(run -> run.err().contains("Java was not found"));
  }
}
