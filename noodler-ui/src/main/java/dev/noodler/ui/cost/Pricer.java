package dev.noodler.ui.cost;

import dev.noodler.codegen.compile.Compilation;
import dev.noodler.codegen.compile.CompileOptions;
import dev.noodler.codegen.cost.Chip;
import dev.noodler.codegen.shader.Target;
import dev.noodler.effects.model.Emitter;
import dev.noodler.graph.check.CheckReport;
import dev.noodler.graph.check.TypeChecker;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.nodes.library.NodeLibrary;
import dev.noodler.presets.library.Build;
import dev.noodler.presets.library.EffectBuild;
import dev.noodler.presets.library.Effects;
import dev.noodler.presets.library.MaterialLibrary;
import dev.noodler.review.budget.Budgets;
import dev.noodler.ui.document.FileKind;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.document.TexturePaths;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Compiles and estimates, and does the saved version only once. It is for one worker. */
final class Pricer {
  private static final CompileOptions SHIPPED = CompileOptions.of(Target.VULKAN);

  private record Built(List<Priced> materials, List<Diagnostic> errors) {}

  /** The saved version, and the present one. */
  private final Map<Order, Built> kept = new HashMap<>();

  /** It fails if nothing compiles. */
  Result<Bill> price(Order order) {
    Optional<Order> asSaved = order.asSaved();
    kept.keySet().removeIf(old -> !asSaved.equals(Optional.of(old)));
    Built now = kept.computeIfAbsent(order, Pricer::build);
    if (now.materials().isEmpty()) {
      return Result.failure(
          now.errors().isEmpty()
              ? List.of(Diagnostic.error(Place.WHOLE, "no emitter draws anything."))
              : now.errors());
    }
    List<Priced> saved =
        asSaved.map(old -> kept.computeIfAbsent(old, Pricer::build).materials()).orElse(List.of());
    Home home = order.home();
    Result<Budgets> budgets =
        order instanceof Order.OfGraph graph && graph.kind() == FileKind.SUBGRAPH
            ? Result.of(Budgets.NONE)
            : Budgets.load(home.library().root());
    List<Item> items = new ArrayList<>();
    for (Priced each : now.materials()) {
      items.add(
          new Item(
              each,
              saved.stream().filter(old -> old.emitter().equals(each.emitter())).findFirst(),
              budgets
                  .value()
                  .orElse(Budgets.NONE)
                  .of(home.file(), each.graph().tags(), order.chip())));
    }
    return Result.of(
        new Bill(
            order,
            items,
            order instanceof Order.OfGraph graph
                ? Row.ofNodes(now.materials().get(0), graph.inside())
                : Row.ofEmitters(now.materials()),
            Stream.concat(budgets.diagnostics().stream(), now.errors().stream()).toList(),
            !budgets.isOk()));
  }

  private static Built build(Order order) {
    return order instanceof Order.OfGraph graph ? material(graph) : effect((Order.OfEffect) order);
  }

  private static Built material(Order.OfGraph order) {
    Path file = order.home().file();
    MaterialLibrary library = order.home().library();
    if (order.inside().isPresent()) {
      return around(order.inside().get(), order);
    }
    Build build = library.build(file, order.graph(), SHIPPED);
    if (!build.compilation().isOk()) {
      return new Built(List.of(), errors(build.compilation().diagnostics()));
    }
    NodeLibrary nodes =
        library
            .resolve(file, order.graph())
            .value()
            .map(MaterialLibrary.Whole::nodes)
            .orElse(library.nodes());
    return new Built(List.of(priced("", build, nodes, order.chip())), List.of());
  }

  private static Built around(Entered subgraph, Order.OfGraph order) {
    Result<Priced> priced =
        subgraph
            .in(order.home().library().nodes(), order.graph())
            .flatMap(
                nodes -> {
                  CheckReport report = TypeChecker.check(order.graph(), nodes);
                  Result<Compilation> compiled =
                      report.result().flatMap(checked -> Compilation.of(checked, nodes, SHIPPED));
                  return compiled.map(
                      any -> priced("", new Build(report, compiled), nodes, order.chip()));
                });
    return new Built(priced.value().stream().toList(), errors(priced.diagnostics()));
  }

  private static Built effect(Order.OfEffect order) {
    Path file = order.home().file();
    MaterialLibrary library = order.home().library();
    Function<Path, Result<Graph>> graphs =
        path ->
            Optional.ofNullable(order.unsaved().get(TexturePaths.withRealFolder(path)))
                .map(Result::of)
                .orElseGet(() -> GraphFiles.load(path));
    EffectBuild built = new Effects(library, graphs).build(file, order.effect(), SHIPPED);
    List<Priced> materials = new ArrayList<>();
    for (Emitter emitter : order.effect().emitters()) {
      Build build = built.materials().get(emitter.name());
      if (build != null && build.compilation().isOk()) {
        NodeLibrary nodes =
            Effects.materialOf(file, emitter)
                .flatMap(
                    path ->
                        graphs
                            .apply(path)
                            .flatMap(graph -> libraryOf(path, library).resolve(path, graph))
                            .value())
                .map(MaterialLibrary.Whole::nodes)
                .orElse(library.nodes());
        materials.add(priced(emitter.name(), build, nodes, order.chip()));
      }
    }
    boolean whole = materials.size() == order.effect().emitters().size();
    return new Built(materials, whole ? List.of() : errors(built.diagnostics()));
  }

  private static MaterialLibrary libraryOf(Path material, MaterialLibrary open) {
    return TexturePaths.real(MaterialLibrary.rootOf(material))
            .equals(TexturePaths.real(open.root()))
        ? open
        : MaterialLibrary.of(material);
  }

  private static Priced priced(String emitter, Build build, NodeLibrary nodes, Chip chip) {
    return new Priced(
        emitter, build, nodes, build.compilation().orElseThrow().estimate(chip), Optional.empty());
  }

  private static List<Diagnostic> errors(List<Diagnostic> all) {
    return all.stream().filter(Diagnostic::isError).toList();
  }
}
