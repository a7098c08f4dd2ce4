package dev.noodler.exchange.store;

import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.diagnostic.Place;
import dev.noodler.graph.diagnostic.Result;
import dev.noodler.graph.file.TextFiles;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Work that other processes did for an export. A part is a zip file that holds the names of some
 * materials, the {@link Memo} of their run, and the files that it made. A merge checks all of it as
 * it would its own memo, so a stale part costs time and never changes the result.
 */
public final class Parts {
  /** Its target, names and edition come first in every release, so that any can read those. */
  private static final String HEAD = "noodler-part";

  private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final SortedSet<String> names = new TreeSet<>();
  private final Map<String, Path> holders = new HashMap<>();
  private final List<Path> foreign = new ArrayList<>();

  private Parts() {}

  /** The bytes of a part, which depend on neither the time nor the order of the work. */
  public static byte[] pack(
      String target, List<String> names, Memo memo, Collection<Piece> pieces, Staging staging)
      throws IOException {
    SortedMap<String, Piece> distinct = new TreeMap<>();
    pieces.forEach(piece -> distinct.put(piece.digest(), piece));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      add(
          zip,
          HEAD,
          Sealed.bytes(
              pen ->
                  pen.text(target)
                      .list(names, Pen::text)
                      .text(Edition.DIGEST)
                      .map(memo.findings(), Pen::block)));
      for (Piece piece : distinct.values()) {
        add(zip, piece.digest(), Files.readAllBytes(staging.fileOf(piece)));
      }
    }
    return bytes.toByteArray();
  }

  /** Reads parts, and lends their findings to a memo for one run. */
  public static Result<Parts> open(List<Path> files, String target, Memo memo) {
    Parts parts = new Parts();
    List<Diagnostic> problems = new ArrayList<>();
    for (Path file : files) {
      parts
          .read(file, target, memo)
          .ifPresent(fault -> problems.add(Diagnostic.error(file, fault)));
    }
    if (!parts.foreign.isEmpty()) {
      int more = parts.foreign.size() - 1;
      problems.add(
          Diagnostic.warning(
              new Place.InFile(parts.foreign.get(0).toString()),
              "another build of Noodler made this part"
                  + (more == 0 ? "" : " and " + more + " more")
                  + ", so the merge does that work again. Make the parts anew to save the time."));
    }
    return Result.unlessErrors(problems, () -> parts);
  }

  /** The paths of their materials and effects from the library's root, sorted. */
  public List<String> names() {
    return List.copyOf(names);
  }

  /** Stages a file from the part that holds it, if one does. Any thread may call it. */
  public boolean supply(Piece piece, Staging staging) {
    Path holder = holders.get(piece.digest());
    if (holder == null) {
      return false;
    }
    try (ZipFile zip = new ZipFile(holder.toFile())) {
      byte[] content = content(zip, piece.digest());
      if (!Digests.of(content).equals(piece.digest())) {
        return false;
      }
      staging.add(piece, content);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** Gives what is wrong with the file, if anything. */
  private Optional<String> read(Path file, String target, Memo memo) {
    if (!Files.isRegularFile(file)) {
      return Optional.of("there is no such part. Make it with --part.");
    }
    try (ZipFile zip = new ZipFile(file.toFile())) {
      Scan head = Sealed.open(content(zip, HEAD)).orElseThrow(ZipException::new);
      String madeFor = head.text();
      if (!madeFor.equals(target)) {
        return Optional.of("this part is for the target " + madeFor + ", not " + target + ".");
      }
      names.addAll(head.list(Scan::text));
      if (head.text().equals(Edition.DIGEST)) {
        memo.borrow(head.map(Scan::block));
        zip.stream().forEach(entry -> holders.put(entry.getName(), file));
      } else {
        foreign.add(file);
      }
      return Optional.empty();
    } catch (ZipException | EOFException e) {
      return Optional.of("this is no part of an export, or it is damaged. Make it with --part.");
    } catch (IOException e) {
      return Optional.of("cannot be read: " + TextFiles.reason(e) + ".");
    }
  }

  private static byte[] content(ZipFile zip, String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new ZipException(name);
    }
    try (InputStream in = zip.getInputStream(entry)) {
      return in.readAllBytes();
    }
  }

  private static void add(ZipOutputStream zip, String name, byte[] content) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(DATE);
    zip.putNextEntry(entry);
    zip.write(content);
  }
}
