package dev.noodler.exchange.materialx.document;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.TextFiles;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads documents. */
public final class Documents {
  private Documents() {}

  /** The root of a document, with all that it includes among its children. */
  public static Result<Element> read(Path file) {
    return TextFiles.read(file).flatMap(text -> parse(file, text));
  }

  private static Result<Element> parse(Path file, String text) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    Element top = new Element("", Place.WHOLE);
    Deque<Element> open = new ArrayDeque<>(List.of(top));
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text));
      while (xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          Element element =
              new Element(
                  xml.getLocalName(),
                  new Place.InText(file.toString(), xml.getLocation().getLineNumber(), 1));
          for (int i = 0; i < xml.getAttributeCount(); i++) {
            element.set(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
          }
          open.element().add(element);
          open.push(element);
        } else if (event == XMLStreamConstants.END_ELEMENT) {
          open.pop();
        }
      }
    } catch (XMLStreamException e) {
      return Result.failure(Diagnostic.error(file, "is not XML: " + e.getMessage()));
    }
    return Result.of(top.children().get(0));
  }
}
