package dev.noodler.conformance.jme;

import com.jme3.app.LegacyApplication;
import com.jme3.asset.AssetManager;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.material.TechniqueDef;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Vector3f;
import com.jme3.post.SceneProcessor;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Node;
import com.jme3.system.AppSettings;
import com.jme3.system.JmeContext;
import com.jme3.system.JmeSystem;
import com.jme3.system.NanoTimer;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.util.BufferUtils;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.render.Renderer;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Stock jMonkeyEngine in a hidden window, which draws a scene to linear floats on request. */
final class Game {
  static final int SIZE = 64;
  static final float TIME = 1.3f;

  private static final Logger ENGINE_LOG = Logger.getLogger("com.jme3");

  /** It warns of every loader of models and sounds that is not on the class path. */
  private static final Logger LOADERS_LOG = Logger.getLogger("com.jme3.asset.AssetConfig");

  /** One serves every test, as GLFW starts once. It comes after the preview, which picks EGL. */
  static final Renderer PREVIEW = Renderer.open().orElseThrow();

  private static final LegacyApplication APPLICATION = start();

  final Node root = new Node();
  final Camera camera = new Camera(SIZE, SIZE);
  final List<SceneProcessor> processors = new ArrayList<>();
  final ColorRGBA background = new ColorRGBA(0, 0, 0, 1);
  TechniqueDef.LightMode lightMode = TechniqueDef.LightMode.MultiPass;
  int batchSize = 1;

  /** It starts with the engine's defaults, and looks from +z at the square from -1 to 1. */
  Game() {
    camera.setFrustum(1, 20, -0.2f, 0.2f, 0.2f, -0.2f);
    camera.setParallelProjection(false);
    camera.setLocation(new Vector3f(0, 0, 5));
    camera.lookAt(Vector3f.ZERO, Vector3f.UNIT_Y);
  }

  static AssetManager assets(Path export) {
    AssetManager assets = JmeSystem.newAssetManager(JmeSystem.getPlatformAssetConfigURL());
    assets.registerLocator(export.toString(), FileLocator.class);
    return assets;
  }

  LinearImage draw() {
    try {
      return APPLICATION.enqueue(this::frame).get(2, TimeUnit.MINUTES);
    } catch (InterruptedException | ExecutionException | TimeoutException e) {
      throw new AssertionError(e);
    }
  }

  private LinearImage frame() {
    RenderManager manager = APPLICATION.getRenderManager();
    manager.setPreferredLightMode(lightMode);
    manager.setSinglePassLightBatchSize(batchSize);
    FrameBuffer target = new FrameBuffer(SIZE, SIZE, 1);
    target.addColorTarget(FrameBuffer.FrameBufferTarget.newTarget(Image.Format.RGBA32F));
    target.setDepthTarget(FrameBuffer.FrameBufferTarget.newTarget(Image.Format.Depth24));
    ViewPort view = manager.createPreView("test", camera);
    try {
      view.setOutputFrameBuffer(target);
      view.setClearFlags(true, true, true);
      view.setBackgroundColor(background);
      view.attachScene(root);
      processors.forEach(view::addProcessor);
      processors.forEach(processor -> processor.initialize(manager, view));
      root.updateLogicalState(0);
      root.updateGeometricState();
      manager.render(0, true);
    } finally {
      manager.removePreView(view);
    }
    float[] rgba = new float[4 * SIZE * SIZE];
    ByteBuffer bytes = BufferUtils.createByteBuffer(Float.BYTES * rgba.length);
    manager.getRenderer().readFrameBufferWithFormat(target, bytes, Image.Format.RGBA32F);
    bytes.asFloatBuffer().get(rgba);
    return new LinearImage(SIZE, SIZE, rgba);
  }

  private static LegacyApplication start() {
    ENGINE_LOG.setLevel(Level.WARNING);
    LOADERS_LOG.setLevel(Level.SEVERE);
    AppSettings settings = new AppSettings(true);
    settings.setAudioRenderer(null);
    settings.setUseInput(false);
    settings.setResolution(SIZE, SIZE);
    settings.setFrameRate(60);
    LegacyApplication application = new LegacyApplication();
    application.setSettings(settings);
    application.setTimer(
        new NanoTimer() {
          @Override
          public float getTimeInSeconds() {
            return TIME;
          }
        });
    application.start(JmeContext.Type.OffscreenSurface);
    return application;
  }
}
