package dev.noodler.ui.canvas;

import dev.noodler.codegen.shader.Placement;
import dev.noodler.codegen.shader.Stage;
import dev.noodler.graph.file.Keywords;
import dev.noodler.graph.model.Node;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a node runs, in a word.
 *
 * @param forced whether the artist chose it
 */
record Badge(Kind kind, boolean forced, String reason) {
  /** The setting of a node that overrides the compiler's choice. */
  static final String SETTING = "stage";

  enum Kind {
    VERTEX(Role.STAGE_VERTEX),
    FRAGMENT(Role.STAGE_FRAGMENT),
    SPLIT(Role.STAGE_SPLIT),
    FOLDED(Role.STAGE_FOLDED),
    UNUSED(Role.STAGE_UNUSED);

    final Role role;

    Kind(Role role) {
      this.role = role;
    }
  }

  /**
   * An override shows even where the compiler has refused it or found no use for it, so that it can
   * be taken back.
   *
   * @param placement null until the node has compiled
   */
  static Optional<Badge> of(Node node, @Nullable Placement placement) {
    Optional<Stage> forced = forced(node);
    if (forced.isPresent()) {
      Stage stage = forced.get();
      String reason =
          placement != null && (placement.stages().isEmpty() || placement.stages().contains(stage))
              ? placement.reason()
              : "It is set to the " + Keywords.of(stage) + " stage.";
      return Optional.of(new Badge(kindOf(stage), true, reason));
    }
    return Optional.ofNullable(placement)
        .map(found -> new Badge(kindOf(found), false, found.reason()));
  }

  static Optional<Stage> forced(Node node) {
    return node.settings().text(SETTING).flatMap(word -> Keywords.parse(Stage.class, word));
  }

  String word() {
    return Keywords.of(kind);
  }

  private static Kind kindOf(Placement placement) {
    return switch (placement.stages().size()) {
      case 0 -> placement.folded() ? Kind.FOLDED : Kind.UNUSED;
      case 1 -> kindOf(placement.stages().iterator().next());
      default -> Kind.SPLIT;
    };
  }

  private static Kind kindOf(Stage stage) {
    return stage == Stage.VERTEX ? Kind.VERTEX : Kind.FRAGMENT;
  }
}
