package dev.noodler.presets.library;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** The libraries of many files, each opened once. It is for one thread. */
public final class Libraries {
  private final Map<Path, MaterialLibrary> byRoot = new HashMap<>();

  /** The library that a file or folder belongs to, as it was when first asked for. */
  public MaterialLibrary of(Path fileOrFolder) {
    return byRoot.computeIfAbsent(MaterialLibrary.rootOf(fileOrFolder), MaterialLibrary::of);
  }

  /** Lets each be read again. */
  public void forget() {
    byRoot.clear();
  }
}
