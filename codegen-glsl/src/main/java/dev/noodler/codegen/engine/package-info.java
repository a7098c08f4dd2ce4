/**
 * What an engine supplies to a generated shader: vertex attributes and uniforms under fixed names,
 * and a record for each particle. The preview is one such engine.
 */
@NullMarked
package dev.noodler.codegen.engine;

import org.jspecify.annotations.NullMarked;
