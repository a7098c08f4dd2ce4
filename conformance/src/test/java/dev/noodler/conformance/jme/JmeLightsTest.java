package dev.noodler.conformance.jme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.light.Light;
import com.jme3.light.LightProbe;
import com.jme3.light.PointLight;
import com.jme3.light.SpotLight;
import com.jme3.material.Material;
import com.jme3.material.TechniqueDef.LightMode;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Geometry;
import com.jme3.shadow.AbstractShadowRenderer;
import com.jme3.shadow.DirectionalLightShadowRenderer;
import com.jme3.shadow.PointLightShadowRenderer;
import com.jme3.shadow.SpotLightShadowRenderer;
import com.jme3.texture.Image;
import com.jme3.texture.TextureCubeMap;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.scene.MeshSource;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The engine's lights and shadows, with its own PBR material as the judge where it can be. */
class JmeLightsTest {
  private static final int MIDDLE = Game.SIZE / 2;
  private static Library library;

  @BeforeAll
  static void export(@TempDir Path home) {
    String out = "'end': {'type': '%sOutput', 'inputs': {%s}}";
    library =
        new Library(home)
            .with(
                "matt", "'nodes': {" + out.formatted("lit", "'baseColor': 1, 'specular': 0") + "}")
            .with(
                "glow",
                "'nodes': {"
                    + out.formatted("lit", "'baseColor': 0, 'specular': 0, 'emissive': 0.25")
                    + "}")
            .with(
                "mirror",
                "'nodes': {"
                    + out.formatted("lit", "'baseColor': 1, 'metallic': 1, 'roughness': 0")
                    + "}")
            .with(
                "shutter",
                "'state': {'alphaClip': 0.5}, 'nodes': {'uv': {'type': 'uv'},"
                    + out.formatted("unlit", "'alpha': 'uv.out.y', 'vertexOffset': [0.5, 0, 0]")
                    + "}");
    library.export();
  }

  private static Game wall(Material material, LightMode mode, Light... lights) {
    Game game = new Game();
    game.lightMode = mode;
    game.batchSize = mode == LightMode.MultiPass ? 1 : 8;
    game.root.attachChild(Twin.geometry(MeshSource.Shape.QUAD, material));
    Stream.of(lights).forEach(game.root::addLight);
    return game;
  }

  private static SpotLight spot(Vector3f position, ColorRGBA color) {
    return new SpotLight(position, position.negate().normalize(), 30, color, 0.2f, 0.5f);
  }

  @ParameterizedTest
  @EnumSource(names = {"MultiPass", "SinglePassAndImageBased"})
  void lampsSpotsAndASecondSunFallOffAsInTheEnginesOwnMaterial(LightMode mode) {
    Material own = new Material(library.assets(), "Common/MatDefs/Light/PBRLighting.j3md");
    own.setFloat("Metallic", 0);
    own.setFloat("Roughness", 1);
    Light[] lights = {
      new DirectionalLight(new Vector3f(0, 0, -1), ColorRGBA.Black),
      new DirectionalLight(new Vector3f(0.4f, 0, -1).normalize(), ColorRGBA.Blue),
      new PointLight(new Vector3f(0.5f, 0.3f, 1.5f), ColorRGBA.Red, 4),
      spot(new Vector3f(-0.3f, 0, 2), ColorRGBA.Green)
    };
    LinearImage expected = wall(own, LightMode.SinglePassAndImageBased, lights).draw();
    LinearImage drawn = wall(library.load("matt"), mode, lights).draw();

    // Burley's diffuse and the engine's Lambert with its faint highlight differ by a few percent.
    for (int channel = 0; channel < 3; channel++) {
      assertThat(Twin.mean(expected, channel)).isGreaterThan(0.1);
      for (int x = 2; x < Game.SIZE; x += 6) {
        assertThat(drawn.get(x, 36, channel))
            .isCloseTo(expected.get(x, 36, channel), within(0.06f));
      }
    }
  }

