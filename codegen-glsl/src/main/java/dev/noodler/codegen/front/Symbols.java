package dev.noodler.codegen.front;

import dev.noodler.codegen.ir.Constant;
import dev.noodler.graph.type.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The types, globals and functions that one source declares. */
final class Symbols {
  /**
   * A global that is no constant. It travels as a hidden parameter of each function that uses it: a
   * {@code static} one is a variable of the node, and a uniform one is a pin.
   */
  record Global(String name, Type type, boolean isStatic, @Nullable Constant initial) {}

  final Map<String, Type> types = new HashMap<>();
  final Map<String, Constant> constants = new HashMap<>();
  final Map<String, Global> globals = new HashMap<>();
  final Map<String, List<CgFunction>> functions = new LinkedHashMap<>();

  /** The functions being lowered, innermost first. */
  final Deque<CgFunction> lowering = new ArrayDeque<>();

  /** The depths at which they call one another, added up. */
  int depth;

  /** Whether a function from another source may bring globals with it. */
  boolean importsGlobals;

  /** Declarations that are parsed when their name is first looked up, on whichever thread. */
  private final Map<String, List<Runnable>> deferred = new HashMap<>();

  void defer(String name, boolean isFunction, Runnable declaration) {
    deferred.computeIfAbsent(name, any -> new ArrayList<>()).add(declaration);
    if (isFunction) {
      // The names are then all there and in order, whatever has been looked up.
      functions.putIfAbsent(name, new ArrayList<>());
    }
  }

  private void settle(String name) {
    List<Runnable> declarations = deferred.remove(name);
    if (declarations != null) {
      declarations.forEach(Runnable::run);
    }
  }

  synchronized @Nullable Type type(String name) {
    settle(name);
    return types.get(name);
  }

  synchronized @Nullable Constant constant(String name) {
    settle(name);
    return constants.get(name);
  }

  boolean declares(String name) {
    return constants.containsKey(name) || globals.containsKey(name);
  }

  synchronized List<CgFunction> overloads(String name) {
    settle(name);
    return functions.getOrDefault(name, List.of());
  }
}
