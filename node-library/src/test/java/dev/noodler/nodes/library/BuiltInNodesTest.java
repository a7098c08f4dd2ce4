package dev.noodler.nodes.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.front.CgFile;
import dev.noodler.codegen.front.CgFunction;
import dev.noodler.codegen.node.CgNode;
import dev.noodler.codegen.node.Primitives;
import dev.noodler.codegen.syntax.CgSource;
import dev.noodler.codegen.syntax.Item;
import dev.noodler.codegen.syntax.Outline;
import dev.noodler.codegen.syntax.Preprocessor;
import dev.noodler.codegen.syntax.Tokens;
import dev.noodler.graph.diagnostic.Diagnostic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds what is read on demand to what the preprocessor and the parser make of the whole source.
 */
class BuiltInNodesTest {
  private static final CgFile WHOLE = BuiltInNodes.parse("all.cg", List.of());

  @Test
  void theWholeSourceIsSound() {
    assertThat(WHOLE.diagnostics()).isEmpty();
  }

  @Test
  void theOutlineHasEveryDeclarationTokenForToken() {
    CgSource all = BuiltInNodes.source("all.cg").orElseThrow();
    CgSource.Includes includes = (from, path) -> BuiltInNodes.source(path);

    assertThat(Outline.of(all, includes).stream().map(entry -> spelling(entry.item())))
        .containsExactlyElementsOf(
            Item.split(Preprocessor.run(all, includes, condition -> true)).stream()
                .map(BuiltInNodesTest::spelling)
                .toList());
  }

  @Test
  void nodesAskedForInAnyOrderOnManyThreadsAreThoseOfTheWholeSource() {
    List<Diagnostic> problems = new ArrayList<>();
    List<CgNode> expected = new ArrayList<>();
    WHOLE.functions().forEach(function -> CgNode.of(function, problems).ifPresent(expected::add));
    Collections.shuffle(expected, new Random(1));
    BuiltInNodes nodes = new BuiltInNodes();

    assertThat(problems).isEmpty();
    assertThat(nodes.names()).hasSize(expected.size() + Primitives.all().size());
    expected.parallelStream()
        .forEach(
            node -> {
              CgNode found = (CgNode) nodes.find(node.signature().name()).orElseThrow();
              assertThat(found.signature()).isEqualTo(node.signature());
              assertThat(found.place()).isEqualTo(node.place());
              assertThat(found.check()).noneMatch(Diagnostic::isError);
            });
  }

  @Test
  void aHelperIsNoNode() {
    BuiltInNodes nodes = new BuiltInNodes();
    CgFunction helper =
        WHOLE.functions().stream().filter(CgFunction::isStatic).findFirst().orElseThrow();

    assertThat(nodes.find(helper.name())).isEmpty();
  }

  private static List<String> spelling(Item item) {
    return Stream.of(item.docs(), item.head(), item.body())
        .flatMap(List::stream)
        .map(token -> Tokens.place(token) + " " + token.getType() + " " + token.getText())
        .toList();
  }
}
