package dev.noodler.ui.browser;

import static java.util.Objects.requireNonNull;

import dev.noodler.effects.file.EffectFiles;
import dev.noodler.effects.model.Effect;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.AtomicFiles;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.file.TextFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Instance;
import dev.noodler.graph.model.Node;
import dev.noodler.ui.document.EffectPaths;
import dev.noodler.ui.document.FileKind;
import dev.noodler.ui.document.Includes;
import dev.noodler.ui.document.Rewrite;
import dev.noodler.ui.document.TexturePaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Gives a library's file another name in its folder, and mends the files that name it. */
public record Renaming(Path root, Path from, Path to) {
  /**
   * A rename that has happened.
   *
   * @param mended the files that were written again
   * @param problems why any others could not be
   */
  public record Done(Map<Path, Rewrite> mended, List<Diagnostic> problems) {}

  /** Renames on disk. If a user of the file is read-only, nothing is changed. */
  public Result<Done> run() {
    Map<Path, Rewrite> wanted = new LinkedHashMap<>();
    Users.of(root, from).forEach(user -> rewrite(user).ifPresent(text -> wanted.put(user, text)));
    List<Diagnostic> locked =
        wanted.keySet().stream()
            .filter(user -> !Files.isWritable(user))
            .map(user -> Diagnostic.error(user, "uses it, and is read-only. Unlock it first."))
            .toList();
    if (!locked.isEmpty()) {
      return Result.failure(locked);
    }
    try {
      Files.move(from, to);
    } catch (IOException e) {
      return Result.failure(
          Diagnostic.error(from, "cannot be renamed: " + TextFiles.reason(e) + "."));
    }
    Done done = new Done(new LinkedHashMap<>(), new ArrayList<>());
    wanted.forEach(
        (user, text) -> {
          Result<Path> written = AtomicFiles.write(user, text.after());
          done.problems().addAll(written.diagnostics());
          written.value().ifPresent(any -> done.mended().put(user, text));
        });
    return Result.of(done);
  }

  /** What the rename does to the graphs of a file. */
  public UnaryOperator<Graph> mending(Path file) {
    if (Users.isSubgraph(root, from) && Users.seesNodesOf(root, file)) {
      return this::retyped;
    }
    return graph ->
        Users.isChild(file, graph, from)
            ? graph.withInstance(
                new Instance(
                    TexturePaths.relative(requireNonNull(file.getParent()), to),
                    requireNonNull(graph.instance()).overrides()))
            : graph;
  }

  /** What the rename does to the effect in a file. */
  public UnaryOperator<Effect> mendingEffect(Path file) {
    return effect -> EffectPaths.redirect(effect, file, from, to);
  }

  private Graph retyped(Graph graph) {
    String before = Folders.stem(from);
    Map<String, Node> nodes = new HashMap<>(graph.nodes());
    nodes.replaceAll(
        (id, node) ->
            node.type().equals(before)
                ? new Node(Folders.stem(to), node.inputs(), node.settings())
                : node);
    return graph.withNodes(nodes);
  }

  private Optional<Rewrite> rewrite(Path user) {
    if (FileKind.isEffect(user)) {
      return EffectFiles.load(user)
          .value()
          .map(
              effect ->
                  new Rewrite(
                      EffectFiles.format(effect),
                      EffectFiles.format(mendingEffect(user).apply(effect))));
    }
    Result<Rewrite> rewrite =
        FileKind.isCg(user)
            ? TextFiles.read(user)
                .map(text -> new Rewrite(text, Includes.redirect(user, text, from, to)))
            : GraphFiles.load(user)
                .map(
                    graph ->
                        new Rewrite(
                            GraphFiles.format(graph),
                            GraphFiles.format(mending(user).apply(graph))));
    return rewrite.value().filter(text -> !text.before().equals(text.after()));
  }
}
