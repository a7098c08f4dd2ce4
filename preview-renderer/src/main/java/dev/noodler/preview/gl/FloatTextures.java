package dev.noodler.preview.gl;

import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_LINEAR;
import static org.lwjgl.opengl.GL33C.GL_REPEAT;
import static org.lwjgl.opengl.GL33C.GL_RGB;
import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.GL_RGBA32F;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_3D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_WRAP_S;
import static org.lwjgl.opengl.GL33C.glTexImage2D;
import static org.lwjgl.opengl.GL33C.glTexImage3D;
import static org.lwjgl.opengl.GL33C.glTexParameteri;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.image.Lut;

/** Makes the preview's own textures from floats. They have a linear filter and no mip levels. */
public final class FloatTextures {
  private FloatTextures() {}

  /** One that wraps from side to side. */
  public static Result<Texture> panorama(LinearImage image) {
    Texture texture = Texture.create(GL_TEXTURE_2D, 16L * image.width() * image.height());
    texture.clampAndFilter(GL_LINEAR, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_REPEAT);
    glTexImage2D(
        GL_TEXTURE_2D,
        0,
        GL_RGBA32F,
        image.width(),
        image.height(),
        0,
        GL_RGBA,
        GL_FLOAT,
        image.rgba());
    return Driver.accepted(texture, "this environment");
  }

  public static Result<Texture> table(Lut lut) {
    int side = lut.side();
    Texture texture = Texture.create(GL_TEXTURE_3D, 16L * side * side * side);
    texture.clampAndFilter(GL_LINEAR, GL_LINEAR);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA32F, side, side, side, 0, GL_RGB, GL_FLOAT, lut.rgb());
    return Driver.accepted(texture, "this table");
  }
}
