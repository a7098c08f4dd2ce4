package dev.noodler.preview.render;

import dev.noodler.codegen.shader.Shader;

/** One pass of a material, with its parameters set. It is good for the frame it was made in. */
record Material(Shader shader, BoundProgram program) {}
