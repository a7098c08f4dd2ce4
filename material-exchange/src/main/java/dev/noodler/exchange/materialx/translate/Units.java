package dev.noodler.exchange.materialx.translate;

import dev.noodler.exchange.materialx.document.Element;
import dev.noodler.graph.diagnostic.Spelling;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Converts lengths to metres, and angles to the degrees that MaterialX's nodes take. */
final class Units {
  private static final Map<String, Double> STANDARD =
      Map.ofEntries(
          Map.entry("nanometer", 1e-9),
          Map.entry("micron", 1e-6),
          Map.entry("millimeter", 1e-3),
          Map.entry("centimeter", 0.01),
          Map.entry("inch", 0.0254),
          Map.entry("foot", 0.3048),
          Map.entry("yard", 0.9144),
          Map.entry("meter", 1.0),
          Map.entry("kilometer", 1000.0),
          Map.entry("mile", 1609.344),
          Map.entry("degree", 1.0),
          Map.entry("radian", 180 / Math.PI));

  private final Map<String, Double> scales = new HashMap<>(STANDARD);

  Units(Element document) {
    for (Element definition : document.children("unitdef")) {
      for (Element unit : definition.children("unit")) {
        Values.numbers(unit.get("scale")).ifPresent(scale -> scales.put(unit.name(), scale[0]));
      }
    }
  }

  double scale(Element port, Consumer<String> warnings) {
    String unit = port.get("unit");
    if (!unit.isEmpty() && !scales.containsKey(unit)) {
      warnings.accept(
          "the unit \""
              + unit
              + "\" is unknown, so the value is taken as it is."
              + Spelling.hint(unit, scales.keySet()));
    }
    return scales.getOrDefault(unit, 1.0);
  }
}
