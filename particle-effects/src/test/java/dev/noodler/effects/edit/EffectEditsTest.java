package dev.noodler.effects.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.effects.model.Child;
import dev.noodler.effects.model.Effect;
import dev.noodler.effects.model.Emitter;
import dev.noodler.effects.model.Field;
import dev.noodler.effects.model.Quantity;
import java.util.List;
import org.junit.jupiter.api.Test;

class EffectEditsTest {
  private static final Effect PAIR =
      Effect.EMPTY.withEmitters(
          List.of(
              Emitter.named("rocket")
                  .withChildren(
                      List.of(
                          Child.of(Child.Event.DEATH, "star"),
                          Child.of(Child.Event.BIRTH, "rocket"))),
              Emitter.named("star")));

  @Test
  void childrenFollowARenameAndGoWithTheirEmitter() {
    assertThat(childrenOf(EffectEdits.rename(PAIR, "star", "ember").orElseThrow(), 0))
        .containsExactly("ember", "rocket");
    assertThat(childrenOf(EffectEdits.remove(PAIR, "star"), 0)).containsExactly("rocket");
  }

  @Test
  void aNameThatIsTakenOrBlankIsRefused() {
    assertThat(EffectEdits.rename(PAIR, "star", "rocket").isOk()).isFalse();
    assertThat(EffectEdits.rename(PAIR, "star", " ").isOk()).isFalse();
  }

  @Test
  void aCopyFollowsItsOriginalAndBearsItsOwnKind() {
    Effect effect = EffectEdits.duplicate(EffectEdits.duplicate(PAIR, "rocket"), "rocket2");

    assertThat(EffectEdits.move(effect, "star", 0).emitters())
        .extracting(Emitter::name)
        .containsExactly("star", "rocket", "rocket2", "rocket3");
    assertThat(childrenOf(effect, 1)).containsExactly("star", "rocket2");
  }

  @Test
  void listsAndTablesAreSetAddedToAndRemovedFrom() {
    Emitter emitter = EmitterEdits.setField(Emitter.named("e"), 9, Field.of(Field.Kind.DRAG));
    emitter = EmitterEdits.setField(emitter, 1, Field.of(Field.Kind.AIR));
    emitter = EmitterEdits.setField(emitter, 1, Field.of(Field.Kind.KILL));
    emitter = EmitterEdits.setField(emitter, 0, null);
    emitter = EmitterEdits.setAttribute(emitter, "heat", Quantity.of(1)).orElseThrow();

    assertThat(emitter.fields()).containsExactly(Field.of(Field.Kind.KILL));
    assertThat(EmitterEdits.setAttribute(emitter, "heat", null).orElseThrow().attributes())
        .isEmpty();
    assertThat(EmitterEdits.setAttribute(emitter, "2hot", Quantity.of(1)).isOk()).isFalse();
    assertThat(EmitterEdits.setCurve(emitter, "heat", null).isOk()).isFalse();
  }

  private static List<String> childrenOf(Effect effect, int emitter) {
    return effect.emitters().get(emitter).children().stream().map(Child::emitter).toList();
  }
}
