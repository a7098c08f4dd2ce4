package dev.noodler.ui.document;

import dev.noodler.effects.file.EffectFiles;
import dev.noodler.effects.model.Effect;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.ui.layout.AutoLayout;
import java.nio.file.Path;
import java.util.function.UnaryOperator;

/** How one kind of file is read and written. Any thread may use it. */
interface Format<T> {
  Format<Graph> GRAPH =
      new Format<>() {
        @Override
        public Result<Graph> load(Path file) {
          return GraphFiles.load(file);
        }

        @Override
        public Result<Path> save(Graph graph, Path file) {
          return GraphFiles.save(graph, file);
        }

        @Override
        public String text(Graph graph) {
          return GraphFiles.format(graph);
        }

        @Override
        public Graph completed(Home home, Graph graph) {
          return AutoLayout.complete(graph, Revision.of(home, graph).report());
        }

        @Override
        public Graph withPaths(Graph graph, UnaryOperator<String> change) {
          return TexturePaths.map(graph, change);
        }
      };

  Format<Effect> EFFECT =
      new Format<>() {
        @Override
        public Result<Effect> load(Path file) {
          return EffectFiles.load(file);
        }

        @Override
        public Result<Path> save(Effect effect, Path file) {
          return EffectFiles.save(effect, file);
        }

        @Override
        public String text(Effect effect) {
          return EffectFiles.format(effect);
        }

        @Override
        public Effect completed(Home home, Effect effect) {
          return effect;
        }

        @Override
        public Effect withPaths(Effect effect, UnaryOperator<String> change) {
          return EffectPaths.map(effect, change);
        }
      };

  Result<T> load(Path file);

  Result<Path> save(T value, Path file);

  /** In its canonical form. */
  String text(T value);

  /** With whatever the editor needs and a file may leave out, such as a place for every node. */
  T completed(Home home, T value);

  /** With the path of each file that it names changed. */
  T withPaths(T value, UnaryOperator<String> change);
}
