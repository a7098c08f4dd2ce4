package dev.noodler.cli.command;

import dev.noodler.cli.probe.Probe;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonDocument;
import dev.noodler.graph.json.JsonWriter;
import dev.noodler.graph.model.Node;
import dev.noodler.nodes.library.NodeLibrary;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code noodler eval}. */
@Command(
    name = "eval",
    description = "Runs one node, and prints a JSON array of {output: value}.",
    sortOptions = false)
final class EvalCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(index = "0", paramLabel = "NODE", description = "A node type.")
  private String type;

  @Parameters(
      index = "1..*",
      paramLabel = "PIN=VALUE",
      description =
          "As in a=2, b=1,0,0 or texture=rock.png. An expression takes its text as code=...")
  private Map<String, String> pins = new LinkedHashMap<>();

  @Option(
      names = "--cases",
      paramLabel = "FILE",
      description = "A JSON array of {pin: value}; the node runs once for each.")
  private @Nullable Path casesFile;

  @Option(
      names = "--on",
      paramLabel = "cpu|gpu",
      description = "cpu (default), or gpu for the generated GLSL with the inputs as uniforms.")
  private Probe.Device device = Probe.Device.CPU;

  @Mixin private LibraryOption library;

  EvalCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    library
        .open(console)
        .ifPresent(
            nodes ->
                console
                    .take(cases())
                    .ifPresent(
                        cases -> {
                          Result<List<Json>> results = run(nodes.library(), cases);
                          // A fault in one of the library's files matters only if it is why this
                          // node failed.
                          console.report(results.isOk() ? List.of() : nodes.diagnostics());
                          console
                              .take(results)
                              .ifPresent(
                                  found ->
                                      console.print(JsonWriter.document(new Json.Arr(found), 1)));
                        }));
    return console.exitCode();
  }

  private Result<List<Json>> run(NodeLibrary nodes, List<Case> cases) {
    return Probe.open(nodes, device)
        .flatMap(
            opened -> {
              List<Json> results = new ArrayList<>();
              List<Diagnostic> problems = new ArrayList<>();
              try (Probe probe = opened) {
                for (Case each : cases) {
                  Result<Json.Obj> result = probe.run(type, each.pins());
                  result.value().ifPresent(results::add);
                  result.diagnostics().forEach(found -> problems.add(each.locate(found)));
                }
              }
              return Result.unlessErrors(problems, () -> results);
            });
  }

  private record Case(Json.Obj pins, Place place) {
    /** A problem with a pin is put where the case is written. */
    Diagnostic locate(Diagnostic found) {
      boolean ofPin = found.place() instanceof Place.InGraph pin && !pin.pin().isEmpty();
      return ofPin && place instanceof Place.InText
          ? new Diagnostic(found.severity(), place, found.place() + ": " + found.message())
          : found;
    }
  }

  private Result<List<Case>> cases() {
    Map<String, Json> typed = new LinkedHashMap<>();
    pins.forEach(
        (pin, text) ->
            typed.put(
                pin,
                type.equals(Node.EXPRESSION) && pin.equals(Node.EXPRESSION_CODE)
                    ? Json.of(text)
                    : Arguments.value(text)));
    Json.Obj common = new Json.Obj(typed);
    Path file = casesFile;
    if (file == null) {
      return Result.of(List.of(new Case(common, Place.WHOLE)));
    }
    return TextFiles.read(file)
        .flatMap(JsonDocument::parse)
        .flatMap(
            document -> {
              if (!(document.root() instanceof Json.Arr array)
                  || !array.items().stream().allMatch(Json.Obj.class::isInstance)) {
                return Result.<List<Case>>failure(
                    Diagnostic.error(
                        file,
                        "the cases must be an array of objects, such as [{\"a\": 1, \"b\": 2}]."));
              }
              return Result.of(
                  array.items().stream()
                      .map(
                          item ->
                              new Case(
                                  common.withAll((Json.Obj) item),
                                  document.placeOf(item).in(file.toString())))
                      .toList());
            })
        .in(file);
  }
}
