package dev.noodler.graph.edit;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Sampling;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImageClipsTest {
  @ParameterizedTest
  @CsvSource({
    "bark.png, bark, SRGB, ''",
    "maps/Rough Plaster.JPG, roughPlaster, SRGB, ''",
    "metal_plate_diff_1k.jpg, metalPlateDiff1k, SRGB, ''",
    "normandy_wall.png, normandyWall, SRGB, ''",
    "metal_plate_rough_2k.png, metalPlateRough2k, LINEAR, ''",
    "rockAO.tga, rockAo, LINEAR, ''",
    "../T_Rock_N.tga, tRockN, LINEAR, up",
    "rock_nor_gl_4k.png, rockNorGl4k, LINEAR, up",
    "Bricks076_NormalDX.png, bricks076NormalDx, LINEAR, down",
    "___.png, image, SRGB, ''"
  })
  void anImagesNameSaysHowItIsRead(
      String path, String name, Sampling.ColorSpace space, String green) {
    Graph clip = ImageClips.sampling(Graph.EMPTY, path, new Random(1));

    Parameter.Texture image = (Parameter.Texture) clip.parameters().get(name);
    assertThat(image.path()).isEqualTo(path);
    assertThat(image.sampling().colorSpace()).isEqualTo(space);
    assertThat(
            clip.nodes().values().stream()
                .filter(node -> node.type().equals("unpackNormal"))
                .map(node -> node.inputs().containsKey("green") ? "down" : "up")
                .collect(joining()))
        .isEqualTo(green);
  }

  @Test
  void anImageThatTheMaterialHasKeepsItsParameter() {
    Graph graph =
        Graph.EMPTY.withParameter("base", Parameter.Texture.of("bark.png", Sampling.DEFAULT));

    assertThat(ImageClips.sampling(graph, "bark.png", new Random(1)).parameters())
        .isEqualTo(graph.parameters());
  }
}
