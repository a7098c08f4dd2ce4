package dev.noodler.ui.inspector;

import static java.util.Objects.requireNonNull;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Instance;
import dev.noodler.ui.form.OverrideRows;
import dev.noodler.ui.form.Surroundings;
import java.util.List;
import java.util.Optional;

/** The form of an instance: its parent's parameters in their groups, and which are overridden. */
final class InstanceForm {
  private final GraphForm form;

  private final Surroundings around;

  InstanceForm(GraphForm form, Surroundings around) {
    this.form = form;
    this.around = around;
  }

  /** All that decides which controls the form has. */
  static List<?> shape(Graph graph, Optional<Result<Graph>> parent) {
    return List.of(
        instance(graph).parent(),
        parent.map(Result::diagnostics),
        parent.flatMap(Result::value),
        parent
            .flatMap(Result::value)
            .map(found -> OverrideRows.strays(instance(graph).overrides(), found.parameters())));
  }

  void fill(Optional<Result<Graph>> parent) {
    form.heading("title", "Instance");
    MaterialForm.addName(form);
    MaterialForm.addTags(form, " It also has its parent's.");
    SharingRow.ofInstance(form);
    parent.ifPresent(
        found ->
            found
                .value()
                .ifPresentOrElse(
                    this::addParameters,
                    () -> found.diagnostics().forEach(problem -> form.note(problem.toString()))));
  }

  private void addParameters(Graph parent) {
    form.note(parent.help());
    if (parent.parameters().isEmpty()) {
      form.note("The parent has no parameters. Open it, and promote the values that should vary.");
    }
    new OverrideRows<>(
            form,
            around,
            graph -> instance(graph).overrides(),
            (graph, overrides) ->
                graph.withInstance(new Instance(instance(graph).parent(), overrides)))
        .add(parent.parameters(), "section", "Parent");
  }

  private static Instance instance(Graph graph) {
    return requireNonNull(graph.instance());
  }
}
