package org.accrue.pipeline.installed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.accrue.pipeline.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveIT {
  private static final String NAME = "accrue-" + Scratch.VERSION;

  private Scratch scratch;
  private Path home;
  private Path accrue;
  private Path cache;

  @BeforeEach
  void unpack(@TempDir Path directory) throws Exception {
    Scratch.needs("tar", "bash");
    Path archive = Scratch.TARGET.resolve(NAME + ".tar.gz");
    Scratch.needs(Files.exists(archive), "the archive, which -Dquick makes only with -Pdist");
    scratch = new Scratch(directory);
    scratch.run("tar", "-xzf", archive).succeeds();
    home = Files.move(scratch.resolve(NAME), directory.resolve("it's $moved here"));
    accrue = Files.createSymbolicLink(directory.resolve("link"), home.resolve("bin/accrue"));
    cache = directory.resolve("my cache");
    scratch.export("ACCRUE_CACHE", cache);
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  @Test
  void runsTheExampleFromAnotherDirectoryWithClassDataMadeOnce() throws Exception {
    // Java 17 archives no class from a jar whose path has a space.
    home = Files.move(home, home.resolveSibling("plain"));
    accrue = home.resolve("bin/accrue");
    Run together =
        scratch.run("bash", "-c", "\"$0\" --version & \"$0\" --version && wait $!", accrue);
    assertThat(together).isEqualTo(new Run(0, ("accrue " + Scratch.VERSION + "\n").repeat(2), ""));
    assertThat(list(cache)).hasSize(1);

    Path example = home.resolve("examples/simulated");
    String tree = "--tree=" + example.resolve("tree.nwk");
    String table = "--profiles=" + example.resolve("profiles.tsv");
    scratch.export("ACCRUE_JAVA_OPTS", "-Xlog:class+load:file=classes.log");
    scratch.run(accrue, "run", tree, table, "--out=results").succeeds();
    SingleRun.assertEqualsWithReport(scratch.resolve("results"));
    assertThat(Files.readAllLines(scratch.resolve("classes.log")))
        .anyMatch(line -> line.contains("cli.Main source: shared objects file"))
        .anyMatch(line -> line.contains("jdk.incubator.vector.DoubleVector source:"));

    // The key sees only the minute, so this leaves the JVM to notice that the class data is stale.
    Path jar = home.resolve("accrue.jar");
    Instant built = Files.getLastModifiedTime(jar).toInstant();
    Files.setLastModifiedTime(jar, FileTime.from(built.plusSeconds(1)));
    assertThat(scratch.run(accrue, "--version"))
        .isEqualTo(new Run(0, "accrue " + Scratch.VERSION + "\n", ""));
  }

  @Test
  void runsThroughALinkFromAFolderWithAnAwkwardName() throws Exception {
    // As on older macOS, whose readlink has no -f.
    Path readlink = scratch.launcher().resolveSibling("readlink");
    Files.writeString(
        readlink, "#!/bin/sh\ncase $1 in -[a-z]*) exit 1 ;; esac\ncommand -p readlink \"$@\"\n");
    assertThat(readlink.toFile().setExecutable(true)).isTrue();
    Path tree = home.resolve("examples/simulated/tree.xml");
    assertThat(scratch.run(accrue, "prune", "--tree", tree, "--out=a b").succeeds().out())
        .startsWith("Kept ");
    assertThat(cache).isDirectoryRecursivelyContaining("glob:**/top.jsa");
  }

  @Test
  void startsSilentlyWithNowhereForClassDataAndWithTheUsersOwnCollector() throws Exception {
    Files.createFile(cache);
    scratch.export("ACCRUE_JAVA_OPTS", "-XX:+UseParallelGC");
    assertThat(scratch.run(accrue, "--version"))
        .isEqualTo(new Run(0, "accrue " + Scratch.VERSION + "\n", ""));
  }

  @Test
  void completesCommandsAndOptions() throws Exception {
    String complete =
        """
        . "$0"
        COMP_WORDS=(accrue "$@") COMP_CWORD=$# COMP_LINE="accrue $*"
        _complete_accrue
        echo "${COMPREPLY[@]}"
        """;
    Path script = home.resolve("share/bash-completion/completions/accrue");
    assertThat(scratch.run("bash", "-c", complete, script, "pru").out()).isEqualTo("prune\n");
    assertThat(scratch.run("bash", "-c", complete, script, "fit", "--boot").out())
        .isEqualTo("--bootstrap\n");
  }

  @Test
  void hasANoticeForEveryLibraryAndTheTextOfEveryLicence() throws IOException {
    String notices = Files.readString(home.resolve("NOTICES.md"));
    assertThat(list(home.resolve("lib")))
        .extracting(jar -> jar.getFileName().toString().replaceFirst("-\\d.*", ""))
        .contains("forester")
        .allSatisfy(jar -> assertThat(notices).as("src/dist/NOTICES.md").contains("`" + jar + "`"));
    assertThat(home.resolve("LICENSE"))
        .content()
        .startsWith("MIT License")
        .contains("the accrue authors");
    assertThat(home.resolve("CITATION.cff"))
        .content()
        .contains("version: " + Scratch.VERSION + "\n");
    Path licences = home.resolve("licenses");
    assertThat(licences.resolve("LGPL-2.1.txt")).content().contains("LESSER GENERAL PUBLIC");
    assertThat(licences.resolve("Apache-2.0.txt")).content().contains("Version 2.0");
    assertThat(licences.resolve("BSD-3-Clause.txt")).content().contains("binary form");
    assertThat(licences)
        .isDirectoryContaining("glob:**/forester-*-sources.jar")
        .isDirectoryRecursivelyContaining("glob:**/poi-*/META-INF/NOTICE");
  }

  @Test
  void holdsEveryFileOfTheWorkflows() throws Exception {
    Scratch.needs("git");
    Run tracked = scratch.run("git", "-C", Scratch.CLONE, "ls-files", "workflows");
    Scratch.needs(tracked.exitCode() == 0, "a git clone");
    assertThat(tracked.out().lines())
        .isNotEmpty()
        .allSatisfy(
            name ->
                assertThat(home.resolve(name))
                    .exists()
                    .returns(Files.isExecutable(Scratch.CLONE.resolve(name)), Files::isExecutable));
  }

  @Test
  void classDataThatWasCutShortIsMadeAgainAndAnotherJarGetsItsOwn() throws Exception {
    Run expected = scratch.run(accrue, "--version").succeeds();
    Path top = list(cache).get(0).resolve("top.jsa");
    Files.write(top, Arrays.copyOf(Files.readAllBytes(top), 8192));
    assertThat(scratch.run(accrue, "--version")).isEqualTo(expected);
    assertThat(Files.size(top)).isGreaterThan(8192);

    // Byte 10 of a zip file is part of its first entry's time, which Java does not use.
    Path jar = home.resolve("accrue.jar");
    FileTime built = Files.getLastModifiedTime(jar);
    byte[] bytes = Files.readAllBytes(jar);
    bytes[10] ^= 1;
    Files.setLastModifiedTime(Files.write(jar, bytes), built);
    assertThat(scratch.run(accrue, "--version")).isEqualTo(expected);
    assertThat(list(cache)).hasSize(2);
  }

  @Test
  void readsAccentsInALocaleThatIsNotInstalledAndStartsUnderACapOnAddresses() throws Exception {
    scratch.export("ACCRUE_CACHE", "none");
    String script =
        """
        word=$(printf 'n\\303\\251gatif')
        printf 'id,x\\nA,S83L\\nB,%s\\nC,wt\\n' "$word" >"$word.csv"
        unset LC_ALL LC_CTYPE
        ulimit -v 4194304
        LANG=xx_YY.UTF-8 ACCRUE_JAVA_OPTS=-Xmx3072m "$0" prune --profiles "$word.csv" --present '*' --absent "wt,$word" --out out
        status=$?
        rm "$word.csv"
        exit $status
        """;
    assertThat(scratch.run("sh", "-c", script, accrue).succeeds().calls()).isEqualTo("x 2/1/0");
  }
}
