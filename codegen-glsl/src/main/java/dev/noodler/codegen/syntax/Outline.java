package dev.noodler.codegen.syntax;

import dev.noodler.codegen.grammar.CgLexer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.CommonTokenFactory;
import org.antlr.v4.runtime.Token;

/**
 * Where the declarations of one of Noodler's own sources lie, found without lexing it. Such a
 * source is laid out so that its lines are enough: a declaration starts in the first column, its
 * doc comment is {@code ///} lines right above it, and the only directive is {@code #include}.
 */
public final class Outline {
  private static final String INCLUDE = "#include \"";
  private static final String DOC = "///";

  private final CgSource.Includes includes;
  private final List<Entry> entries = new ArrayList<>();
  private final Set<String> types = new HashSet<>();

  /** One declaration, as text. */
  public final class Entry {
    private final CgSource source;
    private final int line;
    private final int start;
    private final int codeStart;
    private final int nameEnd;
    private int end;

    private Entry(CgSource source, int line, int start, int codeStart) {
      this.source = source;
      this.line = line;
      this.start = start;
      this.codeStart = codeStart;
      this.end = source.text().length();
      int at = codeStart;
      while (!endsName(source.text().charAt(at))) {
        at++;
      }
      this.nameEnd = at;
    }

    public String name() {
      String words = source.text().substring(codeStart, nameEnd).stripTrailing();
      return words.substring(words.lastIndexOf(' ') + 1);
    }

    public boolean isFunction() {
      return source.text().charAt(nameEnd) == '(';
    }

    public boolean isStatic() {
      return source.text().startsWith("static ", codeStart);
    }

    /** Its doc comment, as it is written. */
    public String docs() {
      return source.text().substring(start, codeStart);
    }

    /** Lexes it. Its tokens have the places that they have in the whole file. */
    public Item item() {
      CgLexer lexer =
          Tokens.lexer(new CgSource(source.name(), source.text().substring(start, end)));
      lexer.setLine(line);
      // A token would otherwise cut its text from the source each time that it is asked.
      lexer.setTokenFactory(new CommonTokenFactory(true));
      List<Token> tokens = new ArrayList<>();
      for (Token token : lexer.getAllTokens()) {
        if (Tokens.isCode(token) || token.getType() == CgLexer.DocComment) {
          tokens.add(token);
        }
      }
      return Item.split(tokens, types).get(0);
    }
  }

  private Outline(CgSource.Includes includes) {
    this.includes = includes;
  }

  /** The declarations of a source and of all that it includes, in order. */
  public static List<Entry> of(CgSource source, CgSource.Includes includes) {
    Outline outline = new Outline(includes);
    outline.read(source);
    return List.copyOf(outline.entries);
  }

  private void read(CgSource source) {
    String text = source.text();
    Entry last = null;
    int start = 0;
    int startLine = 1;
    int at = 0;
    for (int line = 1; at < text.length(); line++) {
      int lineEnd = text.indexOf('\n', at);
      int next = lineEnd < 0 ? text.length() : lineEnd + 1;
      char first = text.charAt(at);
      if (first == '#' || Character.isLetter(first)) {
        if (last != null) {
          last.end = start;
        }
        last = first == '#' ? null : add(new Entry(source, startLine, start, at));
        if (text.startsWith(INCLUDE, at)) {
          String path = text.substring(at + INCLUDE.length(), text.lastIndexOf('"', next - 1));
          read(includes.find(source.name(), path).orElseThrow());
        }
      }
      if (first != '/' || !text.startsWith(DOC, at)) {
        start = next;
        startLine = line + 1;
      }
      at = next;
    }
  }

  private Entry add(Entry entry) {
    entries.add(entry);
    if (entry.source.text().startsWith("struct ", entry.codeStart)) {
      types.add(entry.name());
    }
    return entry;
  }

  private static boolean endsName(char next) {
    return next == '(' || next == '=' || next == '[' || next == '{' || next == ';';
  }
}
