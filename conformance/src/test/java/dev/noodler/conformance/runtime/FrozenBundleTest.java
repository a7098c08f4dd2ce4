package dev.noodler.conformance.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.runtime.Bundle;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A game may update the runtime and keep its bundles. The sample is never exported again. */
@ExtendWith(OnGlThread.class)
class FrozenBundleTest {
  private static final Path BUNDLE =
      Path.of(
          System.getProperty("noodler.root"),
          "conformance/src/test/resources/dev/noodler/conformance/frozen/bundle1");

  @Test
  void aBundleOfFormat1DrawsItsTintTimesItsTexel() {
    try (Bundle bundle = Bundle.load(BUNDLE)) {
      assertThat(bundle.names()).contains("tinted", "red");
      assertThat(Workbench.draw(bundle.material("tinted")))
          .startsWith(new float[] {0.8f, 0.4f, 0.2f, 1}, within(0.002f));
      assertThat(Workbench.draw(bundle.material("red")))
          .startsWith(new float[] {1, 0.1f, 0, 1}, within(0.002f));
    }
  }
}
