package dev.noodler.ui.app;

import dev.noodler.effects.model.EmitterPlace;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.ui.cg.Sources;
import dev.noodler.ui.chrome.Prompts;
import dev.noodler.ui.command.Command;
import dev.noodler.ui.command.Commands;
import dev.noodler.ui.command.MenuName;
import dev.noodler.ui.document.EffectDocument;
import dev.noodler.ui.effect.EmitterCommands;
import dev.noodler.ui.effect.LiveEffect;
import dev.noodler.ui.effectform.EffectInspector;
import dev.noodler.ui.form.Surroundings;
import dev.noodler.ui.problems.ProblemList;
import dev.noodler.ui.timeline.Timeline;
import dev.noodler.ui.viewport.Playback;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** The panes that belong to one effect. */
record EffectBench(
    LiveEffect effect,
    Playback playback,
    Timeline timeline,
    EffectInspector inspector,
    ProblemList problems,
    Commands commands) {
  /** A scrub by the arrow keys, in seconds. */
  private static final double FRAME = 1.0 / 30;

  static EffectBench of(
      EffectDocument document, Desk desk, Workers workers, Choosers choosers, Prompts prompts) {
    Playback playback = new Playback(document, desk.flag("loop", true));
    LiveEffect effect =
        new LiveEffect(
            document,
            desk.documents(),
            new LiveEffect.Stage(playback.preview(), playback.span()),
            workers.compiler(),
            workers.simulator());
    EffectInspector inspector =
        new EffectInspector(
            document,
            effect.parameters(),
            new Surroundings(desk, choosers::image),
            new EffectServices(document, effect, desk, workers, choosers, prompts));
    EmitterCommands emitters = new EmitterCommands(document, inspector::editName);
    Timeline timeline = new Timeline(document, effect, playback, emitters, workers.lexer());
    Commands commands = new Commands();
    commands.add(MenuName.EDIT, emitters.add());
    commands.add(MenuName.EDIT, emitters.ofEmitter().toArray(Command[]::new));
    commands.add(
        MenuName.PREVIEW,
        Command.of("Play", playback::toggle)
            .checkedWhen(playback.playing())
            .withKeys("Space")
            .withIcon(MaterialDesignP.PLAY_PAUSE),
        Command.of("Back to the Start", playback::rewind).withKeys("Home"),
        Command.of(
                "Frame Back",
                () -> playback.scrub(playback.time().getValue().doubleValue() - FRAME))
            .withKeys("Comma"),
        Command.of(
                "Frame Forward",
                () -> playback.scrub(playback.time().getValue().doubleValue() + FRAME))
            .withKeys("Period"),
        Command.toggle("Loop", playback.looping()).withKeys("L"));
    Consumer<Place> goTo =
        place -> {
          if (place.file().isEmpty()) {
            EmitterPlace.from(place).ifPresent(timeline::reveal);
          } else {
            Sources.inCg(place)
                .ifPresentOrElse(
                    code -> Sources.open(code, desk), () -> desk.open(Path.of(place.file())));
          }
        };
    return new EffectBench(
        effect,
        playback,
        timeline,
        inspector,
        new ProblemList(document, effect.problems(), goTo),
        commands);
  }

  void close() {
    effect.close();
    timeline.close();
  }
}
