package org.accrue.pipeline.export;

import java.io.IOException;
import org.accrue.pipeline.results.folder.StagedFolder;

/** A format of another program. */
public interface Exporter {
  /** Stages the files, and returns a sentence on how to open them. */
  String write(Annotated tree, StagedFolder folder) throws IOException;
}
