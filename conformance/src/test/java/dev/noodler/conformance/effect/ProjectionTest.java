package dev.noodler.conformance.effect;

import static dev.noodler.conformance.effect.Rig.SIDE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.noodler.codegen.shader.Shader;
import dev.noodler.effects.ground.Ground;
import dev.noodler.graph.type.Value;
import dev.noodler.preview.image.LinearImage;
import dev.noodler.preview.scene.PointLight;
import dev.noodler.preview.scene.Scene;
import dev.noodler.preview.scene.Shot;
import dev.noodler.preview.scene.Staging;
import dev.noodler.preview.scene.Sun;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.joml.Intersectiond;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProjectionTest {
  /** The prints add this to their blue, which no ground reaches. */
  private static final double MARK = 10;

  private static final Vector3dc SIZE = new Vector3d(0.85, 1.1, 1);
  private static final Vector3dc ROTATION = new Vector3d(0.15, 0.2, 0.1);

  @TempDir static Path folder;
  private static Rig rig;

  /** A point of a ground, through which one side of the box passes. */
  enum Spot {
    FLAT(Scene.FURNACE, 0, 0, 0),
    SLOPE(Scene.DUNES, 4, Ground.DUNES.height(4, 4), 4),
    /** The edge of the second step. */
    STAIR_EDGE(Scene.STAIRS, 0.6, 0.3, -0.85);

    final Scene scene;
    private final double x;
    private final double y;
    private final double z;

    Spot(Scene scene, double x, double y, double z) {
      this.scene = scene;
      this.x = x;
      this.y = y;
      this.z = z;
    }

    Vector3d point() {
      return new Vector3d(x, y, z);
    }

    Vector3d center() {
      return point().add(-0.4, 0.05, 0.05);
    }

    /** From the box's coordinates, 0 to 1, to the world. Unturned, its z points up. */
    Matrix4d box() {
      return new Matrix4d()
          .translation(center())
          .rotateY(ROTATION.y())
          .rotateX(ROTATION.x())
          .rotateZ(ROTATION.z())
          .rotateX(-Math.PI / 2)
          .scale(SIZE)
          .translate(-0.5, -0.5, -0.5);
    }

    boolean holds(Vector3dc point) {
      Vector3d from = box().invert().transformPosition(new Vector3d(point)).sub(0.5, 0.5, 0.5);
      return Math.abs(from.get(from.maxComponent())) < 0.5;
    }

    Vector3d hit(Vector3dc from, Vector3dc ray) {
      double depth =
          switch (this) {
            case FLAT -> -from.y() / ray.y();
            case SLOPE -> onSand(from, ray);
            case STAIR_EDGE -> onStairs(from, ray);
          };
      return from.fma(depth, ray, new Vector3d());
    }

    /** Steps of half the clearance never pass a slope as gentle as these. */
    private static double onSand(Vector3dc from, Vector3dc ray) {
      double depth = 0;
      for (double above = 1; above > 1e-5 && depth < 20; depth += 0.5 * above) {
        Vector3d at = from.fma(depth, ray, new Vector3d());
        above = at.y - Ground.DUNES.height((float) at.x, (float) at.z);
      }
      return depth;
    }

    /** The steps as the manual measures them. */
    private static double onStairs(Vector3dc from, Vector3dc ray) {
      double depth = -from.y() / ray.y();
      Vector2d span = new Vector2d();
      for (int step = 0; step < 6; step++) {
        Vector3d most = new Vector3d(1.5, 0.15 * (step + 1), -0.5 - 0.35 * step);
        if (Intersectiond.intersectRayAab(from, ray, new Vector3d(-1.5, 0, -4.5), most, span)) {
          depth = Math.min(depth, span.x);
        }
      }
      return depth;
    }
  }

  @BeforeAll
  static void writeMaterials() throws IOException {
    BufferedImage stripes = new BufferedImage(16, 16, BufferedImage.TYPE_INT_RGB);
    for (int texel = 1; texel < 256; texel += 2) {
      stripes.setRGB(texel % 16, texel / 16, 0xFFFFFF);
    }
    ImageIO.write(stripes, "png", folder.resolve("stripes.png").toFile());
    String solid = "'nodes': {'result': {'type': 'unlitOutput', 'inputs': {'color': [1, 0, 0]}}}";
    rig =
        new Rig(folder)
            .material(
                "print",
                """
                'nodes': {'box': {'type': 'projectedParticle'},
                  'marked': {'type': 'add', 'inputs': {'a': 'box.coords', 'b': [0, 0, 10]}},
                  'result': {'type': 'projectedOutput', 'inputs': {'color': 'marked'}}}""")
            .material(
                "striped",
                """
                'parameters': {'image': {'type': 'sampler2D', 'default': 'stripes.png', 'colorSpace': 'linear'}},
                'nodes': {'box': {'type': 'projectedParticle'},
                  'image': {'type': 'parameter', 'name': 'image'},
                  'sample': {'type': 'texture', 'inputs': {'texture': 'image', 'uv': 'box.coords.xy'}},
                  'both': {'type': 'expression', 'code': 'float3(s, c.x, 10 + c.z)',
                    'inputs': {'s': 'sample.r', 'c': 'box.coords'}},
                  'result': {'type': 'projectedOutput', 'inputs': {'color': 'both'}}}""")
            .material(
                "dent",
                """
                'parameters': {'lean': {'type': 'float3', 'default': [0, 0, 1]}},
                'nodes': {'lean': {'type': 'parameter', 'name': 'lean'},
                  'result': {'type': 'projectedOutput', 'inputs': {'writes': 1, 'normal': 'lean', 'flatten': 1}}}""")
            .material("solid", solid)
            .material("shy", "'state': {'receivesProjections': false}, " + solid);
  }

  @ParameterizedTest
  @EnumSource(Spot.class)
  void aPrintLandsWithinAPixelOfWhereGeometryPutsItAndNothingElseChanges(Spot spot) {
    Staging print = boxAt(spot, "print");
    Eye inside = new Eye(-0.5, 0.7, 0.5, spot.point());
    assertThat(spot.holds(inside.position())).isTrue();

    assertLands(print, spot, new Eye(0.2, 1.3, 3.5, spot.center()));
    assertLands(print, spot, new Eye(-0.1, 0.55, 2.6, spot.center().add(0.3, 0, 0)));
    assertLands(print, spot, inside);
  }

  @Test
  void theSlopeIsOne() {
    Vector3d at = Spot.SLOPE.point();
    Vector3f normal = Ground.DUNES.normal((float) at.x, (float) at.z, new Vector3f());
    assertThat(Math.acos(normal.y)).isGreaterThan(0.35);
  }

  @Test
  void nothingPopsAsTheNearPlaneEntersTheBox() {
    Spot spot = Spot.FLAT;
    Staging print = boxAt(spot, "print");
    Vector3d back = new Eye(-0.5, 0.7, 1, spot.point()).back();
    double nearest = 0;
    for (int i = 0; i < 8; i++) {
      Vector3d corner = spot.box().transformPosition(new Vector3d(i & 1, (i >> 1) & 1, i >> 2));
      nearest = Math.max(nearest, corner.sub(spot.point()).dot(back));
    }
    // The near plane lies a thirty-second of the way to the target.
    double touching = nearest * 32 / 31;

    for (double share : new double[] {1.1, 1.001, 1.0002, 1, 0.999, 0.96, 0.8, 0.7, 0.6, 0.5}) {
      assertLands(print, spot, new Eye(-0.5, 0.7, share * touching, spot.point()));
    }
  }

  @Test
  void aTextureKeepsItsMipLevelAcrossADepthEdge() {
    // From above the landing, its side is hidden, and the pavement 0.9 m below comes next.
    Staging print =
        rig.staging(Rig.single("print", "striped", "'position': [1.7, 0.5, -3.3], 'size': 1.6"));
    LinearImage image =
        Rig.draw(Rig.shot(print, Scene.STAIRS, new Eye(-1.3, 1, 3, new Vector3d(1.5, 0.9, -3.3))));

    int edges = 0;
    for (int y = 1; y < SIDE; y++) {
      for (int x = 0; x < SIDE; x++) {
        Vector3d seen = Rig.rgb(image, x, y);
        if (seen.z >= MARK) {
          // Level 0 goes from black to white and back in two texels. Every other level is grey.
          double stripe = 1 - Math.abs((16 * seen.y + 1.5) % 2 - 1);
          assertThat(seen.x).as("at %d, %d", x, y).isCloseTo(stripe, within(0.02));
          double step = Math.abs(seen.z - image.get(x, y - 1, 2));
          edges += step > 0.4 && step < 1 ? 1 : 0;
        }
      }
    }
    assertThat(edges).isGreaterThan(SIDE / 2);
  }

  @ParameterizedTest
  @EnumSource(names = {"FLAT", "SLOPE"})
  void aPrintInTheNormalsFollowsAMovingLamp(Spot spot) {
    Vector3d leaning = new Vector3d(0.6, 0.8, 0);
    Eye eye = new Eye(0, 1.2, 4, spot.point());
    Shot level = Rig.shot(dent(spot, "[0, 0, 1]"), spot.scene, eye);
    Shot tilted = Rig.shot(dent(spot, "[0.6, 0, 0.8]"), spot.scene, eye);
    Vector3d seen = spot.hit(eye.position(), eye.ray(SIDE / 2, SIDE / 2));

    for (double turn = 0; turn < 6; turn++) {
      Vector3d toLamp = new Vector3d(2, 1, 0).rotateY(turn);
      Vector3d lamp = toLamp.add(seen, new Vector3d());
      assertThat(lampLight(tilted, lamp) / lampLight(level, lamp))
          .as("with the lamp turned by %s", turn)
          .isCloseTo(Math.max(0, leaning.dot(toLamp)) / toLamp.y, within(0.02));
    }
  }

  @Test
  void aPrintInTheNormalsFollowsTheSunAndLeavesTheRestAlone() {
    Shot shot =
        Rig.shot(dent(Spot.FLAT, "[0.6, 0, 0.8]"), Scene.DUNES, new Eye(0, 1.2, 4, new Vector3d()));
    for (int side : new int[] {1, -1}) {
      Shot lit = shot.withPreview(shot.preview().withSun(new Sun(side * Math.PI / 2, 0.6, 1)));
      LinearImage with = Rig.draw(lit);
      LinearImage without = Rig.draw(Rig.bare(lit));
      double gain = with.get(SIDE / 2, SIDE / 2, 0) / without.get(SIDE / 2, SIDE / 2, 0);
      assertThat(Math.pow(gain, side)).isGreaterThan(1.2);
      for (int y = 0; y < SIDE; y++) {
        // The box covers the middle third of the frame.
        assertThat(Rig.rgb(with, SIDE / 4, y)).isEqualTo(Rig.rgb(without, SIDE / 4, y));
      }
    }
  }

  @Test
  void whatOptsOutReceivesNothing() {
    String everything = Rig.single("print", "print", "'size': 5");
    Eye atCrate = new Eye(0.3, 0.6, 3, new Vector3d(-1.05, 0.3, 0));
    Shot crate = Rig.shot(rig.staging(everything), Scene.STAIRS, atCrate);
    assertThat(Rig.middle(crate)).isEqualTo(Rig.middle(Rig.bare(crate)));
    assertThat(Rig.draw(crate).get(SIDE - 1, 0, 2)).isGreaterThan((float) MARK);

    Eye atHips = new Eye(0, 0.3, 3, new Vector3d(0, 0.95, 0));
    String feet = "{'name': 'feet', 'anchor': 'feet'}";
    Shot walker = Rig.shot(rig.staging(everything, feet), Scene.FURNACE, atHips).withTime(0);
    Shot nobody = Rig.shot(rig.staging(everything), Scene.FURNACE, atHips);
    assertThat(Rig.middle(walker))
        .isEqualTo(Rig.middle(Rig.bare(walker)))
        .isNotEqualTo(Rig.middle(Rig.bare(nobody)));

    String cube = "'mesh': 'cube', 'position': [0, 0.95, 0], 'size': 0.5";
    Shot solid = nobody.withStaging(rig.staging(everything, Rig.single("cube", "solid", cube)));
    Shot shy = nobody.withStaging(rig.staging(Rig.single("cube", "shy", cube), everything));
    assertThat(Rig.middle(solid).z).isGreaterThan(MARK);
    assertThat(Rig.middle(shy)).isEqualTo(new Vector3d(1, 0, 0));
  }

  @Test
  void aProjectedMaterialByItselfIsOneBoxOnTheFloor() {
    Shader shader = boxAt(Spot.FLAT, "print").looks().get("print").shader();
    LinearImage image =
        Rig.draw(Shot.of(shader, folder).withScene(Scene.FURNACE).withSize(SIDE, SIDE));

    assertThat(Rig.rgb(image, SIDE / 2, SIDE / 2).distance(0.5, 0.5, MARK + 0.5)).isLessThan(0.03);
    assertThat(image.get(0, 0, 2)).isLessThan(1);
  }

  private static Staging boxAt(Spot spot, String material) {
    String placed =
        "'position': %s, 'size': %s, 'rotation': %s"
            .formatted(Rig.array(spot.center()), Rig.array(SIZE), Rig.array(ROTATION));
    return rig.staging(Rig.single("print", material, placed));
  }

  private static Staging dent(Spot spot, String lean) {
    String placed =
        "'position': %s, 'size': 0.7, 'overrides': {'lean': %s}"
            .formatted(Rig.array(spot.point()), lean);
    return rig.staging(Rig.single("print", "dent", placed));
  }

  /** What a lamp adds in the middle of the frame. */
  private static double lampLight(Shot shot, Vector3dc at) {
    PointLight lamp =
        new PointLight(Value.floats(at.x(), at.y(), at.z()), Value.floats(20, 20, 20), 50);
    return Rig.middle(shot.withPreview(shot.preview().withLights(List.of(lamp)))).x
        - Rig.middle(shot).x;
  }

  /** Only a pixel whose neighbours lie on both sides of the box's outline may go either way. */
  private static void assertLands(Staging print, Spot spot, Eye eye) {
    Shot shot = Rig.shot(print, spot.scene, eye);
    LinearImage with = Rig.draw(shot);
    LinearImage without = Rig.draw(Rig.bare(shot));
    Vector3d[] hits = new Vector3d[SIDE * SIDE];
    boolean[] held = new boolean[hits.length];
    for (int i = 0; i < hits.length; i++) {
      hits[i] = spot.hit(eye.position(), eye.ray(i % SIDE, i / SIDE));
      held[i] = spot.holds(hits[i]);
    }
    List<String> wrong = new ArrayList<>();
    int printed = 0;
    int exact = 0;
    for (int i = 0; i < hits.length; i++) {
      Vector3d seen = Rig.rgb(with, i % SIDE, i / SIDE);
      boolean marked = seen.z >= MARK;
      if (around(i).noneMatch(near -> held[near] == marked)) {
        wrong.add(i + (marked ? " is printed" : " is not printed"));
      } else if (marked) {
        Vector3d claimed = spot.box().transformPosition(seen.sub(0, 0, MARK));
        double pixel = eye.pixelAt(hits[i]);
        printed++;
        exact += claimed.distance(hits[i]) < 0.5 * pixel ? 1 : 0;
        if (around(i).noneMatch(near -> claimed.distance(hits[near]) < pixel)) {
          wrong.add(i + " shows " + claimed + " for " + hits[i]);
        }
      } else if (!seen.equals(Rig.rgb(without, i % SIDE, i / SIDE))) {
        wrong.add(i + " has changed");
      }
    }
    assertThat(wrong).as("pixels from %s", eye).isEmpty();
    assertThat(printed).as("printed from %s", eye).isBetween(400, hits.length - 400);
    assertThat(exact).as("within half a pixel from %s", eye).isGreaterThan(printed * 99 / 100);
  }

  /** A pixel and its neighbours. */
  private static IntStream around(int pixel) {
    return IntStream.range(0, 9)
        .map(i -> SIDE * inFrame(pixel / SIDE + i / 3 - 1) + inFrame(pixel % SIDE + i % 3 - 1));
  }

  private static int inFrame(int coordinate) {
    return Math.max(0, Math.min(SIDE - 1, coordinate));
  }
}
