package dev.noodler.codegen.cost;

import org.jspecify.annotations.Nullable;

/**
 * Where an instruction stands.
 *
 * @param node the path of the node that is to blame, or an empty string
 * @param copy null in the stage's entry point
 */
record Site(String node, Block block, @Nullable Copy copy) {
  /** One call of a function, written out. It is itself only. */
  static final class Copy {
    final String function;
    final Site caller;

    Copy(String function, Site caller) {
      this.function = function;
      this.caller = caller;
    }
  }

  static Site outermost() {
    return new Site("", Block.outermost(), null);
  }

  Site of(String otherNode) {
    return new Site(otherNode, block, copy);
  }

  Site in(Block inner) {
    return new Site(node, inner, copy);
  }

  Site calling(String function) {
    return new Site(node, block, new Copy(function, this));
  }

  String function() {
    return copy == null ? "" : copy.function;
  }
}
