package org.accrue.pipeline.output;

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

/**
 * The replicates of a share: their number and length as two integers, and then their floats, all
 * big-endian. It is gzipped, mostly for the checksum.
 */
final class ReplicateFile {
  static final String NAME = "replicates.bin";

  private ReplicateFile() {}

  static void write(List<float[]> replicates, Path file) throws IOException {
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
        throw FinishedRun.damaged(file);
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
        throw FinishedRun.damaged(file);
      }
      return replicates;
    } catch (IOException e) {
      throw FinishedRun.damaged(file);
    }
  }
}
