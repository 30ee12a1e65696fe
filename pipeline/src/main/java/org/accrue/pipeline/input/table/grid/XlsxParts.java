package org.accrue.pipeline.input.table.grid;

import com.google.common.base.Strings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.accrue.fitter.runtime.LimitException;
import org.accrue.pipeline.input.InputException;
import org.accrue.pipeline.input.InputFile;
import org.accrue.pipeline.input.Limits;
import org.accrue.pipeline.input.Wording;
import org.accrue.pipeline.input.Xml;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;

/** The unpacked files of an xlsx workbook, each checked against its checksum. */
final class XlsxParts {
  /** Hears the start of each element, and may read its text or its children. */
  interface Elements {
    void start(String name, XMLStreamReader xml) throws XMLStreamException;
  }

  private final String file;
  private final Map<String, byte[]> parts = new HashMap<>();

  XlsxParts(InputFile input) {
    file = input.name();
    long room = Limits.fileBytes();
    try (InputStream packed = input.open();
        ZipArchiveInputStream zip = new ZipArchiveInputStream(packed, "UTF-8", true, true)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; ) {
        // Counted, since the sizes that an archive states can be false.
        byte[] content = zip.readNBytes((int) room + 1);
        room -= content.length;
        if (room < 0) {
          throw new LimitException(
              file
                  + ": The workbook unpacks to over "
                  + (Limits.fileBytes() >> 20)
                  + " MB, the limit here.",
              "Save the sheet as CSV, which is far smaller. " + Limits.moreHeap(0));
        }
        // The checksum can follow its entry, and a changed digit is still valid XML.
        ZipEntry next = zip.getNextEntry();
        CRC32 checksum = new CRC32();
        checksum.update(content);
        if (entry.getCrc() != checksum.getValue()) {
          throw damaged("the checksum of " + Wording.plain(entry.getName()) + " is wrong");
        }
        parts.put(
            entry.getName().replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT),
            content);
        entry = next;
      }
    } catch (IOException | IllegalArgumentException e) {
      throw damaged("it is cut short, or cannot be unpacked");
    }
  }

  InputException damaged(String how) {
    return new InputException(
        file, "The workbook is damaged: " + how + ".", "Copy it again, or save the table as CSV.");
  }

  boolean has(String part) {
    return parts.containsKey(part.toLowerCase(Locale.ROOT));
  }

  /** Visits a part's elements by their local names, which Strict Open XML shares with the usual. */
  void read(String part, Elements elements) {
    byte[] content = parts.get(part.toLowerCase(Locale.ROOT));
    if (content == null) {
      throw damaged("it lacks " + Wording.plain(part));
    }
    try {
      XMLStreamReader xml = Xml.factory().createXMLStreamReader(new ByteArrayInputStream(content));
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamReader.START_ELEMENT) {
          elements.start(xml.getLocalName(), xml);
        }
      }
    } catch (XMLStreamException | IllegalArgumentException e) {
      throw damaged(Wording.plain(part) + " is not as a workbook's should be");
    }
  }

  /**
   * Returns the parts that a part refers to: by the id of each reference, and by the end of its
   * type.
   */
  Map<String, String> references(String part) {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    Map<String, String> targets = new HashMap<>();
    read(
        folder + "_rels/" + part.substring(folder.length()) + ".rels",
        (name, xml) -> {
          if (name.equals("Relationship")) {
            String target = attribute(xml, "Target");
            String path =
                com.google.common.io.Files.simplifyPath(
                    target.startsWith("/") ? target.substring(1) : folder + target);
            targets.put(attribute(xml, "Id"), path);
            targets.put(attribute(xml, "Type").replaceFirst("^.*/", "/"), path);
          }
        });
    return targets;
  }

  /** Returns an attribute in any namespace, or "". */
  static String attribute(XMLStreamReader xml, String name) {
    return Strings.nullToEmpty(xml.getAttributeValue(null, name));
  }
}
