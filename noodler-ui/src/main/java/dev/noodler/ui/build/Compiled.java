package dev.noodler.ui.build;

import dev.noodler.codegen.shader.Shader;
import dev.noodler.ui.document.Revision;

/** A revision that compiled, with the GLSL 330 shader that it ships as. */
public record Compiled(Revision revision, Shader shader) {}
