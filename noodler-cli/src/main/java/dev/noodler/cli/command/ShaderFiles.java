package dev.noodler.cli.command;

import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.ShaderManifest;
import dev.noodler.graph.file.AtomicFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Puts a shader on disk, with the JSON that describes it. */
final class ShaderFiles {
  private ShaderFiles() {}

  /** Writes the files of a shader, each at {@code stem} with its own extension, and lists them. */
  static List<Path> write(Console console, Shader shader, Path stem) {
    Map<String, String> texts = new LinkedHashMap<>();
    shader.files().forEach(text -> texts.put(text.extension(), text.text()));
    texts.put("json", ShaderManifest.format(shader, String.valueOf(stem.getFileName())));
    List<Path> written = new ArrayList<>();
    texts.forEach(
        (extension, text) ->
            console
                .take(AtomicFiles.write(Path.of(stem + "." + extension), text))
                .ifPresent(written::add));
    if (shader.shadow() != null) {
      written.addAll(write(console, shader.shadow(), Path.of(stem + "." + Shader.SHADOW_PASS)));
    }
    return written;
  }
}
