package org.accrue.pipeline.input;

import java.util.List;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.stream.XMLInputFactory;
import org.xml.sax.SAXException;

/** Makes XML parsers for input files. Internal: it may change in any release. */
public final class Xml {
  /**
   * From Java 24 the JDK stops at 100 levels of elements, and at 100,000 entities even if they are
   * only escaped signs. With no DTD an entity cannot multiply, so our limits on size are enough.
   */
  private static final List<String> LIMITS =
      List.of(
          "maxElementDepth",
          "maxGeneralEntitySizeLimit",
          "totalEntitySizeLimit",
          "entityExpansionLimit",
          "entityReplacementLimit");

  private static final String PREFIX = "http://www.oracle.com/xml/jaxp/properties/";

  private Xml() {}

  /** Returns a parser of a factory of the JDK's own, with none of those limits. */
  public static SAXParser parser(SAXParserFactory factory)
      throws ParserConfigurationException, SAXException {
    SAXParser parser = factory.newSAXParser();
    for (String limit : LIMITS) {
      parser.setProperty(PREFIX + limit, "0");
    }
    return parser;
  }

  /** Returns the JDK's own streaming parser, which reads no DTD and has none of those limits. */
  public static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    LIMITS.forEach(limit -> factory.setProperty(PREFIX + limit, "0"));
    return factory;
  }
}
