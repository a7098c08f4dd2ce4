package dev.noodler.ui.document;

import dev.noodler.effects.file.EffectFiles;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.GraphFiles;
import dev.noodler.graph.model.Graph;
import java.nio.file.Path;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignG;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;

/** What a file of a library is. */
public enum FileKind {
  MATERIAL,
  INSTANCE,
  SUBGRAPH,
  EFFECT,
  CG,
  IMAGE;

  public static boolean isCg(Path file) {
    return Folders.hasExtension(file, ".cg") || Folders.hasExtension(file, ".cginc");
  }

  public static boolean isEffect(Path file) {
    return Folders.hasExtension(file, EffectFiles.EXTENSION);
  }

  /** That of a new file of this kind. */
  public String extension() {
    return switch (this) {
      case MATERIAL, INSTANCE, SUBGRAPH -> GraphFiles.EXTENSION;
      case EFFECT -> EffectFiles.EXTENSION;
      case CG -> ".cg";
      case IMAGE -> ".png";
    };
  }

  public static FileKind of(Home home, Graph graph) {
    return of(home.library().isNodeFile(home.file()), graph);
  }

  public static FileKind of(boolean amongNodes, Graph graph) {
    if (graph.instance() != null) {
      return INSTANCE;
    }
    return amongNodes ? SUBGRAPH : MATERIAL;
  }

  public Ikon icon() {
    return switch (this) {
      case MATERIAL -> MaterialDesignP.PALETTE_OUTLINE;
      case INSTANCE -> MaterialDesignT.TUNE_VARIANT;
      case SUBGRAPH -> MaterialDesignG.GRAPH_OUTLINE;
      case EFFECT -> MaterialDesignC.CREATION;
      case CG -> MaterialDesignC.CODE_BRACES;
      case IMAGE -> MaterialDesignI.IMAGE_OUTLINE;
    };
  }
}
