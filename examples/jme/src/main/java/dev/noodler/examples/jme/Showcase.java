package dev.noodler.examples.jme;

import com.jme3.app.SimpleApplication;
import com.jme3.app.state.AppState;
import com.jme3.app.state.ScreenshotAppState;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.environment.EnvironmentProbeControl;
import com.jme3.light.DirectionalLight;
import com.jme3.light.PointLight;
import com.jme3.material.MatParamOverride;
import com.jme3.material.TechniqueDef;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Quad;
import com.jme3.scene.shape.Sphere;
import com.jme3.shader.VarType;
import com.jme3.shadow.DirectionalLightShadowRenderer;
import com.jme3.shadow.EdgeFilteringMode;
import com.jme3.system.AppSettings;
import com.jme3.util.mikktspace.MikktspaceTangentGenerator;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Presets on a wet street, under the engine's own sun, lamp, light probe and shadows. */
public final class Showcase extends SimpleApplication {
  private static final List<List<String>> ROWS =
      List.of(
          List.of("mossy-rock", "tiles", "lava", "parallax-carving"),
          List.of("felt", "dissolve", "hologram"));

  /** Its side, in metres. */
  private static final float STREET = 60;

  /** By this frame the probe has been baked. */
  private static final int SETTLED = 5;

  private final Path folder;
  private final @Nullable Path picture;
  private final PointLight lamp = new PointLight(Vector3f.ZERO, new ColorRGBA(3, 1.4f, 0.5f, 1), 7);
  private int frames;

  private Showcase(Path folder, @Nullable Path picture) {
    super(new AppState[0]);
    this.folder = folder;
    this.picture = picture;
  }

  /** Takes the export's folder, and perhaps a PNG file to write one frame to. */
  public static void main(String[] arguments) {
    if (arguments.length < 1 || arguments.length > 2) {
      System.err.println("Usage: Showcase EXPORT-FOLDER [PICTURE.png]");
      System.exit(2);
    }
    AppSettings settings = new AppSettings(true);
    settings.setTitle("Noodler in jMonkeyEngine");
    settings.setResolution(1280, 720);
    settings.setSamples(4);
    settings.setGammaCorrection(true);
    settings.setAudioRenderer(null);
    Showcase showcase =
        new Showcase(Path.of(arguments[0]), arguments.length > 1 ? Path.of(arguments[1]) : null);
    showcase.setSettings(settings);
    showcase.setShowSettings(false);
    showcase.setPauseOnLostFocus(false);
    showcase.start();
  }

  @Override
  public void simpleInitApp() {
    assetManager.registerLocator(folder.toString(), FileLocator.class);
    LiveMaterials materials = new LiveMaterials(assetManager, folder);
    stateManager.attach(materials);
    inputManager.setCursorVisible(true);
    cam.setFrustumPerspective(32, (float) cam.getWidth() / cam.getHeight(), 0.5f, 100);

    Geometry ground = place(street(), -STREET / 2, 0, STREET / 2);
    ground.rotate(-FastMath.HALF_PI, 0, 0);
    // An override outlasts a reload of the material.
    ground.addMatParamOverride(new MatParamOverride(VarType.Float, "tiling", 7f));
    ground.setShadowMode(RenderQueue.ShadowMode.Receive);
    materials.dress(ground, "wet-cobbles");
    for (int row = 0; row < ROWS.size(); row++) {
      List<String> names = ROWS.get(row);
      for (int i = 0; i < names.size(); i++) {
        Sphere sphere = new Sphere(48, 64, 1);
        sphere.setTextureMode(Sphere.TextureMode.Projected);
        float radius = row == 0 ? 1 : 0.65f;
        Geometry ball = place(sphere, 2.5f * (i - (names.size() - 1) / 2f), radius, 2.6f * row - 1);
        // The engine's sphere has its poles on z.
        ball.rotate(-FastMath.HALF_PI, 0, 0).scale(radius);
        materials.dress(ball, names.get(i));
      }
    }
    light();
  }

  @Override
  public void simpleUpdate(float seconds) {
    float time = picture == null ? timer.getTimeInSeconds() : 0;
    float yaw = 0.5f * FastMath.sin(0.15f * time);
    cam.setLocation(new Vector3f(11.5f * FastMath.sin(yaw), 3, 11.5f * FastMath.cos(yaw)));
    cam.lookAt(new Vector3f(0, 0.9f, 0), Vector3f.UNIT_Y);
    lamp.setPosition(
        new Vector3f(4.2f * FastMath.cos(0.6f * time), 1, 1 + 2.5f * FastMath.sin(0.6f * time)));
    if (picture != null) {
      photograph(picture.toAbsolutePath());
    }
  }

  /** The preset has one puddle, near the middle of its UVs. These put it before the spheres. */
  private static Mesh street() {
    Quad quad = new Quad(STREET, STREET);
    quad.setBuffer(
        VertexBuffer.Type.TexCoord,
        2,
        new float[] {-0.78f, 1.99f, -0.78f, -1.01f, 2.22f, -1.01f, 2.22f, 1.99f});
    return quad;
  }

  private Geometry place(Mesh mesh, float x, float y, float z) {
    Geometry geometry = new Geometry("shape", mesh);
    MikktspaceTangentGenerator.generate(geometry);
    geometry.setLocalTranslation(x, y, z);
    geometry.setShadowMode(RenderQueue.ShadowMode.CastAndReceive);
    rootNode.attachChild(geometry);
    return geometry;
  }

  private void light() {
    // Only this mode is given probes, and its batch must hold every light on an object.
    renderManager.setPreferredLightMode(TechniqueDef.LightMode.SinglePassAndImageBased);
    renderManager.setSinglePassLightBatchSize(4);

    Spatial sky = EveningSky.create(assetManager);
    rootNode.attachChild(sky);
    EnvironmentProbeControl.tagGlobal(sky);
    rootNode.addControl(new EnvironmentProbeControl(assetManager, 64));

    DirectionalLight sun =
        new DirectionalLight(
            new Vector3f(0.7f, -0.55f, -0.45f).normalizeLocal(), new ColorRGBA(1.5f, 1.25f, 1, 1));
    rootNode.addLight(sun);
    rootNode.addLight(lamp);

    DirectionalLightShadowRenderer shadows =
        new DirectionalLightShadowRenderer(assetManager, 2048, 1);
    shadows.setLight(sun);
    shadows.setShadowZExtend(20);
    shadows.setShadowIntensity(0.7f);
    shadows.setEdgeFilteringMode(EdgeFilteringMode.PCF4);
    viewPort.addProcessor(shadows);
  }

  private void photograph(Path file) {
    frames++;
    if (frames == SETTLED) {
      String path = file.toString();
      ScreenshotAppState camera =
          new ScreenshotAppState(
              "", path.endsWith(".png") ? path.substring(0, path.length() - 4) : path);
      camera.setIsNumbered(false);
      camera.takeScreenshot();
      stateManager.attach(camera);
    } else if (frames == SETTLED + 2) {
      stop();
    }
  }
}
