package dev.noodler.codegen.front;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The headers of the standard library's functions, as a person reads them. */
public final class StandardHeaders {
  /** Those that are no Cg, and differ from {@code floatN name(floatN x)}. */
  private static final String NATIVE =
      """
      bool all(boolN x)
      bool any(boolN x)
      floatN asfloat(intN bits)
      intN asint(floatN x)
      uintN asuint(floatN x)
      floatN atan2(floatN y, floatN x)
      floatN clamp(floatN x, floatN low, floatN high)
      float3 cross(float3 a, float3 b)
      float determinant(floatNxN m)
      float distance(floatN a, floatN b)
      float dot(floatN a, floatN b)
      intN floatToIntBits(floatN x)
      intN floatToRawIntBits(floatN x)
      floatN intBitsToFloat(intN bits)
      boolN isfinite(floatN x)
      boolN isinf(floatN x)
      boolN isnan(floatN x)
      float length(floatN v)
      floatN lerp(floatN a, floatN b, floatN t)
      floatN max(floatN a, floatN b)
      floatN min(floatN a, floatN b)
      floatM mul(floatMxN m, floatN v)
      floatN mul(floatM v, floatMxN m)
      floatMxP mul(floatMxN a, floatNxP b)
      floatN pow(floatN base, floatN exponent)
      floatN reflect(floatN incident, floatN normal)
      floatN refract(floatN incident, floatN normal, float ratio)
      floatN step(floatN edge, floatN x)
      floatNxM transpose(floatMxN m)
      """;

  private StandardHeaders() {}

  /** Each function's overloads, by its name. */
  public static Map<String, List<String>> all() {
    Map<String, List<String>> headers = new TreeMap<>();
    for (String name : Natives.names()) {
      List<String> listed = NATIVE.lines().filter(line -> line.contains(" " + name + "(")).toList();
      headers.put(name, listed.isEmpty() ? List.of("floatN " + name + "(floatN x)") : listed);
    }
    Symbols library = CgFile.standardLibrary();
    for (String name : library.functions.keySet()) {
      headers.put(name, library.overloads(name).stream().map(StandardHeaders::header).toList());
    }
    return headers;
  }

  private static String header(CgFunction function) {
    return function.result().map(StandardHeaders::type).orElse("void")
        + " "
        + function.name()
        + function.parameters().stream()
            .map(each -> (each.direction().writes() ? "out " : "") + type(each) + " " + each.name())
            .collect(joining(", ", "(", ")"));
  }

  private static String type(CgParameter parameter) {
    return parameter.generic() ? "floatN" : parameter.declaredType().toString();
  }
}
