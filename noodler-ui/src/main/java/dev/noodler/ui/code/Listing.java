package dev.noodler.ui.code;

import static java.util.stream.Collectors.joining;

import dev.noodler.codegen.front.CgHighlighter;
import dev.noodler.codegen.shader.Shader;
import dev.noodler.codegen.shader.ShaderText;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.Keywords;
import dev.noodler.ui.build.Compiled;
import dev.noodler.ui.build.LiveBuild;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.fxmisc.richtext.model.ReadOnlyStyledDocument;
import org.fxmisc.richtext.model.ReadOnlyStyledDocumentBuilder;
import org.fxmisc.richtext.model.SegmentOps;
import org.fxmisc.richtext.model.StyledSegment;

/**
 * A generated text, highlighted and indexed off the UI thread. Lines count from 0.
 *
 * @param entryLine where the stage's entry point begins, which reads like the graph
 * @param elsewhere the nodes that have lines in the other stage
 */
record Listing(
    CodeView view,
    ShaderText source,
    List<String> lines,
    ReadOnlyStyledDocument<Collection<String>, String, Collection<String>> styled,
    int entryLine,
    Map<String, List<Integer>> linesByNode,
    Set<String> elsewhere) {
  static final Listing EMPTY = ofWords(CodeView.FIRST, "");

  /** A view's text, or the reasons why its language has none. It may have to compile. */
  static Listing of(CodeView view, Compiled compiled) {
    Result<Shader> shader =
        view.target() == compiled.shader().target()
            ? Result.of(compiled.shader())
            : LiveBuild.compile(compiled.revision(), view.target());
    String reasons = shader.diagnostics().stream().map(each -> "// " + each).collect(joining("\n"));
    return shader.value().map(found -> of(view, found)).orElseGet(() -> ofWords(view, reasons));
  }

  static Listing of(CodeView view, Shader shader) {
    return of(
        view,
        shader.file(view.stage()),
        Set.copyOf(shader.file(view.otherStage().stage()).lineNodes()));
  }

  private static Listing of(CodeView view, ShaderText source, Set<String> elsewhere) {
    List<String> lines = List.of(source.text().split("\n", -1));
    Map<String, List<Integer>> byNode = new HashMap<>();
    for (int line = 0; line < source.lineNodes().size(); line++) {
      byNode.computeIfAbsent(source.lineNodes().get(line), id -> new ArrayList<>()).add(line);
    }
    return new Listing(
        view,
        source,
        lines,
        highlight(source.text(), lines),
        entryLine(view, lines),
        byNode,
        elsewhere);
  }

  private static Listing ofWords(CodeView view, String words) {
    return of(view, new ShaderText("", words, List.of()), Set.of());
  }

  /** Whether a line came from one of some nodes. */
  boolean isFrom(int line, Set<String> nodes) {
    return source.nodeAt(line + 1).filter(nodes::contains).isPresent();
  }

  /** The first line of some nodes in the entry point, or failing that anywhere. */
  OptionalInt firstLineOf(Set<String> nodes) {
    List<Integer> all =
        nodes.stream().flatMap(id -> linesByNode.getOrDefault(id, List.of()).stream()).toList();
    OptionalInt inEntry =
        all.stream().mapToInt(line -> line).filter(line -> line >= entryLine).min();
    return inEntry.isPresent() ? inEntry : all.stream().mapToInt(line -> line).min();
  }

  private static int entryLine(CodeView view, List<String> lines) {
    String named = " main_" + Keywords.of(view.stage()) + "(";
    return IntStream.range(0, lines.size())
        .filter(i -> lines.get(i).startsWith("void main(") || lines.get(i).contains(named))
        .max()
        .orElse(0);
  }

  private static ReadOnlyStyledDocument<Collection<String>, String, Collection<String>> highlight(
      String text, List<String> lines) {
    ReadOnlyStyledDocumentBuilder<Collection<String>, String, Collection<String>> document =
        new ReadOnlyStyledDocumentBuilder<>(SegmentOps.styledTextOps(), List.of(), lines.size());
    List<CgHighlighter.Span> spans = CgHighlighter.spans(text);
    int next = 0;
    int at = 0;
    for (String line : lines) {
      int end = at + line.length();
      List<StyledSegment<String, Collection<String>>> pieces = new ArrayList<>();
      do {
        while (next < spans.size() && spans.get(next).end() <= at) {
          next++;
        }
        CgHighlighter.Span span = next < spans.size() ? spans.get(next) : null;
        int stop = end;
        List<String> style = List.of();
        if (span != null) {
          boolean inside = span.start() <= at;
          stop = Math.min(end, inside ? span.end() : span.start());
          style = inside ? List.of(Keywords.of(span.kind())) : style;
        }
        pieces.add(new StyledSegment<>(text.substring(at, stop), style));
        at = stop;
      } while (at < end);
      document.addParagraph(pieces);
      at++;
    }
    return document.build();
  }
}
