package org.accrue.pipeline.job.io;

import java.nio.file.Path;
import java.util.List;

/** The data of a fit: a tree and tables, or a file of pairs. */
public sealed interface JobInput permits TableInput, PairsInput {
  /** Returns the files that it reads, which no result may replace. */
  List<Path> paths();
}
