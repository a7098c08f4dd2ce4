package dev.noodler.runtime;

import static org.lwjgl.opengl.GL33C.glDeleteTextures;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The programs and textures on the GPU. A file is named for its content, so its name is the key.
 */
final class Resources {
  private record ImageKey(String file, Type type, Textures.Sampling sampling) {}

  private record PlainKey(Type type, float level) {}

  private final Folder folder;
  private final Map<List<String>, Program> programs = new HashMap<>();
  private final Map<Object, Value.Texture> textures = new HashMap<>();

  /** Since the last sweep, so that the materials of a broken program do not each compile it. */
  private final Map<List<String>, BundleException> broken = new HashMap<>();

  private int compiled;

  Resources(Folder folder) {
    this.folder = folder;
  }

  int compiled() {
    return compiled;
  }

  Program program(String vertex, String fragment) {
    List<String> key = List.of(vertex, fragment);
    BundleException known = broken.get(key);
    if (known != null) {
      throw known;
    }
    try {
      return programs.computeIfAbsent(key, names -> folder.load(names, this::compile));
    } catch (BundleException e) {
      broken.put(key, e);
      throw e;
    }
  }

  private Program compile(List<Folder.File> stages) {
    compiled++;
    return Program.compile(stages.get(0), stages.get(1));
  }

  /** A material's texture, which is white if it has no file. */
  Value.Texture texture(Type type, Node json) {
    if (json.find("file").isEmpty()) {
      return plain(type, 1);
    }
    ImageKey key = new ImageKey(json.get("file").text(), type, Textures.Sampling.read(json));
    return textures.computeIfAbsent(
        key,
        any ->
            folder.load(
                List.of(key.file()), files -> Textures.load(files.get(0), type, key.sampling())));
  }

  /** One grey texel. */
  Value.Texture plain(Type type, float level) {
    return textures.computeIfAbsent(new PlainKey(type, level), any -> Textures.plain(type, level));
  }

  /** Frees all but what these need. */
  void keep(Stream<Look> looks) {
    Set<Object> needed = looks.flatMap(Look::needs).collect(Collectors.toSet());
    sweep(programs.values(), needed, Program::delete);
    sweep(textures.values(), needed, texture -> glDeleteTextures(texture.id()));
    broken.clear();
  }

  private static <T> void sweep(Collection<T> loaded, Set<Object> needed, Consumer<T> delete) {
    loaded.stream().filter(each -> !needed.contains(each)).forEach(delete);
    loaded.retainAll(needed);
  }
}
