package org.accrue.pipeline.report;

import static org.accrue.pipeline.Results.EXAMPLE;

import com.google.common.base.Splitter;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.accrue.pipeline.Run;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Makes result folders, and reads their reports back. */
public final class Reports {
  static final String MARKUP = "</script><b>x";

  /**
   * Names that have broken pages: markup, two that differ only in the middle, and other scripts.
   */
  public static final List<String> AWKWARD_NAMES =
      List.of(
          MARKUP,
          "Resistance to third-generation cephalosporins (ceftriaxone) by disc diffusion",
          "Resistance to third-generation cephalosporins (ceftazidime) by disc diffusion",
          "イソニアジド耐性",
          "مقاومة الريفامبيسين",
          "Устойчивость & {{title}}");

  private Reports() {}

  /** Runs a command on the shipped example. The options are separated by spaces. */
  static Path ofExample(Path out, String command, String options) {
    return of(EXAMPLE, out, command, options);
  }

  /** Runs a command on the tree.nwk and profiles.tsv of a folder. */
  static Path of(Path data, Path out, String command, String options) {
    List<Object> arguments =
        new ArrayList<>(
            List.of(command, "--tree", "tree.nwk", "--profiles", "profiles.tsv", "--out", out));
    Splitter.on(' ').omitEmptyStrings().split(options).forEach(arguments::add);
    Run.in(data, arguments.toArray()).succeeds();
    return out;
  }

  /** Writes the shipped example with {@link #AWKWARD_NAMES}, and markup for one tip's name. */
  static Path awkwardData(Path folder) throws IOException {
    Files.createDirectories(folder);
    List<String> rows =
        new ArrayList<>(Files.readAllLines(EXAMPLE.resolve("profiles.tsv")).subList(0, 61));
    rows.set(0, "tip\t" + String.join("\t", AWKWARD_NAMES));
    rows.set(1, rows.get(1).replace("t001", MARKUP));
    Files.write(folder.resolve("profiles.tsv"), rows);
    String tree = Files.readString(EXAMPLE.resolve("tree.nwk"));
    Files.writeString(folder.resolve("tree.nwk"), tree.replace("t001", "'" + MARKUP + "'"));
    return folder;
  }

  /**
   * Writes the clinic example with {@link #AWKWARD_NAMES}, and markup for a group and for tip 400.
   */
  public static Path awkwardClinic(Path folder) throws IOException {
    Path clinic = EXAMPLE.resolveSibling("clinic");
    Files.createDirectories(folder);
    List<String> rows = new ArrayList<>(Files.readAllLines(clinic.resolve("profiles.tsv")));
    rows.replaceAll(row -> row.replace("t400", MARKUP).replace("\tB", "\t" + MARKUP));
    rows.set(0, "tip\t" + String.join("\t", AWKWARD_NAMES) + "\tgroup");
    Files.write(folder.resolve("profiles.tsv"), rows);
    Files.writeString(
        folder.resolve("tree.nwk"),
        Files.readString(clinic.resolve("tree.nwk")).replace("t400", "'" + MARKUP + "'"));
    return folder;
  }

  static Path copy(Path from, Path to) throws IOException {
    for (String name : hashes(from).keySet()) {
      Files.createDirectories(to.resolve(name).getParent());
      Files.copy(from.resolve(name), to.resolve(name));
    }
    return to;
  }

  /** Returns the hash of every file below a folder, hidden ones too. */
  static Map<String, String> hashes(Path folder) throws IOException {
    Map<String, String> hashes = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        hashes.put(
            folder.relativize(file).toString(),
            Hashing.sha256().hashBytes(Files.readAllBytes(file)).toString());
      }
    }
    return hashes;
  }

  static void edit(Path file, UnaryOperator<String> change) throws IOException {
    Files.writeString(file, change.apply(Files.readString(file)));
  }

  /** Returns the cells of a table that has no quotes, less its header. */
  static List<List<String>> rows(Path table) throws IOException {
    return Files.readAllLines(table).stream().skip(1).map(Splitter.on('\t')::splitToList).toList();
  }

  /** Returns the words of a page, without its markup. */
  static String prose(Path folder) throws IOException {
    return Files.readString(folder.resolve("report.html"))
        .replaceAll("(?s)<(script|style)>.*?</\\1>|<[^>]*>", "")
        .replaceAll("\\s+", " ");
  }

  /** Returns a figure's elements of one kind, having parsed it as XML. */
  static List<Element> elements(Path folder, String figure, String tag) throws Exception {
    NodeList nodes =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("figures/" + figure + ".svg").toFile())
            .getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(at -> (Element) nodes.item(at)).toList();
  }

  static List<String> texts(Path folder, String figure, String tag) throws Exception {
    return elements(folder, figure, tag).stream().map(Element::getTextContent).toList();
  }
}
