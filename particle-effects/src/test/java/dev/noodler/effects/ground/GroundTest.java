package dev.noodler.effects.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

class GroundTest {
  private final Contact contact = new Contact();

  @Test
  void everyGroundPassesThroughTheOrigin() {
    assertThat(List.of(Ground.FLAT, Ground.DUNES, Ground.SNOW, Ground.STAIRS))
        .allMatch(ground -> ground.height(0, 0) == 0);
  }

  @Test
  void aPathMeetsASlopeWhereTheirLinesCross() {
    Ground slope = (x, z) -> 0.75f * x;

    assertThat(slope.collide(0, 3, 0, 2, 1.6f, 0, contact)).isFalse();
    assertThat(slope.collide(0, 3, 0, 4, 0, 0, contact)).isTrue();
    assertContact(0.5f, new Vector3f(2, 1.5f, 0), new Vector3f(-0.6f, 0.8f, 0));
  }

  @Test
  void treadsRisersAndWallsEachStopAPath() {
    assertThat(Ground.STAIRS.collide(0, 0.5f, -1, 0, 0.1f, -1, contact)).isTrue();
    assertContact(0.5f, new Vector3f(0, 0.3f, -1), new Vector3f(0, 1, 0));

    assertThat(Ground.STAIRS.collide(0, 0.1f, -0.25f, 0, 0.1f, -1.25f, contact)).isTrue();
    assertContact(0.25f, new Vector3f(0, 0.1f, -0.5f), new Vector3f(0, 0, 1));

    // Right through the wall in one step.
    assertThat(Ground.STAIRS.collide(-1, 1.5f, -2, -3, 1.5f, -2, contact)).isTrue();
    assertContact(0.25f, new Vector3f(-1.5f, 1.5f, -2), new Vector3f(1, 0, 0));

    assertThat(Ground.STAIRS.collide(0, 0.2f, 0, 0, 0.2f, -0.8f, contact)).isFalse();
  }

  @Test
  void noPathEndsUpInsideTheStairs() {
    Random random = new Random(1);
    Vector3f at = new Vector3f(0, 1, 0);
    for (int step = 0; step < 20_000; step++) {
      Vector3f to =
          new Vector3f(random.nextFloat(-1, 1), random.nextFloat(-1, 0.7f), random.nextFloat(-1, 1))
              .mul(0.3f)
              .add(at.x * 0.98f, at.y, at.z * 0.98f - 0.02f);
      boolean met = Ground.STAIRS.collide(at.x, at.y, at.z, to.x, to.y, to.z, contact);
      at.set(met ? contact.point() : to);
      assertThat(at.y).isGreaterThanOrEqualTo(Ground.STAIRS.height(at.x, at.z));
    }
  }

  @Test
  void aPathThatIsNotANumberMeetsNothing() {
    for (Ground ground : List.of(Ground.FLAT, Ground.DUNES, Ground.STAIRS)) {
      assertThat(ground.collide(0, 1, 0, Float.NaN, Float.NaN, Float.NaN, contact)).isFalse();
    }
  }

  private void assertContact(float fraction, Vector3f point, Vector3f normal) {
    assertThat(contact.fraction()).isCloseTo(fraction, within(1e-5f));
    assertThat(contact.point().distance(point)).isLessThan(1e-4f);
    assertThat(contact.normal().distance(normal)).isLessThan(1e-4f);
  }
}