  @Test
  void manyLightsDoNotRepeatWhatASurfaceEmits() {
    Light[] lamps =
        IntStream.range(0, 6)
            .mapToObj(i -> new PointLight(new Vector3f(i, 0, 1), 20))
            .toArray(Light[]::new);

    assertThat(wall(library.load("glow"), LightMode.MultiPass, lamps).draw().get(MIDDLE, MIDDLE, 0))
        .isCloseTo(0.25f, within(1e-3f));
  }

  @Test
  void aProbeLightsMattAndShowsInMirrors() {
    Vector3f[] harmonics = Stream.generate(Vector3f::new).limit(9).toArray(Vector3f[]::new);
    harmonics[0].set(0.2f, 0.2f, 0.2f);
    harmonics[2].set(0.6f, 0, 0);
    ArrayList<ByteBuffer> faces = new ArrayList<>();
    for (int face = 0; face < 6; face++) {
      // Green lies towards +z, behind the camera.
      faces.add(BufferUtils.createByteBuffer((byte) 0, (byte) (face == 4 ? 255 : 0), (byte) 0));
    }
    LightProbe probe = new LightProbe();
    probe.setShCoeffs(harmonics);
    probe.setPrefilteredMap(
        new TextureCubeMap(new Image(Image.Format.RGB8, 1, 1, 0, faces, ColorSpace.Linear)));
    probe.setNbMipMaps(1);
    probe.getArea().setRadius(100);
    probe.setReady(true);
    Light tint = new AmbientLight(new ColorRGBA(0.5f, 0.5f, 0.5f, 1));
    LightMode mode = LightMode.SinglePassAndImageBased;

    LinearImage matt = wall(library.load("matt"), mode, probe, tint).draw();
    LinearImage mirror = wall(library.load("mirror"), mode, probe, tint).draw();

    assertThat(matt.get(MIDDLE, MIDDLE, 0)).isCloseTo(0.4f, within(0.01f));
    assertThat(matt.get(MIDDLE, MIDDLE, 2)).isCloseTo(0.1f, within(0.01f));
    assertThat(mirror.get(MIDDLE, MIDDLE, 1)).isCloseTo(0.5f, within(0.01f));
    assertThat(mirror.get(MIDDLE, MIDDLE, 0)).isCloseTo(0, within(0.01f));
  }

  /**
   * The shutter is behind the camera, and only its upper half is there, half a metre to the right.
   */
  @ParameterizedTest
  @ValueSource(strings = {"directional", "spot", "point"})
  void aShadowIsMovedAndClippedAsItsCasterIs(String kind) {
    Game game = wall(library.load("matt"), LightMode.MultiPass, new AmbientLight(ColorRGBA.White));
    game.root.getChild(0).setShadowMode(RenderQueue.ShadowMode.Receive);
    Geometry shutter = Twin.geometry(MeshSource.Shape.QUAD, library.load("shutter"));
    shutter.scale(0.4f).move(0, 0, 5.5f).setShadowMode(RenderQueue.ShadowMode.Cast);
    game.root.attachChild(shutter);
    AbstractShadowRenderer shadows = shadows(kind);
    shadows.setShadowIntensity(0.75f);
    game.processors.add(shadows);

    LinearImage drawn = game.draw();

    assertThat(drawn.get(48, 38, 0)).as("behind it").isCloseTo(0.25f, within(0.02f));
    assertThat(drawn.get(48, 26, 0)).as("behind what is clipped").isCloseTo(1, within(0.02f));
    assertThat(drawn.get(26, 38, 0)).as("where it was").isCloseTo(1, within(0.02f));
  }

  private static AbstractShadowRenderer shadows(String kind) {
    Vector3f place = new Vector3f(0, 0, 20);
    if (kind.equals("spot")) {
      SpotLightShadowRenderer spot = new SpotLightShadowRenderer(library.assets(), 256);
      spot.setLight(spot(place, ColorRGBA.White));
      return spot;
    }
    if (kind.equals("point")) {
      PointLightShadowRenderer point = new PointLightShadowRenderer(library.assets(), 512);
      point.setLight(new PointLight(place, 30));
      return point;
    }
    DirectionalLightShadowRenderer sun =
        new DirectionalLightShadowRenderer(library.assets(), 256, 1);
    sun.setLight(new DirectionalLight(new Vector3f(0, 0, -1)));
    return sun;
  }
}
