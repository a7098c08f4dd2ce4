package dev.noodler.exchange.materialx.document;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Limits;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.AssetPaths;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.file.TextFiles;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a document and all that it includes. Nothing but local files is ever opened. */
public final class Documents {
  /** The minor version of MaterialX 1 that elements are brought up to. */
  static final int CURRENT = 39;

  private static final Pattern VERSION = Pattern.compile("(\\d{1,4})\\.(\\d{1,4}).*");

  private final List<Diagnostic> problems = new ArrayList<>();
  private final Set<Path> seen = new HashSet<>();

  private Documents() {}

  /** The root of a document, with what it includes among its children. */
  public static Result<Element> read(Path file) {
    Documents reader = new Documents();
    Optional<Element> root = reader.load(file, 0);
    root.ifPresent(document -> new OldMaterials(document).rewrite());
    return Result.unlessErrors(reader.problems, root::orElseThrow);
  }

  /** A file that a document names. MaterialX has a search path; the folders round it stand in. */
  public static Optional<Path> find(Element naming, String name) {
    try {
      Path document = Path.of(naming.place().file()).toAbsolutePath();
      return name.startsWith("//") || name.startsWith("\\\\")
          ? Optional.empty()
          : Stream.iterate(document.getParent(), Objects::nonNull, Path::getParent)
              .map(folder -> AssetPaths.resolve(folder, name).normalize())
              .filter(Files::isRegularFile)
              .findFirst();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private Optional<Element> load(Path file, int depth) {
    seen.add(Folders.identity(file));
    Result<Element> parsed = TextFiles.read(file).flatMap(text -> Xml.parse(file.toString(), text));
    problems.addAll(parsed.diagnostics());
    Optional<Element> root = parsed.value().filter(this::isMaterialX);
    root.ifPresent(
        document -> {
          Upgrade.apply(document, version(document));
          dropTwins(document);
          document.children("nodegraph").forEach(this::dropTwins);
          List<Element> includes = document.children("xi:include");
          document.removeIf(child -> child.tag().equals("xi:include"));
          includes.forEach(include -> include(document, include, depth + 1));
        });
    return root;
  }

  private boolean isMaterialX(Element root) {
    boolean is = root.tag().equals("materialx");
    if (!is) {
      problems.add(
          Diagnostic.error(
              root.place(),
              "this is no MaterialX document: it starts with <"
                  + root.tag()
                  + ">, and not <materialx>."));
    }
    return is;
  }

  private int version(Element root) {
    Matcher version = VERSION.matcher(root.get("version"));
    if (!version.matches()) {
      return CURRENT;
    }
    int minor =
        (Integer.parseInt(version.group(1)) - 1) * 10_000 + Integer.parseInt(version.group(2));
    if (minor > CURRENT) {
      problems.add(
          root.warning(
              "version "
                  + root.get("version")
                  + " is newer than Noodler knows, and is read as 1."
                  + CURRENT
                  + "."));
    }
    return minor;
  }

  /** Of two elements of one kind and name, only the first can be connected to. */
  private void dropTwins(Element parent) {
    Set<List<String>> names = new HashSet<>();
    parent.removeIf(
        child -> {
          boolean twin =
              !child.name().isEmpty()
                  && !names.add(List.of(child.isNode() ? "" : child.tag(), child.name()));
          if (twin) {
            problems.add(
                child.warning("an earlier element has this name, so this one is dropped."));
          }
          return twin;
        });
  }

  private void include(Element document, Element include, int depth) {
    String href = include.get("href");
    Optional<Path> file = find(include, href);
    if (file.isEmpty()) {
      problems.add(
          include.warning(
              "the included file \"" + href + "\" is missing, so what it holds is left out."));
    } else if (depth > Limits.FILE_NESTING) {
      problems.add(
          include.error("includes nest deeper than the limit of " + Limits.FILE_NESTING + "."));
    } else if (!seen.contains(Folders.identity(file.get()))) {
      Set<String> names =
          document.children().stream().map(Element::qualifiedName).collect(Collectors.toSet());
      for (Element child : load(file.get(), depth).map(Element::children).orElse(List.of())) {
        if (names.contains(child.qualifiedName())) {
          problems.add(
              child.warning(
                  "the document already has an element of this name, so this one is dropped."));
        } else {
          document.add(child);
        }
      }
    }
  }
}
