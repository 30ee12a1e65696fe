package org.accrue.pipeline.results.shards;

import com.google.common.io.ByteStreams;
import com.google.common.primitives.Longs;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.CRC32;

/** A binary file that ends in a checksum, so that damage is found before any of it is believed. */
final class CheckedFile {
  interface Content {
    void write(DataOutput out) throws IOException;
  }

  interface Meaning<T> {
    T read(DataInput in) throws IOException;
  }

  private CheckedFile() {}

  /** Writes a file, and returns once it is on the disk. */
  static void write(Path file, Content content) throws IOException {
    CRC32 checksum = new CRC32();
    try (java.io.FileOutputStream raw = new java.io.FileOutputStream(file.toFile())) {
      DataOutputStream out =
          new DataOutputStream(
              new BufferedOutputStream(
                  new java.util.zip.CheckedOutputStream(raw, checksum), 1 << 16));
      content.write(out);
      out.flush();
      raw.write(Longs.toByteArray(checksum.getValue()));
      raw.getFD().sync();
    }
  }

  /** Returns what a file means, or nothing if it is missing, cut short or changed. */
  static <T> Optional<T> read(Path file, Meaning<T> meaning) {
    try (DataInputStream whole = open(file);
        DataInputStream in = open(file)) {
      CRC32 checksum = new CRC32();
      ByteStreams.exhaust(
          new java.util.zip.CheckedInputStream(
              ByteStreams.limit(whole, Math.max(0, Files.size(file) - Long.BYTES)), checksum));
      return whole.readLong() == checksum.getValue()
          ? Optional.of(meaning.read(in))
          : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static DataInputStream open(Path file) throws IOException {
    return new DataInputStream(new BufferedInputStream(Files.newInputStream(file), 1 << 16));
  }

  /** Unlike {@code writeUTF}, this takes text of any length. */
  static void writeText(String text, DataOutput out) throws IOException {
    out.writeInt(text.length());
    out.writeChars(text);
  }

  static String readText(DataInput in) throws IOException {
    char[] text = new char[in.readInt()];
    for (int at = 0; at < text.length; at++) {
      text[at] = in.readChar();
    }
    return new String(text);
  }
}
