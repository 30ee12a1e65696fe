package org.accrue.pipeline.results.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.accrue.pipeline.format.TsvWriter;

/** The default level takes several times as long over digits, and saves a tenth. */
final class QuickGzip extends GZIPOutputStream {
  private QuickGzip(OutputStream out) throws IOException {
    super(out, 1 << 16);
    def.setLevel(Deflater.BEST_SPEED);
  }

  static TsvWriter table(Path file, List<String> header) throws IOException {
    return new TsvWriter(
        new BufferedWriter(
            new OutputStreamWriter(new QuickGzip(Files.newOutputStream(file)), UTF_8)),
        header);
  }
}
