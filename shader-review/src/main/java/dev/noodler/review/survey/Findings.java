package dev.noodler.review.survey;

import dev.noodler.codegen.cost.Chip;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Parameter;
import dev.noodler.review.measure.Figures;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * All that a survey needs of a material, so that one from the cache need not even be parsed.
 *
 * @param textures their paths from the material, which must still lead to files
 * @param types of its nodes, by id
 */
record Findings(
    Figures figures, List<String> tags, List<String> textures, Map<String, String> types) {
  static Findings of(Figures figures, Graph graph) {
    Map<String, String> types = new HashMap<>();
    graph.nodes().forEach((id, node) -> types.put(id, node.type()));
    List<String> textures = new ArrayList<>();
    for (Parameter parameter : graph.parameters().values()) {
      if (parameter instanceof Parameter.Texture texture && !texture.path().isEmpty()) {
        textures.add(texture.path());
      }
    }
    return new Findings(figures, graph.tags(), textures, types);
  }

  static Findings read(DataInput in, Chip chip) throws IOException {
    Figures figures = FiguresFormat.read(in, chip);
    List<String> tags = texts(in);
    List<String> textures = texts(in);
    Map<String, String> types = new HashMap<>();
    for (String id : texts(in)) {
      types.put(id, in.readUTF());
    }
    return new Findings(figures, tags, textures, types);
  }

  void write(DataOutput out) throws IOException {
    FiguresFormat.write(out, figures);
    write(out, tags);
    write(out, textures);
    write(out, types.keySet());
    for (String type : types.values()) {
      out.writeUTF(type);
    }
  }

  private static void write(DataOutput out, Collection<String> texts) throws IOException {
    out.writeInt(texts.size());
    for (String text : texts) {
      out.writeUTF(text);
    }
  }

  private static List<String> texts(DataInput in) throws IOException {
    List<String> texts = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      texts.add(in.readUTF());
    }
    return texts;
  }
}
