package dev.noodler.exchange.source;

import dev.noodler.exchange.store.Pen;
import dev.noodler.exchange.store.Scan;
import dev.noodler.graph.diagnostic.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * What one file gives an export.
 *
 * @param outlines one for a material, and one for each emitter of an effect that draws something
 * @param effect an effect's canonical text; empty for a material
 * @param meshes by emitter, the files of an effect's meshes
 * @param files by path, the digests of the file, its materials and their ancestors, and its meshes
 *     with their buffers
 * @param nodes what each of its materials needs of a library's nodes
 */
public record Sheet(
    Path file,
    List<Outline> outlines,
    String effect,
    Map<String, Path> meshes,
    Map<String, String> files,
    List<Nodes> nodes,
    List<Diagnostic> warnings) {

  /**
   * Node types, with a digest of what they meant.
   *
   * @param source the file that holds the nodes, whose library defines them
   */
  public record Nodes(Path source, Set<String> types, String digest) {}

  static Sheet read(Scan scan) {
    return new Sheet(
        scan.path(),
        scan.list(Outline::read),
        scan.text(),
        scan.map(Scan::path),
        scan.map(Scan::text),
        scan.list(each -> new Nodes(each.path(), Set.copyOf(each.list(Scan::text)), each.text())),
        scan.list(Scan::warning));
  }

  void write(Pen pen) {
    pen.path(file)
        .list(outlines, Outline::write)
        .text(effect)
        .map(meshes, Pen::path)
        .map(files, Pen::text)
        .list(
            nodes,
            (out, each) ->
                out.path(each.source).list(new TreeSet<>(each.types), Pen::text).text(each.digest))
        .list(warnings, Pen::warning);
  }
}
