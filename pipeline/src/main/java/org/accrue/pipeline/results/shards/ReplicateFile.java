package org.accrue.pipeline.results.shards;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.accrue.pipeline.results.summary.Json;

/**
 * The replicates of a share: their number and length as two integers, and then their floats, all
 * big-endian. It is gzipped, mostly for the checksum.
 */
public final class ReplicateFile {
  public static final String NAME = "replicates.bin";

  private ReplicateFile() {}

  public static void write(List<float[]> replicates, Path file) throws IOException {
    try (DataOutputStream out =
        new DataOutputStream(
            new BufferedOutputStream(new GZIPOutputStream(Files.newOutputStream(file))))) {
      out.writeInt(replicates.size());
      out.writeInt(replicates.get(0).length);
      for (float[] replicate : replicates) {
        for (float value : replicate) {
          out.writeFloat(value);
        }
      }
    }
  }

  /** Reads a file that must hold so many replicates of such a length. */
  static List<float[]> read(Path file, int count, int length) {
    try (DataInputStream in =
        new DataInputStream(
            new BufferedInputStream(new GZIPInputStream(Files.newInputStream(file))))) {
      if (in.readInt() != count || in.readInt() != length) {
        throw Json.damaged(file);
      }
      List<float[]> replicates = new ArrayList<>();
      while (replicates.size() < count) {
        float[] replicate = new float[length];
        for (int at = 0; at < length; at++) {
          replicate[at] = in.readFloat();
        }
        replicates.add(replicate);
      }
      // The checksum is only compared at the end of the stream.
      if (in.read() >= 0) {
        throw Json.damaged(file);
      }
      return replicates;
    } catch (IOException e) {
      throw Json.damaged(file);
    }
  }
}
