package dev.noodler.review.compare;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.TextFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The earlier state of a library. Close it, since that of a commit is a temporary copy.
 *
 * @param label what the user called it, and for a ref its commit
 */
public record Baseline(Path folder, String label, Optional<Path> temporary)
    implements AutoCloseable {
  private static final int SHORT_ID = 10;

  /** The folder of that name, or else the library as it is at that ref of its repository. */
  public static Result<Baseline> open(String folderOrRef, Path library) {
    return open(folderOrRef, library, "git");
  }

  static Result<Baseline> open(String name, Path library, String program) {
    if (new File(name).isDirectory()) {
      return Result.of(new Baseline(Path.of(name), name, Optional.empty()));
    }
    Git git = new Git(program, library.toAbsolutePath());
    Git.Answer prefix;
    try {
      prefix = git.ask("rev-parse", "--show-prefix");
    } catch (IOException e) {
      return refuse(
          name, "git, which would look for a ref of that name, does not run. Install git.");
    }
    if (!prefix.ok()) {
      return refuse(
          name,
          prefix.err().contains("not a git repository")
              ? library + " is in no git repository. Name a folder that holds the earlier library."
              : "git cannot read the repository: " + prefix.err());
    }
    try {
      Optional<String> commit = commit(git, name);
      return commit.isPresent()
          ? copy(git, name, commit.get(), prefix.line())
          : refuse(
              name,
              "the repository has no branch, tag or commit of that name."
                  + " A shallow clone needs a \"git fetch\" of it first.");
    } catch (IOException e) {
      return refuse(name, "that ref cannot be read: " + TextFiles.reason(e) + ".");
    }
  }

  @Override
  public void close() {
    temporary.ifPresent(Baseline::delete);
  }

  /** No ref starts with a dash, and with one git would read it as an option. */
  private static Optional<String> commit(Git git, String ref) throws IOException {
    if (ref.isEmpty() || ref.startsWith("-")) {
      return Optional.empty();
    }
    return Optional.of(git.ask("rev-parse", "--verify", "--quiet", ref + "^{commit}"))
        .filter(answer -> answer.ok() && answer.line().matches("\\p{XDigit}{40,}"))
        .map(Git.Answer::line);
  }

  private static Result<Baseline> copy(Git git, String ref, String id, String prefix)
      throws IOException {
    Path top = Files.createTempDirectory("noodler-baseline").toAbsolutePath();
    try (Commit commit = new Commit(git, id)) {
      Path folder = top.resolve(prefix);
      List<Diagnostic> warnings = new ArrayList<>();
      for (String path : Extraction.copy(commit, top, folder)) {
        warnings.add(
            warning(
                ref,
                path
                    + " is a submodule, or a link out of the repository, so the baseline lacks it."
                    + " To compare it too, check the ref out into a folder and name that."));
      }
      if (!Files.isDirectory(folder)) {
        warnings.add(warning(ref, "there is no " + prefix + " in it, so every material is new."));
        Files.createDirectories(folder);
      }
      String brief = id.substring(0, SHORT_ID);
      String label = id.startsWith(ref) ? brief : ref + " (" + brief + ")";
      return Result.unlessErrors(warnings, () -> new Baseline(folder, label, Optional.of(top)));
    } catch (IOException e) {
      delete(top);
      throw e;
    }
  }

  private static void delete(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    } catch (IOException e) {
      // What stays is in the system's temporary folder, and spoils nothing.
    }
  }

  private static Diagnostic warning(String ref, String message) {
    return Diagnostic.warning(new Place.InFile("--baseline " + ref), message);
  }

  private static Result<Baseline> refuse(String name, String why) {
    return Result.failure(
        Diagnostic.error(
            new Place.InFile("--baseline " + name), "there is no such folder, and " + why));
  }
}
