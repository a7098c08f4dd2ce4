package dev.noodler.ui.effect;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.model.Parameter;
import dev.noodler.preview.scene.Staging;
import dev.noodler.ui.document.EffectDocument;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * An effect with its materials built.
 *
 * @param playable whether its scripts compile
 * @param broken whether a script or a material has errors
 * @param looks by emitter: the last shader that compiled for it
 * @param parameters by emitter: its material's, with paths relative to the effect
 * @param problems the effect's own have no file
 * @param materials those of its library, and the presets' for particles
 */
record Cast(
    EffectDocument.State state,
    boolean playable,
    boolean broken,
    Map<String, Staging.Look> looks,
    Map<String, Map<String, Parameter>> parameters,
    List<Diagnostic> problems,
    List<Path> materials) {}
