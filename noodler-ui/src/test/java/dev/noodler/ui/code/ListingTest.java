package dev.noodler.ui.code;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.codegen.shader.Target;
import dev.noodler.ui.build.LiveBuild;
import dev.noodler.ui.document.Samples;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ListingTest {
  private static final String WAVES =
      """
      'nodes': {
        'uv': {'type': 'uv'},
        'coarse': {'type': 'cos', 'stage': 'vertex', 'inputs': {'x': 'uv.out.x'}},
        'fine': {'type': 'sin', 'inputs': {'x': 'uv.out.y'}},
        'out': {'type': 'unlitOutput', 'inputs': {'color': 'coarse', 'alpha': 'fine'}}
      },
      'state': {'blend': 'alpha'}
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void eachStageOpensAtItsEntryPointAndFindsItsNodesLines(Target target) {
    Shader shader =
        LiveBuild.compile(Samples.open(folder, WAVES).revision().getValue(), target).orElseThrow();

    for (Stage stage : Stage.values()) {
      Listing listing = Listing.of(new CodeView(target, stage), shader);
      boolean vertex = stage == Stage.VERTEX;
      Set<String> node = Set.of(vertex ? "coarse" : "fine");

      assertThat(listing.styled().getText()).isEqualTo(shader.file(stage).text());
      assertThat(listing.lines().get(listing.entryLine()))
          .containsAnyOf("void main()", vertex ? "main_vertex(" : "main_fragment(");
      assertThat(listing.firstLineOf(node).orElseThrow()).isGreaterThan(listing.entryLine());
      assertThat(
              IntStream.range(0, listing.lines().size())
                  .filter(line -> listing.isFrom(line, node))
                  .mapToObj(listing.lines()::get))
          .anyMatch(line -> line.contains(vertex ? "cos(" : "sin("))
          .noneMatch(line -> line.contains(vertex ? "sin(" : "cos("));
    }
  }
}
