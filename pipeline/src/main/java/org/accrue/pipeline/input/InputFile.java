package org.accrue.pipeline.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import com.google.common.io.ByteStreams;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The content of one input, unpacked if it was gzipped. It is read once, so pipes work and the hash
 * is of the very bytes that were used. Only a large file on a disk stays there, to be read as it is
 * needed.
 */
public final class InputFile {
  /** Past this many bytes, a table that can be read row by row is not held whole. */
  private static final int LARGE = 16 << 20;

  private static final int START = 1 << 20;

  private final String name;
  private final Supplier<String> sha256;

  /** The unpacked bytes; of a file that stays on the disk, only the first. */
  private final byte[] content;

  private final @Nullable Path disk;
  private final @Nullable Charset encoding;
  private final @Nullable String sample;

  private InputFile(
      String name,
      Supplier<String> sha256,
      byte[] content,
      @Nullable Path disk,
      @Nullable Charset encoding,
      @Nullable String sample) {
    this.name = name;
    this.sha256 = sha256;
    this.content = content;
    this.disk = disk;
    this.encoding = encoding;
    this.sample = sample;
  }

  /**
   * Reads a file.
   *
   * @throws InputException if it is missing, a folder, or cannot be read
   */
  public static InputFile read(Path path) {
    String name = path.toString();
    if (Files.isDirectory(path)) {
      throw new InputException(name, "This is a folder.", "Give a file.");
    }
    try (InputStream stream = Files.newInputStream(path)) {
      if (Files.isRegularFile(path) && isLarge(path)) {
        try (InputStream unpacked = unpack(path)) {
          return new InputFile(
              name, () -> hash(path), unpacked.readNBytes(START), path, null, null);
        }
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

  private static boolean isLarge(Path path) throws IOException {
    if (Files.size(path) > LARGE || Files.size(path) < LARGE / 1000) {
      return Files.size(path) > LARGE;
    }
    try (InputStream unpacked = unpack(path)) {
      return unpacked instanceof GZIPInputStream
          && ByteStreams.exhaust(ByteStreams.limit(unpacked, LARGE + 1)) > LARGE;
    } catch (IOException e) {
      // Reading it whole words the refusal.
      return false;
    }
  }

  private static InputStream unpack(Path path) throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(path));
    try {
      in.mark(2);
      boolean gzipped = in.read() == 0x1f && in.read() == 0x8b;
      in.reset();
      return gzipped ? new GZIPInputStream(in, 1 << 16) : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private byte[] bytes() {
    if (disk == null) {
      return content;
    }
    try (InputStream stream = Files.newInputStream(disk)) {
      if (Files.size(disk) > Limits.fileBytes()) {
        throw Limits.fileTooLarge(name);
      }
      return read(name, stream).content;
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  private static String hash(Path path) {
    try {
      return com.google.common.io.MoreFiles.asByteSource(path).hash(Hashing.sha256()).toString();
    } catch (IOException e) {
      throw unreadable(path.toString(), e);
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
    return new InputFile(
        name, () -> hash(bytes), gzipped ? gunzip(name, bytes) : bytes, null, null, null);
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
    return new InputFile(name, sha256, content, disk, fallback, sample);
  }

  /**
   * Returns this file as the report of one sample, whose hits or calls it lists. It may be empty.
   */
  public InputFile asReportOf(String id) {
    return new InputFile(name, sha256, content, disk, encoding, id);
  }

  /** Returns some of this file's text as a file, with this one's name and hash. */
  public InputFile part(String text) {
    return new InputFile(name, sha256, text.getBytes(UTF_8), null, null, null);
  }

  /** Returns the sample whose report this is, if that was said. */
  public Optional<String> sample() {
    return Optional.ofNullable(sample);
  }

  /** Returns whether it has over 16 MB, unpacked. */
  public boolean isLarge() {
    return disk != null || content.length > LARGE;
  }

  /** Returns about the first megabyte as text, with any bytes that do not decode replaced. */
  public String start() {
    return TextDecoder.roughly(content, Math.min(START, content.length), encoding);
  }

  /**
   * Opens the text for reading as a stream, with its marks and line ends as they are. The reader
   * throws a {@code CharacterCodingException} at bytes that are not in the encoding.
   */
  public Reader reader() throws IOException {
    InputStream in = disk == null ? new ByteArrayInputStream(content) : unpack(disk);
    return new InputStreamReader(in, TextDecoder.ofStream(content, encoding).newDecoder());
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
    return new ByteArrayInputStream(bytes());
  }

  /** Returns the number of unpacked bytes. */
  public int size() {
    return bytes().length;
  }

  /** Returns whether the unpacked bytes start with these, each given as a character. */
  public boolean startsWith(String signature) {
    return TextDecoder.startsWith(content, signature);
  }

  /** Returns the content as text, with no byte-order mark and with {@code \n} for line ends. */
  public String text(Consumer<Notice> notices) {
    return TextDecoder.decode(name, bytes(), encoding, notices);
  }
}
