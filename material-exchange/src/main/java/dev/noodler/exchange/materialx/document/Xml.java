package dev.noodler.exchange.materialx.document;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Limits;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import javax.xml.namespace.QName;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Parses one file into elements. */
final class Xml {
  /** Bounds the memory that a file of tiny elements can take. */
  static final int MOST_ELEMENTS = 400_000;

  private static final int MOST_ATTRIBUTES = 4 * MOST_ELEMENTS;

  /** The parser holds several copies of a tag. */
  private static final int LONGEST_TAG = 4_000_000;

  private Xml() {}

  static Result<Element> parse(String file, String text) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // A colon in a tag is a MaterialX namespace, which nothing declares.
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    Markup markup = new Markup(text);
    if (markup.longestTag() > LONGEST_TAG) {
      return Result.failure(
          Diagnostic.error(
              new Place.InFile(file),
              "a tag is longer than the limit of "
                  + Limits.show(LONGEST_TAG)
                  + " characters. A closing quote may be missing."));
    }
    try {
      return tree(file, markup, factory.createXMLStreamReader(markup.strict()));
    } catch (XMLStreamException e) {
      return Result.failure(malformed(file, e));
    }
  }

  private static Result<Element> tree(String file, Markup markup, XMLStreamReader xml)
      throws XMLStreamException {
    Deque<Element> open = new ArrayDeque<>();
    Element last = null;
    int count = 0;
    int attributes = 0;
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.END_ELEMENT) {
        last = open.pop();
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        Element element = new Element(written(xml.getName()), markup.nextTag(file));
        for (int i = 0; i < xml.getAttributeCount(); i++) {
          element.set(written(xml.getAttributeName(i)), Markup.restored(xml.getAttributeValue(i)));
        }
        if (open.size() == Limits.TEXT_NESTING) {
          return Result.failure(
              element.error("elements nest deeper than the limit of " + Limits.TEXT_NESTING + "."));
        }
        if (++count > MOST_ELEMENTS) {
          return Result.failure(
              element.error(
                  "there are more elements than the limit of " + Limits.show(MOST_ELEMENTS) + "."));
        }
        attributes += xml.getAttributeCount();
        if (attributes > MOST_ATTRIBUTES) {
          return Result.failure(
              element.error(
                  "there are more attributes than the limit of "
                      + Limits.show(MOST_ATTRIBUTES)
                      + "."));
        }
        if (!open.isEmpty()) {
          open.element().add(element);
        }
        open.push(element);
      }
    }
    return Result.of(Objects.requireNonNull(last));
  }

  private static String written(QName name) {
    return (name.getPrefix().isEmpty() ? "" : name.getPrefix() + ":") + name.getLocalPart();
  }

  private static Diagnostic malformed(String file, XMLStreamException e) {
    Location at = e.getLocation();
    String cause = String.valueOf(e.getMessage()).replaceFirst("(?s)^.*?Message: ", "");
    return Diagnostic.error(
        at == null || at.getLineNumber() < 1
            ? new Place.InFile(file)
            : new Place.InText(file, at.getLineNumber(), at.getColumnNumber()),
        "this is not well-formed XML. " + cause);
  }
}
