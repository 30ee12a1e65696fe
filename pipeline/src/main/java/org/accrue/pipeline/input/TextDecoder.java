package org.accrue.pipeline.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns bytes into text, by what the file marks or declares, and never with silent damage. */
final class TextDecoder {
  private static final String UTF_8_MARK = "\u00ef\u00bb\u00bf";
  private static final int SAMPLE_BYTES = 400;

  private static final String[][] OTHER_FORMATS = {
    {"PK\3\4", "a zip archive or a spreadsheet"},
    {"\u00d0\u00cf\21\u00e0", "an Excel or Word document"},
    {"BZh91AY", "compressed with bzip2"},
    {"\u00fd7zXZ", "compressed with xz"},
    {"(\u00b5/\u00fd", "compressed with zstd"},
    {"\37\u008b", "gzipped twice"},
    {"%PDF-", "a PDF document"},
    {"{\\rtf", "rich text"},
  };

  private TextDecoder() {}

  static String decode(
      String file, byte[] bytes, @Nullable Charset fallback, Consumer<Notice> notices) {
    for (String[] format : OTHER_FORMATS) {
      if (startsWith(bytes, format[0])) {
        throw new InputException(
            file, "The file is " + format[1] + ".", "Give it as plain or gzipped text.");
      }
    }
    Charset marked = marked(bytes);
    String text = strictly(bytes, marked != null ? marked : declared(bytes));
    if (text == null && marked == null && (fallback != null || !isMostlyUtf8(bytes))) {
      text = legacy(file, bytes, fallback, notices);
    }
    if (text == null || text.indexOf('\0') >= 0) {
      String damaged = text != null ? text : new String(bytes, marked != null ? marked : UTF_8);
      int at = Math.max(0, damaged.indexOf(text != null ? '\0' : '\ufffd'));
      throw new InputException(
          file,
          1 + damaged.chars().limit(at).filter(c -> c == '\n').count(),
          text != null
              ? "There is a zero byte, so the file is damaged or is not text."
              : "There are bytes that are not in the encoding of the rest of the file.",
          "Correct the line, and save the file as UTF-8 text.");
    }
    // Marks also turn up inside files that were joined; old DOS tools end with Ctrl-Z.
    text = withPlainLines(text);
    return text.endsWith("\32") ? text.substring(0, text.length() - 1) : text;
  }

  /** Returns the encoding of a file too large to try in one and then in another. */
  static Charset ofStream(byte[] start, @Nullable Charset fallback) {
    Charset marked = marked(start);
    return marked != null ? marked : fallback != null ? fallback : UTF_8;
  }

  static String roughly(byte[] bytes, int length, @Nullable Charset fallback) {
    return withPlainLines(new String(bytes, 0, length, ofStream(bytes, fallback)));
  }

  private static String withPlainLines(String text) {
    return text.replace("\ufeff", "").replace("\r\n", "\n").replace('\r', '\n');
  }

  static boolean startsWith(byte[] bytes, String signature) {
    return bytes.length >= signature.length()
        && new String(bytes, 0, signature.length(), ISO_8859_1).equals(signature);
  }

  private static @Nullable Charset marked(byte[] bytes) {
    if (startsWith(bytes, UTF_8_MARK)) {
      return UTF_8;
    } else if (startsWith(bytes, "\u00ff\u00fe\0\0")) {
      return Charset.forName("UTF-32LE");
    } else if (startsWith(bytes, "\0\0\u00fe\u00ff")) {
      return Charset.forName("UTF-32BE");
    } else if (startsWith(bytes, "\u00ff\u00fe")) {
      return UTF_16LE;
    } else if (startsWith(bytes, "\u00fe\u00ff")) {
      return UTF_16BE;
    }
    // Unmarked UTF-16 shows in the zero half of each ASCII character.
    int sample = Math.min(bytes.length, SAMPLE_BYTES);
    int[] zeros = new int[2];
    for (int at = 0; at < sample; at++) {
      zeros[at % 2] += bytes[at] == 0 ? 1 : 0;
    }
    if (4 * Math.abs(zeros[0] - zeros[1]) > sample) {
      return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }
    return null;
  }

  private static Charset declared(byte[] bytes) {
    if (startsWith(bytes, "<?xml")) {
      Matcher declaration =
          Pattern.compile("[^>]*encoding\\s*=\\s*[\"'](\\w[\\w.-]*)[\"']")
              .matcher(new String(bytes, 0, Math.min(bytes.length, SAMPLE_BYTES), ISO_8859_1));
      if (declaration.lookingAt() && Charset.isSupported(declaration.group(1).replace('_', '-'))) {
        Charset declared = Charset.forName(declaration.group(1).replace('_', '-'));
        // A declaration that was legible byte by byte cannot be right about UTF-16.
        if (new String(bytes, 0, 5, declared).equals("<?xml")) {
          return declared;
        }
      }
    }
    return UTF_8;
  }

  /** Reading UTF-8 as a code page for the sake of one stray byte would garble every good name. */
  private static boolean isMostlyUtf8(byte[] bytes) {
    return new String(bytes, UTF_8).chars().map(c -> c == '\ufffd' ? -1 : c > 127 ? 1 : 0).sum()
        >= 0;
  }

  private static @Nullable String legacy(
      String file, byte[] bytes, @Nullable Charset fallback, Consumer<Notice> notices) {
    if (fallback != null) {
      return strictly(bytes, fallback);
    }
    String text = strictly(bytes, Charset.forName("windows-1252"));
    if (text == null) {
      throw new InputException(
          file,
          "The file is neither UTF-8 nor Windows-1252 text.",
          "Save it as UTF-8, or name its encoding with --encoding.");
    }
    notices.accept(
        new Notice(
            Notice.Kind.GUESSED_ENCODING,
            file
                + " is not UTF-8, and was read as Windows-1252. If names look wrong, save it as"
                + " UTF-8 or give --encoding."));
    return text;
  }

  private static @Nullable String strictly(byte[] bytes, Charset charset) {
    String text = new String(bytes, charset);
    if (text.indexOf('\ufffd') < 0) {
      return text;
    }
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return null;
    }
  }
}
