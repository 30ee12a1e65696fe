package org.accrue.pipeline.cli.option;

import picocli.CommandLine.Option;

/** The options of every command. */
public final class CommonOptions {
  @Option(names = "--overwrite", order = 900, description = "Replace an earlier result.")
  public boolean overwrite;

  @Option(
      names = {"-q", "--quiet"},
      order = 901,
      description = "Print no progress or notices. Warnings and errors still appear.")
  public boolean quiet;

  @Option(
      names = {"-h", "--help"},
      order = 902,
      usageHelp = true,
      description = "Show this help.")
  public boolean help;

  @Option(
      names = {"-V", "--version"},
      order = 903,
      versionHelp = true,
      description = "Show the version.")
  public boolean version;
}
