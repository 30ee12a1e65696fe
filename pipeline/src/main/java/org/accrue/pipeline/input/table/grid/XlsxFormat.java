package org.accrue.pipeline.input.table.grid;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;
import static org.accrue.pipeline.input.table.grid.XlsxParts.attribute;

import com.google.common.base.Strings;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.Notice;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;

/**
 * Streams the cells of an xlsx workbook. POI's reader cannot open Strict Open XML or ISO dates,
 * takes thirty times the sheet's size in heap, and has limits that can only be lifted for the whole
 * JVM.
 */
final class XlsxFormat implements GridFormat {
  static final String SIGNATURE = "PK\3\4";

  @Override
  public boolean recognises(InputFile file) {
    return file.startsWith(SIGNATURE);
  }

  @Override
  public Map<String, Grid> read(
      InputFile file, Predicate<String> isValue, Consumer<Notice> notices) {
    return new Book(file).sheets();
  }

  private static final class Book {
    private static final java.util.regex.Pattern ESCAPE =
        java.util.regex.Pattern.compile("_x(\\p{XDigit}{4})_");

    private record Style(String format, boolean date) {}

    private final String file;
    private final XlsxParts parts;
    private final List<String> strings = new ArrayList<>();
    private final List<Style> styles = new ArrayList<>();
    private boolean from1904;
    private boolean recalculates;
    private int row;
    private int column;

    Book(InputFile input) {
      file = input.name();
      parts = new XlsxParts(input);
    }

    Map<String, Grid> sheets() {
      String book =
          parts.has("_rels/.rels") ? parts.references("").getOrDefault("/officeDocument", "") : "";
      if (!book.endsWith("workbook.xml")) {
        throw new InputException(
            file,
            book.endsWith(".bin")
                ? "This is a binary workbook (xlsb)."
                : parts.has("content.xml")
                    ? "This is an OpenDocument file."
                    : "The file is damaged, or is an archive or document other than an Excel workbook.",
            "Unpack it, or save the table as xlsx or CSV.");
      }
      Map<String, String> references = parts.references(book);
      Map<String, String> sheetParts = new LinkedHashMap<>();
      parts.read(
          book,
          (name, xml) -> {
            from1904 |= name.equals("workbookPr") && isTrue(attribute(xml, "date1904"));
            recalculates |= name.equals("calcPr") && isTrue(attribute(xml, "fullCalcOnLoad"));
            if (name.equals("sheet")) {
              sheetParts.put(
                  attribute(xml, "name"), references.getOrDefault(attribute(xml, "id"), "a sheet"));
            }
          });
      if (references.get("/sharedStrings") != null) {
        parts.read(
            references.get("/sharedStrings"),
            (name, xml) -> {
              if (name.equals("si")) {
                strings.add(richText(xml));
              }
            });
      }
      if (references.get("/styles") != null) {
        readStyles(references.get("/styles"));
      }
      Map<String, Grid> sheets = new LinkedHashMap<>();
      sheetParts.forEach(
          (name, part) -> sheets.put(name, readSheet(new SheetCells(file, name), part)));
      return sheets;
    }

    private static boolean isTrue(String flag) {
      return flag.equals("1") || flag.equals("true");
    }

    private void readStyles(String part) {
      Map<Integer, String> formats = new HashMap<>();
      parts.read(
          part,
          (name, xml) -> {
            if (name.equals("numFmt")) {
              formats.putIfAbsent(
                  Integer.parseInt(attribute(xml, "numFmtId")), attribute(xml, "formatCode"));
            } else if (name.equals("cellXfs")) {
              while (xml.next() != XMLStreamReader.END_ELEMENT
                  || !xml.getLocalName().equals("cellXfs")) {
                if (xml.isStartElement() && xml.getLocalName().equals("xf")) {
                  int id = Integer.parseInt("0" + attribute(xml, "numFmtId"));
                  String format =
                      formats.getOrDefault(
                          id, Strings.nullToEmpty(BuiltinFormats.getBuiltinFormat(id)));
                  styles.add(new Style(format, DateUtil.isADateFormat(id, format)));
                }
              }
            }
          });
    }

