package dev.noodler.ui.inspector;

import dev.noodler.graph.model.Blend;
import dev.noodler.graph.model.Range;
import dev.noodler.graph.model.RenderState;
import dev.noodler.graph.type.Type;
import dev.noodler.graph.type.Value;
import dev.noodler.ui.diagram.Labels;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.field.ValueField;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.MenuButton;

/** The rows that edit the render state. */
final class StateRows {
  private final GraphForm form;
  private final Document document;

  StateRows(GraphForm form) {
    this.form = form;
    document = form.document();
  }

  void add(BooleanProperty factorsOpen) {
    form.heading("section", "Render State");
    MenuButton blend =
        form.choice(
            List.of(Blend.Preset.values()),
            Labels::title,
            graph -> graph.state().blend().preset().map(Labels::title).orElse("Custom"),
            preset -> change("Set Blend", state -> state.withBlend(preset.blend())));
    blend.setId("blend");
    form.row("Blend", "How a pixel is combined with what is behind it.", blend);
    choice(
        "Cull",
        "The faces that are not drawn.",
        RenderState.Cull.values(),
        RenderState::cull,
        RenderState::withCull);
    choice(
        "Depth test",
        "How a pixel's depth must compare with what is there; nearer is less.",
        RenderState.DepthTest.values(),
        RenderState::depthTest,
        (state, test) -> state.withDepth(test, state.depthWrite()));
    CheckBox write =
        form.flag(
            "",
            graph -> graph.state().depthWrite(),
            on -> change("Set Depth Write", state -> state.withDepth(state.depthTest(), on)));
    write.setId("depth-write");
    form.row("Depth write", "Whether it hides what is drawn behind it later.", write);
    addAlphaClip();
    CheckBox receives =
        form.flag(
            "",
            graph -> graph.state().receivesProjections(),
            on -> change("Set Projections", state -> state.withReceivesProjections(on)));
    receives.setId("receives-projections");
    form.row(
        "Projections", "Whether projected particles, such as footprints, show on it.", receives);
    form.fold(
        graph -> "Blend Factors",
        factorsOpen,
        () -> {
          addChannel("Color", Blend::color, (old, color) -> new Blend(color, old.alpha()));
          addChannel("Alpha", Blend::alpha, (old, alpha) -> new Blend(old.color(), alpha));
        });
  }

  private void addAlphaClip() {
    ValueField clip =
        new ValueField(
            Type.FLOAT,
            false,
            form.changes(
                "Set Alpha Clip",
                (graph, value) -> graph.withState(graph.state().withAlphaClip(threshold(value)))));
    form.watch(graph -> clip.show(Value.floats(graph.state().alphaClip()), new Range(0, 1)));
    form.row("Alpha clip", "Pixels with less alpha are discarded; 0 discards none.", clip);
  }

  private void addChannel(
      String title,
      Function<Blend, Blend.Channel> part,
      BiFunction<Blend, Blend.Channel, Blend> whole) {
    Function<RenderState, Blend.Channel> get = part.compose(RenderState::blend);
    BiFunction<RenderState, UnaryOperator<Blend.Channel>, RenderState> set =
        (state, change) ->
            withFactors(state, whole.apply(state.blend(), change.apply(get.apply(state))));
    String id = title.toLowerCase(Locale.ROOT);
    form.heading("group", title);
    choice(
            "Source",
            "What the material's value is multiplied by.",
            Blend.Factor.values(),
            get.andThen(Blend.Channel::source),
            (state, it) ->
                set.apply(state, old -> new Blend.Channel(it, old.destination(), old.equation())))
        .setId(id + "-source");
    choice(
            "Destination",
            "What the value behind it is multiplied by.",
            Blend.Factor.values(),
            get.andThen(Blend.Channel::destination),
            (state, it) ->
                set.apply(state, old -> new Blend.Channel(old.source(), it, old.equation())))
        .setId(id + "-destination");
    choice(
            "Equation",
            "How the two are joined. Min and Max ignore the factors.",
            Blend.Equation.values(),
            get.andThen(Blend.Channel::equation),
            (state, it) ->
                set.apply(state, old -> new Blend.Channel(old.source(), old.destination(), it)))
        .setId(id + "-equation");
  }

  /** Depth writing follows only when the blend stops or starts being opaque. */
  private static RenderState withFactors(RenderState state, Blend blend) {
    return blend.isOpaque() == state.blend().isOpaque()
        ? state.withBlend(blend).withDepth(state.depthTest(), state.depthWrite())
        : state.withBlend(blend);
  }

  private <E extends Enum<E>> MenuButton choice(
      String name,
      String help,
      E[] values,
      Function<RenderState, E> get,
      BiFunction<RenderState, E, RenderState> set) {
    MenuButton menu =
        form.choice(
            List.of(values),
            Labels::title,
            graph -> Labels.title(get.apply(graph.state())),
            chosen -> change("Set " + name, state -> set.apply(state, chosen)));
    form.row(name, help, menu);
    return menu;
  }

  private void change(String label, UnaryOperator<RenderState> edit) {
    document.edit(label, document.graph().withState(edit.apply(document.graph().state())));
  }

  private static double threshold(Value value) {
    return Math.max(0, Math.min(1, ParameterRows.asWritten(value, 0)));
  }
}
