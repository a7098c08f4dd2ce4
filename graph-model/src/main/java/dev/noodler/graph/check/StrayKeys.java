package dev.noodler.graph.check;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Spelling;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.signature.NodeType;
import dev.noodler.graph.signature.Signature;
import java.util.List;
import java.util.Set;

/** Points out the keys of a node that were surely meant to do something, and do nothing. */
final class StrayKeys {
  /** Any node may have it, and a library's node may have an input of that name too. */
  private static final String STAGE = "stage";

  private StrayKeys() {}

  /** Warns of a slip for one of the type's settings, and of an input outside {@code "inputs"}. */
  static void report(
      String id, Node node, NodeType type, Signature signature, List<Diagnostic> problems) {
    Set<String> keys = node.settings().members().keySet();
    for (String key : keys) {
      if (key.equals(STAGE) || type.settingKeys().contains(key)) {
        continue;
      }
      String hint =
          signature.inputIndex(key) >= 0
              ? " Move it into \"inputs\"."
              : Spelling.hint(
                  key, type.settingKeys().stream().filter(each -> !keys.contains(each)).toList());
      if (!hint.isEmpty()) {
        problems.add(
            Diagnostic.warning(
                Place.node(id), "the key \"" + key + "\" has no effect here." + hint));
      }
    }
  }
}
