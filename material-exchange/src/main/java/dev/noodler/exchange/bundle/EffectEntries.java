package dev.noodler.exchange.bundle;

import dev.noodler.codegen.engine.ParticleShape;
import dev.noodler.codegen.node.Stops;
import dev.noodler.effects.model.Child;
import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Emitter;
import dev.noodler.effects.model.Field;
import dev.noodler.effects.model.Key;
import dev.noodler.effects.model.Quantity;
import dev.noodler.effects.model.Settings;
import dev.noodler.effects.model.Walker;
import dev.noodler.exchange.format.Catalog;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.type.Value;
import dev.noodler.preview.scene.MeshSource;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * An effect with every default filled in and each value in one form, so that a game needs to know
 * none of the shorthands of an {@code .effect} file.
 */
final class EffectEntries {
  private static final int ALPHA = 3;

  private EffectEntries() {}

  static Json.Obj of(Catalog.Played played, ParticleMeshes meshes) {
    Effect effect = played.effect();
    Json.Obj json =
        Json.object()
            .with("name", played.name())
            .with("title", effect.get(Effect.NAME))
            .withAll(all(effect.settings(), Effect.KEYS).without(Effect.NAME.name()));
    if (effect.hasWalker()) {
      json = json.with("walker", all(effect.walker(), Walker.KEYS));
    }
    return json.with(
        "emitters",
        Json.array(effect.emitters().stream().map(each -> emitter(each, played, meshes))));
  }

  private static Json emitter(Emitter emitter, Catalog.Played played, ParticleMeshes meshes) {
    Json.Obj json = Json.object().with("name", emitter.name());
    Catalog.Material material = played.materials().get(emitter.name());
    if (material != null) {
      String shape = shapeOf(material.program());
      json = json.with("shape", shape);
      if (shape.equals(Keywords.of(ParticleShape.MESH))) {
        json = json.with("mesh", mesh(emitter, played, meshes));
      }
    }
    return json.withAll(
            all(emitter.settings(), Emitter.KEYS)
                .without(Emitter.MATERIAL.name(), Emitter.SHAPE.name(), Emitter.MESH.name()))
        .with(
            "attributes", table(emitter.attributes(), each -> quantity(each, each.width(), false)))
        .with(
            "curves",
            table(emitter.curves(), each -> curve(each, each.stops().get(0).value().size())))
        .with("fields", Json.array(emitter.fields().stream().map(EffectEntries::field)))
        .with("children", Json.array(emitter.children().stream().map(EffectEntries::child)));
  }

  /** What {@code auto} came to. */
  private static String shapeOf(Catalog.Program program) {
    Json.Obj json = program.description();
    for (String key : List.of("passes", "main", "particles")) {
      json = (Json.Obj) json.get(key).orElseThrow();
    }
    return json.text("shape").orElseThrow();
  }

  private static Json mesh(Emitter emitter, Catalog.Played played, ParticleMeshes meshes) {
    Json.Obj file = played.meshes().get(emitter.name());
    String name = emitter.get(Emitter.MESH).toLowerCase(Locale.ROOT);
    return file != null
        ? file
        : meshes.builtIn(
            Keywords.parse(MeshSource.Shape.class, name).orElse(MeshSource.Shape.CUBE));
  }

  private static Json field(Field field) {
    return Json.object()
        .with("type", Keywords.of(field.kind()))
        .withAll(all(field.settings(), field.kind().keys()));
  }

  private static Json child(Child child) {
    return Json.object()
        .with("on", Keywords.of(child.on()))
        .with("emitter", child.emitter())
        .withAll(all(child.settings(), Child.KEYS));
  }

  private static Json.Obj all(Settings settings, List<Key<?>> keys) {
    Map<String, Json> members = new LinkedHashMap<>();
    keys.forEach(key -> members.put(key.name(), value(settings, key)));
    return new Json.Obj(members);
  }

  private static Json value(Settings settings, Key<?> key) {
    if (key instanceof Key.Varying varying) {
      return quantity(
          settings.get(varying), varying.form().width(), varying.form() == Key.Form.COLOR);
    }
    if (key instanceof Key.Amount amount) {
      return Json.of(settings.get(amount));
    }
    if (key instanceof Key.Flag flag) {
      return Json.of(settings.get(flag));
    }
    return Json.of(
        key instanceof Key.Choice<?> choice
            ? Keywords.of(settings.get(choice))
            : (String) settings.get(key));
  }

  private static Json quantity(Quantity quantity, int width, boolean color) {
    Json.Obj json =
        Json.object().with("value", numbers(width, i -> Quantity.part(quantity.value(), i)));
    Value variance = quantity.variance();
    if (Arrays.stream(variance.toArray()).anyMatch(part -> part != 0)) {
      boolean fixedAlpha = color && variance.size() <= ALPHA;
      json =
          json.with(
                  "variance",
                  numbers(width, i -> fixedAlpha && i == ALPHA ? 0 : Quantity.part(variance, i)))
              .with("together", Json.of(variance.size() == 1));
    }
    Stops overTime = quantity.overTime();
    Stops overLife = quantity.overLife();
    json = overTime == null ? json : json.with("overTime", curve(overTime, width));
    return overLife == null ? json : json.with("overLife", curve(overLife, width));
  }

  private static Json curve(Stops curve, int width) {
    return Json.object()
        .with("interpolation", Keywords.of(curve.interpolation()))
        .with(
            "keys",
            Json.array(
                IntStream.range(0, curve.stops().size()).mapToObj(i -> key(curve, i, width))));
  }

  private static Json key(Stops curve, int index, int width) {
    Stops.Stop stop = curve.stops().get(index);
    int last = stop.value().size() - 1;
    Json.Obj json =
        Json.object()
            .with("at", Json.of(Value.floats(stop.at())))
            .with("value", numbers(width, i -> Quantity.part(stop.value(), i)));
    return curve.interpolation() == Stops.Interpolation.SMOOTH
        ? json.with("slope", numbers(width, i -> curve.slope(index, Math.min(i, last))))
        : json;
  }

  /** A list even of one number. */
  private static Json numbers(int width, IntToDoubleFunction component) {
    return Json.array(
        IntStream.range(0, width).mapToObj(i -> Json.of(Value.floats(component.applyAsDouble(i)))));
  }

  private static <T> Json table(Map<String, T> entries, Function<T, Json> write) {
    Map<String, Json> members = new LinkedHashMap<>();
    entries.forEach((name, each) -> members.put(name, write.apply(each)));
    return new Json.Obj(members);
  }
}
