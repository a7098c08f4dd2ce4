package dev.noodler.graph.edit;

import static java.util.stream.Collectors.joining;

import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.ImageFormat;
import dev.noodler.graph.model.Literal;
import dev.noodler.graph.model.Node;
import dev.noodler.graph.model.Parameter;
import dev.noodler.graph.model.Position;
import dev.noodler.graph.model.Sampling;
import dev.noodler.graph.model.Wire;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;

/** Makes the nodes that sample an image, by what its file's name says that it holds. */
public final class ImageClips {

  private static final Pattern WORD_BREAK =
      Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\p{N})");

  private static final Pattern FILLER = Pattern.compile("\\d+k?|map|gl|dx");

  /** What a word of the name can say. */
  private enum Content {
    COLOR("albedo basecolor color colour col diffuse diff emissive emission", "c d bc e"),
    NORMAL("normal normals normalmap normalgl normaldx nrm nrml nor norm", "n"),
    DATA(
        "roughness gloss glossiness smoothness metallic metalness ao occlusion height "
            + "displacement disp bump mask opacity alpha orm arm rma mra flow curvature thickness",
        "r m h rough metal");

    private final String words;

    /** These count only at the end: in {@code T_Rock_N}, but not in {@code rough_plaster}. */
    private final String endings;

    Content(String words, String endings) {
      this.words = " " + words + " ";
      this.endings = " " + endings + " ";
    }

    boolean isNamedBy(String word, boolean last) {
      return words.contains(" " + word + " ") || (last && endings.contains(" " + word + " "));
    }
  }

  /** Canvas units from one node to the next. */
  private static final int COLUMN = 200;

  private ImageClips() {}

  /** Whether a file's name is that of an image that can be a texture. */
  public static boolean isImage(String fileName) {
    return ImageFormat.ofName(fileName).isPresent();
  }

  /**
   * A clip that samples an image. Data is declared linear, and a normal map is also unpacked.
   *
   * @param graph where it will go; a parameter there that has the same image is used again
   * @param path as the graph's file would write it
   */
  public static Graph sampling(Graph graph, String path, RandomGenerator random) {
    List<String> words = words(path);
    Content content = content(words);
    Map.Entry<String, Parameter> image =
        graph.parameters().entrySet().stream()
            .filter(
                each -> each.getValue() instanceof Parameter.Texture own && own.path().equals(path))
            .findFirst()
            .orElseGet(() -> Map.entry(name(words), texture(path, content)));

    String source = Edits.freshId(graph, image.getKey(), random);
    Graph clip = Graph.EMPTY.withParameter(image.getKey(), image.getValue());
    clip = Edits.add(clip, source, Node.parameter(image.getKey()), new Position(0, 0));
    String sample = Edits.freshId(clip, "texture", random);
    clip =
        Edits.add(
            clip,
            sample,
            Node.of("texture").withInput("texture", new Wire(source, "", "")),
            new Position(COLUMN, 0));
    if (content != Content.NORMAL) {
      return clip;
    }
    Node unpack = Node.of("unpackNormal").withInput("color", new Wire(sample, "rgb", ""));
    boolean greenDown = words.stream().anyMatch(Set.of("dx", "directx", "normaldx")::contains);
    return Edits.add(
        clip,
        Edits.freshId(clip, unpack.type(), random),
        greenDown ? unpack.withInput("green", Literal.of(1)) : unpack,
        new Position(2 * COLUMN, 0));
  }

  /**
   * A texture with another image. Its first is declared linear if the name says that it is data.
   */
  public static Parameter.Texture withImage(Parameter.Texture texture, String path) {
    Sampling old = texture.sampling();
    return texture.path().isEmpty() && content(words(path)) != Content.COLOR
        ? texture
            .withPath(path)
            .withSampling(new Sampling(Sampling.ColorSpace.LINEAR, old.wrap(), old.filter()))
        : texture.withPath(path);
  }

  private static List<String> words(String path) {
    String file = path.substring(path.lastIndexOf('/') + 1);
    return WORD_BREAK
        .splitAsStream(file.substring(0, Math.max(0, file.lastIndexOf('.'))))
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }

  /** The last telling word decides, so that {@code rough_plaster_albedo} is a colour. */
  private static Content content(List<String> all) {
    List<String> words = all.stream().filter(word -> !FILLER.matcher(word).matches()).toList();
    for (int i = words.size() - 1; i >= 0; i--) {
      for (Content content : Content.values()) {
        if (content.isNamedBy(words.get(i), i == words.size() - 1)) {
          return content;
        }
      }
    }
    return Content.COLOR;
  }

  private static Parameter texture(String path, Content content) {
    Sampling usual = Sampling.DEFAULT;
    return Parameter.Texture.of(
        path,
        content == Content.COLOR
            ? usual
            : new Sampling(Sampling.ColorSpace.LINEAR, usual.wrap(), usual.filter()));
  }

  private static String name(List<String> words) {
    return words.isEmpty()
        ? "image"
        : words.get(0)
            + words.stream()
                .skip(1)
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(joining());
  }
}
