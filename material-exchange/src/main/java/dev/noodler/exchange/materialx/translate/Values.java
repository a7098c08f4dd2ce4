package dev.noodler.exchange.materialx.translate;

import dev.noodler.exchange.materialx.document.Element;
import dev.noodler.exchange.materialx.draft.Application;
import dev.noodler.exchange.materialx.draft.Mistake;
import dev.noodler.exchange.materialx.draft.Signal;
import dev.noodler.exchange.materialx.draft.Signal.Numbers;
import dev.noodler.exchange.materialx.draft.Types;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Range;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the value that a port has of its own, in Noodler's units and colour space. */
final class Values {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

  /** MaterialX takes 0.5.0 for 0.5, and its own examples rely on that. */
  private static final Pattern SECOND_POINT = Pattern.compile("(\\.\\d++)\\.\\d*");

  private final Element document;
  private final Units units;
  private final FileNames files;

  Values(Element document, Definitions definitions) {
    this.document = document;
    this.units = new Units(document);
    this.files = new FileNames(definitions);
  }

  /** Numbers with commas between them, all of which fit a float. */
  static Optional<double[]> numbers(String text) {
    List<String> parts = List.of(text.strip().split("[,\\s]+", -1));
    return Optional.of(parts)
        .filter(all -> all.stream().allMatch(NUMBER.asMatchPredicate()))
        .map(all -> all.stream().mapToDouble(Double::parseDouble).toArray())
        .filter(all -> Arrays.stream(all).allMatch(each -> Float.isFinite((float) each)));
  }

  Signal of(Cell port, Application.Site site) {
    Element element = port.element();
    String text = element.get("value");
    if (text.isBlank()) {
      return element.get("defaultgeomprop").isEmpty()
          ? Types.zero(element.type())
          : property(element.get("defaultgeomprop"), site);
    }
    if (element.type().equals("filename")) {
      return files
          .find(port, site.warnings())
          .map(path -> file(element, path, site))
          .orElse(Signal.Fields.NONE);
    }
    Optional<Type> type = Types.numeric(element.type());
    if (type.isEmpty()) {
      return new Signal.Text(text);
    }
    String mended = SECOND_POINT.matcher(text).replaceAll("$1");
    if (!mended.equals(text)) {
      site.warnings().accept("a number has two decimal points, and is read up to the second.");
    }
    Numbers value =
        Numbers.of(
            parse(element, mended.strip(), type.get(), units.scale(element, site.warnings())));
    if (Types.isColor(element.type())) {
      value = Application.ofStep(site, "_linear", value, space(element)).numbers();
    }
    return Links.isInterface(port) && port.scope().use == null
        ? site.draft()
            .parameter(
                element.name(), parameter(element, value.constant().orElseThrow()), line(element))
        : value;
  }

  /** An author lists inputs in the order that an artist should meet them. */
  private static int line(Element element) {
    return element.place() instanceof Place.InText text ? text.line() : 0;
  }

  /** One of the mesh's attributes, by the name that MaterialX or the document gives it. */
  private Signal property(String name, Application.Site site) {
    Optional<Element> own = document.child(name).filter(each -> each.tag().equals("geompropdef"));
    return Application.ofStep(
        site,
        "_property",
        new Signal.Text(own.map(each -> each.get("geomprop")).orElse(name)),
        new Signal.Text(own.map(each -> each.get("space")).orElse("")),
        Numbers.of(
            own.flatMap(each -> numbers(each.get("index"))).map(index -> index[0]).orElse(0.0)));
  }

  private static Signal space(Element element) {
    return new Signal.Text(element.inherited("colorspace").toLowerCase(Locale.ROOT));
  }

  private Signal file(Element element, Path path, Application.Site site) {
    String stem = path.getFileName().toString().replaceFirst("\\.[^.]*$", "");
    return new Signal.Fields(
        Map.of(
            "path",
            new Signal.Text(path.toString()),
            "name",
            new Signal.Text(stem),
            "space",
            space(element),
            "unit",
            Numbers.of(units.scale(element, site.warnings()))));
  }

  private static Value parse(Element element, String text, Type type, double scale) {
    if (type.equals(Type.BOOL)
        && (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false"))) {
      return Value.of(type, text.equalsIgnoreCase("true") ? 1 : 0);
    }
    return numbers(text)
        .filter(all -> all.length == 1 || all.length == type.size())
        .map(all -> Value.of(type, Arrays.stream(all).map(each -> each * scale).toArray()))
        .filter(Value::isFinite)
        .orElseThrow(() -> new Mistake("\"" + text + "\" is no " + element.type() + "."));
  }

  private static Parameter parameter(Element element, Value value) {
    Optional<Double> least = bound(element, "uisoftmin").or(() -> bound(element, "uimin"));
    Optional<Double> most = bound(element, "uisoftmax").or(() -> bound(element, "uimax"));
    boolean isColor = Types.isColor(element.type());
    return Parameter.Numeric.of(
            element.type().equals("integer") ? Value.of(Type.INT, value.get(0)) : value)
        .withColor(isColor)
        .withRange(
            !isColor && most.isPresent() && least.orElse(0.0) < most.get()
                ? new Range(least.orElse(0.0), most.get())
                : null)
        .withGroup(element.get("uifolder"))
        .withHelp(element.has("doc") ? element.get("doc") : element.get("uiname"));
  }

  private static Optional<Double> bound(Element element, String attribute) {
    return numbers(element.get(attribute)).map(all -> all[0]);
  }
}
