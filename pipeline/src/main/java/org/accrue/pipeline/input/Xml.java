package org.accrue.pipeline.input;

import java.util.List;
import javax.xml.stream.XMLInputFactory;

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

  private Xml() {}

  /** Returns the JDK's own streaming parser, which reads no DTD and has none of those limits. */
  public static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    LIMITS.forEach(
        limit -> factory.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0"));
    return factory;
  }
}
