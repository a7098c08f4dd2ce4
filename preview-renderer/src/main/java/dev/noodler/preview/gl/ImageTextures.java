package dev.noodler.preview.gl;

import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.GL_RGBA16;
import static org.lwjgl.opengl.GL33C.GL_RGBA32F;
import static org.lwjgl.opengl.GL33C.GL_RGBA8;
import static org.lwjgl.opengl.GL33C.GL_SRGB8_ALPHA8;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_3D;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_CUBE_MAP;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_CUBE_MAP_POSITIVE_X;
import static org.lwjgl.opengl.GL33C.GL_UNPACK_ROW_LENGTH;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_SHORT;
import static org.lwjgl.opengl.GL33C.glPixelStorei;
import static org.lwjgl.opengl.GL33C.glTexImage2D;
import static org.lwjgl.opengl.GL33C.glTexImage3D;
import static org.lwjgl.opengl.GL33C.glTexSubImage3D;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Sampling;
import dev.noodler.graph.type.Type;
import dev.noodler.preview.image.Texels;
import dev.noodler.preview.system.FileVersion;
import java.nio.file.Path;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/**
 * Makes textures from image files. A cube map is a row of six squares, in the order +x, -x, +y, -y,
 * +z, -z, and a 3D texture is a row of square slices.
 */
public final class ImageTextures {
  /** RGBA samples in native memory, {@code layers} images side by side. */
  private record Row(long address, int width, int height, int layers, int format) {
    int sampleType() {
      return switch (format) {
        case GL_RGBA32F -> GL_FLOAT;
        case GL_RGBA16 -> GL_UNSIGNED_SHORT;
        default -> GL_UNSIGNED_BYTE;
      };
    }

    long texelBytes() {
      return switch (format) {
        case GL_RGBA32F -> 16;
        case GL_RGBA16 -> 8;
        default -> 4;
      };
    }

    long addressOf(int layer) {
      return address + texelBytes() * width * layer;
    }
  }

  private ImageTextures() {}

  public static Result<Texture> white(Type.Sampler type) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      long address = MemoryUtil.memAddress(stack.ints(-1, -1, -1, -1, -1, -1));
      int layers = type == Type.Sampler.SAMPLER_CUBE ? Texture.CUBE_FACES : 1;
      return upload(type, new Row(address, 1, 1, layers, GL_RGBA8));
    }
  }

  public static Result<Texture> load(Path file, Type.Sampler type, Sampling.ColorSpace space) {
    // Cube maps alone have their origin at the top.
    Texels.FirstRow firstRow =
        type == Type.Sampler.SAMPLER_CUBE ? Texels.FirstRow.TOP : Texels.FirstRow.BOTTOM;
    return Texels.read(
        file,
        firstRow,
        texels ->
            layers(file, type, texels).flatMap(layers -> upload(type, row(texels, layers, space))));
  }

  private static Result<Integer> layers(Path file, Type.Sampler type, Texels texels) {
    int squares = texels.width() % texels.height() == 0 ? texels.width() / texels.height() : 0;
    String size = "it is " + texels.width() + " by " + texels.height() + " pixels, but a " + type;
    return switch (type) {
      case SAMPLER_2D -> Result.of(1);
      case SAMPLER_3D ->
          squares > 0
              ? Result.of(squares)
              : FileVersion.unreadable(file, size + " needs a row of square slices.");
      case SAMPLER_CUBE ->
          squares == Texture.CUBE_FACES
              ? Result.of(squares)
              : FileVersion.unreadable(file, size + " needs a row of six square faces.");
    };
  }

  private static Row row(Texels texels, int layers, Sampling.ColorSpace space) {
    boolean srgb = space == Sampling.ColorSpace.SRGB;
    if (srgb && texels.depth() == Texels.Depth.SHORT) {
      texels.decodeSixteenBitSrgb();
    }
    int format =
        switch (texels.depth()) {
          case BYTE -> srgb ? GL_SRGB8_ALPHA8 : GL_RGBA8;
          case SHORT -> GL_RGBA16;
          case FLOAT -> GL_RGBA32F;
        };
    return new Row(texels.address(), texels.width() / layers, texels.height(), layers, format);
  }

  private static Result<Texture> upload(Type.Sampler type, Row row) {
    int target =
        switch (type) {
          case SAMPLER_2D -> GL_TEXTURE_2D;
          case SAMPLER_3D -> GL_TEXTURE_3D;
          case SAMPLER_CUBE -> GL_TEXTURE_CUBE_MAP;
        };
    int width = row.width();
    int height = row.height();
    Texture texture =
        Texture.create(target, row.texelBytes() * width * height * row.layers() * 4 / 3);
    if (target == GL_TEXTURE_3D) {
      glTexImage3D(
          target,
          0,
          row.format(),
          width,
          height,
          row.layers(),
          0,
          GL_RGBA,
          row.sampleType(),
          MemoryUtil.NULL);
    }
    glPixelStorei(GL_UNPACK_ROW_LENGTH, width * row.layers());
    for (int layer = 0; layer < row.layers(); layer++) {
      long address = row.addressOf(layer);
      if (target == GL_TEXTURE_3D) {
        glTexSubImage3D(
            target, 0, 0, 0, layer, width, height, 1, GL_RGBA, row.sampleType(), address);
      } else {
        int face = target == GL_TEXTURE_2D ? target : GL_TEXTURE_CUBE_MAP_POSITIVE_X + layer;
        glTexImage2D(face, 0, row.format(), width, height, 0, GL_RGBA, row.sampleType(), address);
      }
    }
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 0);
    texture.generateMipmaps();
    return Driver.accepted(texture, "this texture");
  }
}
