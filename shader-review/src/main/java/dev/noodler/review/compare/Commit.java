package dev.noodler.review.compare;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.noodler.graph.file.AssetPaths;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files of a commit, read from git's objects, so that no filter or hook runs. */
final class Commit implements AutoCloseable {
  private static final int LARGEST_POINTER = 1024;
  private static final Pattern LFS_POINTER =
      Pattern.compile("version \\S+git-lfs\\S+\noid sha256:((\\w\\w)(\\w\\w)\\w{60})\n");

  /** A file, a link or a submodule, by its path from the top of the repository. */
  record Item(String path, String mode, String object) {
    boolean isLink() {
      return mode.equals("120000");
    }

    boolean isSubmodule() {
      return mode.equals("160000");
    }
  }

  private final NavigableMap<String, Item> items = new TreeMap<>();

  /** The paths of all items and folders, by their {@link AssetPaths#folded} form. */
  private final Map<String, Set<String>> spellings = new HashMap<>();

  private final Path largeFiles;
  private final Process reader;

  Commit(Git git, String id) throws IOException {
    Git.Answer listing = git.ask("ls-tree", "-r", "-z", "--full-tree", id);
    if (!listing.ok()) {
      throw new IOException(listing.err());
    }
    for (String row : listing.out().split("\0", -1)) {
      String[] fields = row.split("[ \t]", 4);
      if (fields.length == 4) {
        items.put(fields[3], new Item(fields[3], fields[0], fields[2]));
        addSpellings(fields[3]);
      }
    }
    largeFiles =
        git.folder().resolve(git.ask("rev-parse", "--git-common-dir").line()).resolve("lfs");
    reader =
        git.command("cat-file", "--batch").redirectError(ProcessBuilder.Redirect.DISCARD).start();
  }

  /** The item at a path, or all that are below it. The empty path is the top. */
  List<Item> at(String path) {
    Optional<Item> exact = Optional.ofNullable(items.get(path));
    // '0' is the character after '/'.
    return exact
        .map(List::of)
        .orElseGet(
            () ->
                List.copyOf(
                    (path.isEmpty() ? items : items.subMap(path + "/", path + "0")).values()));
  }

  /** The paths of the items or folders that a path may mean: itself, or else it in other cases. */
  List<String> spellings(String path) {
    Set<String> alike = spellings.getOrDefault(AssetPaths.folded(path), Set.of());
    return path.isEmpty() || alike.contains(path) ? List.of(path) : List.copyOf(alike);
  }

  private void addSpellings(String path) {
    String each = path;
    while (!each.isEmpty()
        && spellings.computeIfAbsent(AssetPaths.folded(each), key -> new TreeSet<>()).add(each)) {
      each = each.substring(0, Math.max(0, each.lastIndexOf('/')));
    }
  }

  /** What an item holds. For Git LFS that is the real file, if it has been fetched. */
  byte[] read(Item item) throws IOException {
    reader.getOutputStream().write((item.object() + "\n").getBytes(UTF_8));
    reader.getOutputStream().flush();
    InputStream in = reader.getInputStream();
    String[] head = line(in).split(" ", -1);
    if (head.length != 3 || Long.parseLong(head[2]) >= Integer.MAX_VALUE) {
      throw new IOException("git cannot give " + item.path());
    }
    byte[] bytes = in.readNBytes(Integer.parseInt(head[2]));
    in.skipNBytes(1);
    Optional<Path> large = bytes.length < LARGEST_POINTER ? largeFile(bytes) : Optional.empty();
    return large.isPresent() ? Files.readAllBytes(large.get()) : bytes;
  }

  @Override
  public void close() {
    reader.destroy();
  }

  private Optional<Path> largeFile(byte[] pointer) {
    Matcher oid = LFS_POINTER.matcher(new String(pointer, ISO_8859_1));
    return oid.lookingAt()
        ? Optional.of(Path.of("objects", oid.group(2), oid.group(3), oid.group(1)))
            .map(largeFiles::resolve)
            .filter(Files::isRegularFile)
        : Optional.empty();
  }

  private static String line(InputStream in) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next = in.read(); next >= 0 && next != '\n'; next = in.read()) {
      line.write(next);
    }
    return line.toString(UTF_8);
  }
}