    /** Joins the runs of the element that has just started, less its guides to pronunciation. */
    private static String richText(XMLStreamReader xml) throws XMLStreamException {
      String element = xml.getLocalName();
      StringBuilder text = new StringBuilder();
      boolean guide = false;
      while (xml.next() != XMLStreamReader.END_ELEMENT || !xml.getLocalName().equals(element)) {
        if (xml.hasName() && xml.getLocalName().equals("rPh")) {
          guide = xml.isStartElement();
        } else if (xml.isStartElement() && xml.getLocalName().equals("t") && !guide) {
          text.append(xml.getElementText());
        }
      }
      return text.indexOf("_x") < 0
          ? text.toString()
          : ESCAPE
              .matcher(text)
              .replaceAll(
                  code ->
                      Matcher.quoteReplacement(
                          Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private Grid readSheet(SheetCells cells, String part) {
      row = -1;
      parts.read(
          part,
          (name, xml) -> {
            if (name.equals("c")) {
              column = columnOf(attribute(xml, "r"));
              cells.set(row, column, cell(xml, cells.source));
            } else if (name.equals("row")) {
              row =
                  attribute(xml, "r").isEmpty()
                      ? row + 1
                      : Integer.parseInt(attribute(xml, "r")) - 1;
              checkArgument(row >= 0);
              column = -1;
            } else if (name.equals("mergeCell")) {
              cells.merge(CellRangeAddress.valueOf(attribute(xml, "ref")));
            }
          });
      return cells.grid();
    }

    private int columnOf(String reference) {
      int number = 0;
      for (int at = 0;
          at < Math.min(4, reference.length()) && Character.isLetter(reference.charAt(at));
          at++) {
        number = 26 * number + Character.toUpperCase(reference.charAt(at)) - 'A' + 1;
      }
      return number > 0 ? number - 1 : column + 1;
    }

    private String cell(XMLStreamReader xml, String source) throws XMLStreamException {
      String type = attribute(xml, "t");
      int style = requireNonNullElse(Ints.tryParse(attribute(xml, "s")), 0);
      String value = "";
      boolean formula = false;
      while (xml.next() != XMLStreamReader.END_ELEMENT || !xml.getLocalName().equals("c")) {
        String child = xml.isStartElement() ? xml.getLocalName() : "";
        formula |= child.equals("f");
        value =
            child.equals("v") ? xml.getElementText() : child.equals("is") ? richText(xml) : value;
      }
      boolean numeric = type.isEmpty() || type.equals("n");
      // Scripts save a formula with no value, or with 0 and a request to work it out on opening.
      if (formula
          && numeric
          && (value.isEmpty() || (recalculates && Double.parseDouble(value) == 0))) {
        throw new InputException(
            place(source),
            "The formula has no saved value.",
            "Open the workbook in a spreadsheet program and save it again.");
      }
      if (value.isEmpty()) {
        return "";
      }
      return switch (type) {
        case "s" -> sharedText(value, source);
        case "b" -> isTrue(value) ? "TRUE" : "FALSE";
        case "d" -> value.replaceFirst("T.*", "");
        default -> numeric ? number(Double.parseDouble(value), style) : value;
      };
    }

    private String sharedText(String value, String source) {
      Integer index = Ints.tryParse(value.strip());
      if (index == null || index < 0 || index >= strings.size()) {
        throw new InputException(
            place(source),
            "The workbook is damaged, and lacks this cell's text.",
            "Export the table again, as xlsx or CSV.");
      }
      return strings.get(index);
    }

    private String number(double value, int index) {
      Style style = index >= 0 && index < styles.size() ? styles.get(index) : new Style("", false);
      return style.date && DateUtil.isValidExcelDate(value) && value < 3e6
          ? DateUtil.getLocalDateTime(value, from1904).toLocalDate().toString()
          : SheetCells.number(value, style.format);
    }

    private String place(String source) {
      return source + ", cell " + CellReference.convertNumToColString(column) + (row + 1);
    }
  }
}
