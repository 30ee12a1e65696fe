package org.accrue.pipeline.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.accrue.pipeline.report.draw.Figure;
import org.accrue.pipeline.report.draw.Svg;
import org.accrue.pipeline.report.draw.Words;
import org.accrue.pipeline.report.figures.Sheet;
import org.accrue.pipeline.results.folder.FinishedRun;

/**
 * A page that is built from the top down, and the files of its figures. All its markup is in the
 * Mustache templates beside this class, which escape whatever is not in triple braces.
 */
final class Page implements Sheet {
  private static final java.util.regex.Pattern SENTENCE_END =
      java.util.regex.Pattern.compile("(?<=\\S\\S\\.) (?=[A-Z])");

  private final Mustache.Compiler compiler =
      Mustache.compiler().emptyStringIsFalse(true).withEscaper(Svg::escape);
  private final Map<String, Template> templates = new HashMap<>();
  private final Map<String, String> files = new LinkedHashMap<>();
  private final List<Map<String, Object>> sections = new ArrayList<>();
  private StringBuilder body = new StringBuilder();
  private int figures;
  private int tables;

  /** Starts a section, which is left out if nothing is added to it. */
  void section(String id, String title) {
    section(id, title, false);
  }

  /** As above. A folded section shows only its title until it is opened. */
  void section(String id, String title, boolean folded) {
    body = new StringBuilder();
    sections.add(Map.of("id", id, "title", title, "body", body, "folded", folded));
  }

  @Override
  public void fileOnly(Figure figure) {
    files.put("figures/" + figure.name() + ".svg", svg(figure, true));
  }

  /** Adds the template of this name, filled in. */
  void part(String template, Map<String, ?> values) {
    body.append(fill(template + ".html", values));
  }

  @Override
  public void paragraph(String text) {
    part("paragraph", Map.of("text", text));
  }

  /** Adds each warning's first sentence, with the rest folded behind it. */
  void warnings(List<String> warnings) {
    List<Map<String, String>> split =
        warnings.stream()
            .map(text -> SENTENCE_END.split(text, 2))
            .map(parts -> Map.of("first", parts[0], "rest", parts.length > 1 ? parts[1] : ""))
            .toList();
    part(
        "warnings",
        Map.of(
            "warnings",
            split,
            "count",
            warnings.isEmpty() ? "" : Words.count(warnings.size(), "caution")));
  }

  @Override
  public void table(String caption, List<String> header, List<List<String>> rows) {
    part("table", Map.of("number", ++tables, "caption", caption, "header", header, "rows", rows));
  }

  @Override
  public void figure(List<Stop> stops, int chosen) {
    Figure figure = stops.get(chosen).figure();
    String file = "figures/" + figure.name() + ".svg";
    files.put(file, svg(figure, true));
    Map<String, Object> values = new HashMap<>();
    List<Map<String, Object>> others = new ArrayList<>();
    for (Stop stop : stops) {
      String svg = others.size() == chosen ? "" : svg(stop.figure(), false);
      others.add(
          Map.of("threshold", stop.threshold(), "caption", stop.figure().caption(), "svg", svg));
    }
    values.put("stop", chosen);
    values.put("threshold", stops.get(chosen).threshold());
    values.put("slider", stops.size() > 1);
    values.put("lastStop", stops.size() - 1);
    values.put("stops", others);
    values.put("number", ++figures);
    values.put("name", figure.name());
    values.put("title", figure.title());
    values.put("caption", figure.caption());
    values.put("file", file);
    values.put("svg", svg(figure, false));
    part("figure", values);
  }

  /** Ends the page, and returns the text of each file by its name in the folder. */
  Map<String, String> finish(String title, String subtitle) {
    List<Map<String, Object>> filled =
        sections.stream()
            .filter(section -> !String.valueOf(section.get("body")).isEmpty())
            .toList();
    files.put(
        FinishedRun.PAGE,
        fill(
            "page.html",
            Map.of(
                "title", title,
                "subtitle", subtitle,
                "sections", filled,
                "style", resource("report.css"),
                "script", resource("report.js") + resource("explorer.js"))));
    return files;
  }

  private String svg(Figure figure, boolean alone) {
    return fill(
        "figure.svg",
        Map.of(
            "alone", alone,
            "title", figure.title(),
            "caption", figure.caption(),
            "shapes", figure.shapes(),
            "x", figure.x(),
            "y", figure.y(),
            "width", figure.width(),
            "height", figure.height()));
  }

  private String fill(String template, Map<String, ?> values) {
    return templates
        .computeIfAbsent(template, name -> compiler.compile(resource(name)))
        .execute(values);
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
