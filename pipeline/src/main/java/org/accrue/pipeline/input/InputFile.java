package org.accrue.pipeline.input;

import com.google.common.io.ByteStreams;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The content of one input, unpacked if it was gzipped. It is read once, so pipes work and the hash
 * is of the very bytes that were used.
 */
public final class InputFile {
  private final String name;
  private final Supplier<String> sha256;
  private final byte[] content;
  private final @Nullable Charset encoding;

  private InputFile(
      String name, Supplier<String> sha256, byte[] content, @Nullable Charset encoding) {
    this.name = name;
    this.sha256 = sha256;
    this.content = content;
    this.encoding = encoding;
  }

  /** Reads a file. */
  public static InputFile read(Path path) {
    String name = path.toString();
    if (Files.isDirectory(path)) {
      throw new InputException(name, "This is a folder.", "Give a file.");
    }
    try (InputStream stream = Files.newInputStream(path)) {
      if (Files.size(path) > Limits.fileBytes()) {
        throw Limits.fileTooLarge(name);
      }
      return read(name, stream);
    } catch (NoSuchFileException e) {
      throw new InputException(name, "There is no such file.", "Check the path.");
    } catch (AccessDeniedException e) {
      throw new InputException(name, "The file may not be read.", "Check its permissions.");
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** Reads a stream to its end, and leaves it open. Messages call it by {@code name}. */
  public static InputFile read(String name, InputStream stream) {
    byte[] bytes;
    try {
      bytes = stream.readNBytes((int) Limits.fileBytes() + 1);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
    if (bytes.length > Limits.fileBytes()) {
      throw Limits.fileTooLarge(name);
    }
    boolean gzipped = bytes.length > 1 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b;
    // Hashed on demand, since starting the JDK's security providers slows commands that need none.
    return new InputFile(name, () -> hash(bytes), gzipped ? gunzip(name, bytes) : bytes, null);
  }

  private static InputException unreadable(String name, IOException e) {
    return new InputException(
        name, "The file cannot be read (" + e.getMessage() + ").", "Check the path.");
  }

  private static byte[] gunzip(String name, byte[] packed) {
    // Measured first, so that a small file that unpacks hugely never takes the memory.
    try (InputStream measured = new GZIPInputStream(new ByteArrayInputStream(packed), 1 << 16);
        InputStream kept = new GZIPInputStream(new ByteArrayInputStream(packed), 1 << 16)) {
      long size = ByteStreams.exhaust(ByteStreams.limit(measured, Limits.fileBytes() + 1));
      if (size > Limits.fileBytes()) {
        throw Limits.fileTooLarge(name);
      }
      byte[] content = new byte[(int) size];
      ByteStreams.readFully(kept, content);
      return content;
    } catch (IOException e) {
      throw new InputException(
          name, "The gzip data is damaged or cut short.", "Copy or compress the file again.");
    }
  }

  private static String hash(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  /** Returns this file with the encoding to use if it is neither marked nor valid UTF-8. */
  public InputFile withEncoding(@Nullable Charset fallback) {
    return new InputFile(name, sha256, content, fallback);
  }

  /** Returns the name that messages use. */
  public String name() {
    return name;
  }

  /** Returns what a summary records of this file, in a role such as {@code tree}. */
  public Provenance provenance(String role) {
    return new Provenance(role, name, sha256.get());
  }

  /** Returns the unpacked bytes. */
  public InputStream open() {
    return new ByteArrayInputStream(content);
  }

  /** Returns the number of unpacked bytes. */
  public int size() {
    return content.length;
  }

  /** Returns whether the unpacked bytes start with these, each given as a character. */
  public boolean startsWith(String signature) {
    return TextDecoder.startsWith(content, signature);
  }

  /** Returns the content as text, with no byte-order mark and with {@code \n} for line ends. */
  public String text(Consumer<Notice> notices) {
    return TextDecoder.decode(name, content, encoding, notices);
  }
}
