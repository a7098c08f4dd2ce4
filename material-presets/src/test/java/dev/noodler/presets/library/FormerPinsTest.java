package dev.noodler.presets.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.noodler.graph.check.Renames;
import dev.noodler.graph.edit.Edits;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.signature.FormerPins;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A material that is never opened or saved, while its subgraph's pins change. */
class FormerPinsTest {
  @TempDir Path folder;

  private Bench bench;
  private Path subgraph;
  private Path material;

  @BeforeEach
  void writeFiles() {
    bench = new Bench(folder);
    subgraph =
        bench.graph(
            "nodes/pair.noodle",
            "",
            """
            'x': {'type': 'subgraphInput', 'pinType': 'float', 'inputs': {'default': 1}},
            'twice': {'type': 'multiply', 'inputs': {'a': 'x', 'b': 2}},
            'out': {'type': 'subgraphOutput', 'inputs': {'value': 'twice'}},
            'same': {'type': 'subgraphOutput', 'inputs': {'value': 'x'}}""");
    material =
        bench.graph(
            "m.noodle",
            "",
            """
            'p': {'type': 'pair', 'inputs': {'x': 3}},
            'both': {'type': 'add', 'inputs': {'a': 'p', 'b': 'p.same'}},"""
                + Bench.output("both"));
  }

  private void edit(UnaryOperator<Graph> change) {
    GraphFiles.save(change.apply(GraphFiles.load(subgraph).orElseThrow()), subgraph).orElseThrow();
  }

  private void rename(String id, String name) {
    edit(graph -> Edits.rename(graph, id, name).orElseThrow());
  }

  @Test
  void wiresAndValuesFollowAnyRunOfRenames() {
    rename("x", "height");
    rename("height", "depth");
    rename("out", "zoomed");
    edit(graph -> Edits.change(graph, "same", pin -> pin.withSetting("name", "alike")));

    assertThat(bench.messages(bench.compile(material))).isEmpty();
    assertThat(Bench.color(bench.compile(material))).containsOnly(3 * 2 + 3);
    Graph followed =
        Renames.follow(
                GraphFiles.load(material).orElseThrow(), MaterialLibrary.of(material).nodes())
            .orElseThrow();
    assertThat(followed.node("p").orElseThrow().inputs()).containsOnlyKeys("depth");
    assertThat(followed.node("both").orElseThrow().wires())
        .containsExactly(Wire.parse("p.zoomed"), Wire.parse("p.alike"));
  }

  @Test
  void aNameThatComesBackIsThePinsOwnAgain() {
    rename("x", "height");
    rename("height", "x");

    assertThat(FormerPins.of(GraphFiles.load(subgraph).orElseThrow()).inputs())
        .containsOnly(entry("height", "x"));
    assertThat(Bench.color(bench.compile(material))).containsOnly(9);
  }

  @Test
  void aDeletedOutputsReaderTakesItsDefaultAndIsWarnedOf() {
    rename("same", "alike");
    edit(graph -> Edits.remove(graph, Set.of("alike")));

    assertThat(Bench.color(bench.compile(material))).containsOnly(6);
    assertThat(bench.messages(bench.compile(material)))
        .singleElement()
        .asString()
        .startsWith("m.noodle: both.b: warning: was wired to the output \"same\"");
  }

  @Test
  void aDeletedInputIsPassedOverButAMisspeltOneIsStillAnError() {
    edit(graph -> Edits.remove(graph, Set.of("x")));

    assertThat(bench.messages(bench.compile(material))).isEmpty();
    assertThat(
            bench.messages(
                bench.build("", "'p': {'type': 'pair', 'inputs': {'y': 3}}," + Bench.output("p"))))
        .singleElement()
        .asString()
        .contains("has no input \"y\"");
  }
}
