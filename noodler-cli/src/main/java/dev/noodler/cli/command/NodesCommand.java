package dev.noodler.cli.command;

import static java.util.stream.Collectors.joining;

import dev.noodler.graph.json.Json;
import dev.noodler.graph.json.JsonWriter;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Range;
import dev.noodler.graph.signature.Fallback;
import dev.noodler.graph.signature.InputPin;
import dev.noodler.graph.signature.PinType;
import dev.noodler.graph.signature.Signature;
import dev.noodler.graph.type.Geometry;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code noodler nodes}. */
@Command(name = "nodes", description = "Lists the node types and their pins.", sortOptions = false)
final class NodesCommand implements Callable<Integer> {
  private final Console console;

  @ArgGroup private Format format = new Format();

  @Mixin private LibraryOption library;

  /** At most one of these. */
  private static final class Format {
    @Option(
        names = "--json",
        description = "Prints an array of {name, category, help, aliases, inputs, outputs}.")
    boolean json;

    @Option(names = "--markdown", description = "Prints a reference page.")
    boolean markdown;
  }

  NodesCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    library
        .open(console)
        .ifPresent(
            found -> {
              console.report(found.diagnostics());
              console.print(text(found.library().signatures()));
            });
    return console.exitCode();
  }

  private String text(List<Signature> signatures) {
    if (format.json) {
      return JsonWriter.document(Json.array(signatures.stream().map(NodesCommand::describe)), 1);
    }
    return format.markdown ? NodeReference.of(signatures) : table(signatures);
  }

  private static String table(List<Signature> signatures) {
    StringBuilder text = new StringBuilder();
    signatures.stream()
        .collect(Collectors.groupingBy(Signature::category, TreeMap::new, Collectors.toList()))
        .forEach(
            (category, members) -> {
              text.append(text.isEmpty() ? "" : "\n").append(category).append('\n');
              for (Signature node : members) {
                text.append("  ")
                    .append(node.name())
                    .append(
                        shown(node)
                            .map(pin -> pin.type() + " " + pin.name())
                            .collect(joining(", ", "(", ")")));
                text.append(node.isMaterialOutput() ? "" : " -> ")
                    .append(
                        node.outputs().stream()
                            .map(pin -> pin.type() + " " + pin.name())
                            .collect(joining(", ")));
                text.append(node.help().isEmpty() ? "\n" : "\n      " + node.help() + "\n");
              }
            });
    return text.toString();
  }

  private static Stream<InputPin> shown(Signature node) {
    return node.inputs().stream().filter(pin -> !pin.hidden());
  }

  private static Json describe(Signature node) {
    return Json.object()
        .with("name", node.name())
        .with("category", node.category())
        .with("help", node.help())
        .with("aliases", Json.array(node.aliases().stream().map(Json::of)))
        .with("inputs", Json.array(shown(node).map(NodesCommand::describe)))
        .with(
            "outputs",
            Json.array(
                node.outputs().stream()
                    .map(pin -> pin(pin.name(), pin.type(), pin.help(), pin.geometry()))));
  }

  private static Json describe(InputPin pin) {
    Json.Obj json = pin(pin.name(), pin.type(), pin.help(), pin.geometry());
    if (pin.fallback() instanceof Fallback.Constant constant) {
      json = json.with("default", constant.literal().json());
    } else if (pin.fallback() instanceof Fallback.FromNode from) {
      json = json.with("default", from.type());
    } else if (pin.fallback() instanceof Fallback.SameAs same) {
      json = json.with("sameAs", same.pin());
    }
    if (!pin.choices().isEmpty()) {
      json = json.with("choices", Json.array(pin.choices().stream().map(Json::of)));
    }
    json = pin.advanced() ? json.with("advanced", Json.of(true)) : json;
    Range range = pin.range();
    json = range == null ? json : json.with("range", Literal.of(range.min(), range.max()).json());
    return pin.color() ? json.with("color", Json.of(true)) : json;
  }

  private static Json.Obj pin(String name, PinType type, String help, @Nullable Geometry geometry) {
    Json.Obj json =
        Json.object().with("name", name).with("type", type.toString()).with("help", help);
    return geometry == null
        ? json
        : json.with("space", geometry.space().toString()).with("kind", geometry.kind().toString());
  }
}
