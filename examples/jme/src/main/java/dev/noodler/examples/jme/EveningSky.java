package dev.noodler.examples.jme;

import com.jme3.asset.AssetManager;
import com.jme3.math.ColorRGBA;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Spatial;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.texture.image.ImageRaster;
import com.jme3.util.BufferUtils;
import com.jme3.util.SkyFactory;

/** A gradient from the ground through a warm horizon to the zenith. */
final class EveningSky {
  private static final int ROWS = 256;
  private static final ColorRGBA GROUND = new ColorRGBA(0.035f, 0.03f, 0.035f, 1);
  private static final ColorRGBA HORIZON = new ColorRGBA(0.85f, 0.48f, 0.3f, 1);
  private static final ColorRGBA ZENITH = new ColorRGBA(0.1f, 0.2f, 0.45f, 1);

  private EveningSky() {}

  static Spatial create(AssetManager assets) {
    Image image =
        new Image(
            Image.Format.RGBA16F,
            1,
            ROWS,
            BufferUtils.createByteBuffer(8 * ROWS),
            ColorSpace.Linear);
    ImageRaster raster = ImageRaster.create(image);
    for (int row = 0; row < ROWS; row++) {
      float height = 2 * (row + 0.5f) / ROWS - 1;
      ColorRGBA far = height < 0 ? GROUND : ZENITH;
      float glow = FastMath.exp(height < 0 ? 30 * height : -9 * height);
      raster.setPixel(0, row, new ColorRGBA().interpolateLocal(far, HORIZON, glow));
    }
    return SkyFactory.createSky(
        assets, new Texture2D(image), Vector3f.UNIT_XYZ, SkyFactory.EnvMapType.EquirectMap);
  }
}
