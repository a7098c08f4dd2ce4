package dev.noodler.ui.viewport;

import dev.noodler.codegen.compile.Tunable;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.ShaderText;
import dev.noodler.preview.scene.Preview;
import dev.noodler.preview.scene.Shot;
import dev.noodler.ui.build.Previews;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * All that the viewport shows in one frame.
 *
 * @param pin what {@code shot} shows in place of the material
 * @param saved the material to compare with
 * @param nonFinite what finds the material's NaNs and infinities
 */
record Take(Shot shot, Optional<Tunable> pin, Optional<Shader> saved, Optional<Tunable> nonFinite) {
  /** The take of a document's previews, if it has any yet. */
  static Optional<Take> of(Previews previews, Function<Shader, Shot> dress) {
    Optional<Tunable> pin = previews.pin().getValue();
    if (pin.isPresent()) {
      Shot shot = dress.apply(pin.get().shader(0));
      // The floor is not shown, and so must not hide anything.
      return Optional.of(
          new Take(
              shot.readsScene()
                  ? shot
                  : shot.withPreview(shot.preview().withFloor(Preview.Floor.OFF)),
              pin,
              Optional.empty(),
              previews.nonFinite().getValue()));
    }
    return previews
        .whole()
        .getValue()
        .map(
            whole ->
                new Take(
                    dress.apply(whole.shader()),
                    pin,
                    previews.saved().getValue().map(Tunable::shader),
                    previews.nonFinite().getValue()));
  }

  /** Whether drawing it again more finely would make it any better. */
  boolean refines() {
    return pin.isEmpty() && nonFinite.isEmpty();
  }

  /** Whether the driver has all the programs for this once it has drawn another. */
  boolean hasCodeOf(Take other) {
    return code().equals(other.code());
  }

  private List<List<ShaderText>> code() {
    return Stream.of(Optional.of(shot.shader()), saved, nonFinite.map(Tunable::shader))
        .flatMap(Optional::stream)
        .map(Shader::files)
        .toList();
  }
}
