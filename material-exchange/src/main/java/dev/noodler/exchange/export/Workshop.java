package dev.noodler.exchange.export;

import static java.util.stream.Collectors.joining;

import dev.noodler.exchange.format.Asset;
import dev.noodler.exchange.format.Output;
import dev.noodler.exchange.store.Contents;
import dev.noodler.exchange.store.Digests;
import dev.noodler.exchange.store.Piece;
import dev.noodler.exchange.store.Staging;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.Folders;
import dev.noodler.graph.json.Json;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Where a target's files are made.
 *
 * @param made whether a file needs no making
 */
record Workshop(Predicate<Piece> made, Staging staging, Contents contents) {
  /** 64 bits: a million files have one chance in 37 million of a clash. */
  static final int DIGITS = 16;

  private static final int LONGEST_STEM = 48;
  private static final Pattern UNSAFE = Pattern.compile("[^a-z0-9_-]+");

  /** Whether all that was once made is still to be had. */
  boolean has(Product product) {
    return product.pieces().stream().allMatch(made);
  }

  /** Lets a target write. Its problems are put down to a file. */
  Result<Product> make(Path file, Function<Output, Result<Json.Obj>> work) {
    Set<Piece> pieces = new LinkedHashSet<>();
    Result<Json.Obj> described =
        work.apply(
                new Output() {
                  @Override
                  public String add(String folder, String stem, String extension, byte[] content) {
                    String digest = Digests.of(content);
                    Piece piece = stage(path(folder, stem, digest, extension), digest, content);
                    pieces.add(piece);
                    return piece.path();
                  }

                  @Override
                  public String copy(String folder, Asset asset) {
                    Path original = asset.file();
                    String digest = contents.digest(original);
                    String stem = Folders.stem(original);
                    String extension =
                        safe(String.valueOf(original.getFileName()).substring(stem.length()));
                    Piece piece =
                        new Piece(
                            path(folder, stem, digest, extension),
                            digest,
                            original.toFile().length());
                    if (!made.test(piece)) {
                      staging.add(piece, original);
                    }
                    pieces.add(piece);
                    return piece.path();
                  }
                })
            .in(file);
    List<Diagnostic> problems = described.diagnostics().stream().distinct().toList();
    return described.isOk()
        ? Result.of(new Product(described.orElseThrow(), List.copyOf(pieces), problems))
        : Result.failure(problems);
  }

  Piece stage(String path, String digest, byte[] content) {
    Piece piece = new Piece(path, digest, content.length);
    if (!made.test(piece)) {
      staging.add(piece, content);
    }
    return piece;
  }

  private static String path(String folder, String stem, String digest, String extension) {
    String start = safe(stem);
    return folder
        + "/"
        + (start.isEmpty() ? "" : start + "-")
        + digest.substring(0, DIGITS)
        + "."
        + extension;
  }

  /** What every file system, URL and asset loader takes as it is. */
  private static String safe(String name) {
    String plain =
        UNSAFE
            .splitAsStream(name.toLowerCase(Locale.ROOT))
            .filter(part -> !part.isEmpty())
            .collect(joining("-"));
    return plain.substring(0, Math.min(plain.length(), LONGEST_STEM));
  }
}
