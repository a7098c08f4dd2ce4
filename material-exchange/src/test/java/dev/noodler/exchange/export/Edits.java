package dev.noodler.exchange.export;

import static dev.noodler.exchange.export.Studio.material;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Random edits of a library, from few enough choices that states recur and shapes coincide. */
final class Edits {
  private static final List<String> NAMES = List.of("a", "b", "props/c", "props/d", "z z");
  private static final List<String> IMAGES = List.of("one.png", "two.png", "props/one.png");

  private final Studio studio;
  private final Random random;
  private final List<String> history = new ArrayList<>();

  Edits(Studio studio, long seed) throws IOException {
    this.studio = studio;
    random = new Random(seed);
    settings();
    include();
    function();
    subgraph();
    base();
    for (String image : IMAGES) {
      paint(image);
    }
    NAMES.forEach(name -> write(name + ".noodle", anyMaterial(name)));
  }

  /** Makes one, which may break the library until a later one mends it. */
  void next() throws IOException {
    String name = pick(NAMES);
    switch (random.nextInt(16)) {
      case 0 -> settings();
      case 1 -> include();
      case 2 -> function();
      case 3 -> subgraph();
      case 4 -> base();
      case 5, 6 -> paint(pick(IMAGES));
      case 7 -> delete(pick(name + ".noodle", "nodes/multiply.cg", "lighting.cg", "puff.effect"));
      case 8 -> rename(name + ".noodle", pick(NAMES) + ".noodle");
      case 9 ->
          write(
              "nodes/multiply.cg",
              "float multiply(float a, float b) { return a * b + " + number() + "; }");
      case 10 ->
          write(
              "lighting.cg", "float3 lighting(Surface s) { return s.diffuse * " + number() + "; }");
      case 11 ->
          write(
              "puff.effect",
              "{'format': 1, 'emitters': [{'name': 'e', 'material': 'base.noodle', 'shape': '%s', 'overrides': {'k': %s}}]}"
                  .formatted(pick("billboard", "velocity"), number()));
      default -> write(name + ".noodle", anyMaterial(name));
    }
  }

  @Override
  public String toString() {
    return String.join("\n", history);
  }

  private String anyMaterial(String name) {
    String up = name.contains("/") ? "../" : "";
    return switch (random.nextInt(7)) {
      case 0, 1 ->
          Studio.gradient(number(), number())
              .replace("scaled", pick("scaled", "times"))
              .replace(
                  "'format': 1",
                  "'format': 1, "
                      + pick(
                          "'name': 'One'",
                          "'name': 'Two'",
                          "'shareProgram': false",
                          "'state': {'alphaClip': 0.5}",
                          "'state': {'alphaClip': 0.25}",
                          "'state': {'blend': 'additive'}"));
      case 2 ->
          material(
              "'w': {'type': 'wave'}, 'r': {'type': 'unlitOutput', 'inputs': {'color': 'w', 'alpha': %s}}"
                  .formatted(number()));
      case 3 ->
          material(
              "'r': {'type': 'litOutput', 'inputs': {'roughness': %s, 'pointLights': false}}"
                  .formatted(number()));
      case 4 -> textured(up);
      default ->
          "{'format': 1, 'parent': '%sbase.noodle', 'overrides': {%s}}"
              .formatted(
                  up, pick("'k': " + number(), "'on': true", "'map': '" + up + pick(IMAGES) + "'"));
    };
  }

  private String textured(String up) {
    return """
        {'format': 1, 'parameters': {
          'map': {'type': 'sampler2D', 'default': '%s', 'colorSpace': '%s', 'wrap': '%s'},
          'k': {'type': 'float', 'default': %s, 'color': %s}, 'on': {'type': 'bool', 'static': true}},
         'nodes': {
          'map': {'type': 'parameter', 'name': 'map'}, 'k': {'type': 'parameter', 'name': 'k'},
          'on': {'type': 'parameter', 'name': 'on'}, 'texel': {'type': 'texture', 'inputs': {'texture': 'map'}},
          'pick': {'type': 'staticSwitch', 'inputs': {'condition': 'on', 'ifTrue': %s, 'ifFalse': 'texel.rgb'}},
          'r': {'type': 'unlitOutput', 'inputs': {'color': 'pick', 'alpha': 'k'}}}}"""
        .formatted(
            up + pick(IMAGES),
            pick("srgb", "linear"),
            pick("repeat", "clamp"),
            number(),
            random.nextBoolean(),
            number());
  }

  private void base() {
    write("base.noodle", textured(""));
  }

  private void settings() {
    write(
        "noodler.json",
        "{'export': {'exclude': [%s], 'bundle': {'targets': ['%s'], 'names': {%s}}}}"
            .formatted(
                pick("", "", "'props'", "'base.noodle'"),
                pick("glsl330", "essl300"),
                pick("", "'nd_time': 'g_Time'")));
  }

  private void include() {
    write("nodes/.shared/speed.cg", "#define SPEED " + number());
  }

  private void function() {
    write(
        "nodes/ripple.cg",
        "#include '.shared/speed.cg'\nfloat ripple() { return %s(nd_time * SPEED); }"
            .formatted(pick("sin", "cos")));
  }

  private void subgraph() {
    write(
        "nodes/wave.noodle",
        material(
            """
        'inner': {'type': '%s'}, 'less': {'type': 'multiply', 'inputs': {'a': 'inner', 'b': %s}},
        'out': {'type': 'subgraphOutput', 'inputs': {'value': 'less'}}"""
                .formatted(pick("ripple", "ripple", "time", "ripple", "missing"), number())));
  }

  private void paint(String image) throws IOException {
    int color = random.nextInt(3);
    history.add("paint " + image + " " + color);
    studio.paint(image, color);
  }

  private void write(String path, String text) {
    history.add("write " + path + " " + text);
    studio.write(path, text);
  }

  private void delete(String path) throws IOException {
    history.add("delete " + path);
    Files.deleteIfExists(studio.library.resolve(path));
  }

  private void rename(String from, String to) throws IOException {
    if (Files.exists(studio.library.resolve(from)) && from.contains("/") == to.contains("/")) {
      history.add("rename " + from + " to " + to);
      Files.move(
          studio.library.resolve(from),
          studio.library.resolve(to),
          StandardCopyOption.REPLACE_EXISTING);
    }
  }

  private String number() {
    return pick("0", "0.5", "1", "2");
  }

  private String pick(String... choices) {
    return pick(List.of(choices));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
