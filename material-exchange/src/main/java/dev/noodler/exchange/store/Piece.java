package dev.noodler.exchange.store;

/**
 * One file of an export.
 *
 * @param path from the export's folder, with {@code /} between names
 */
public record Piece(String path, String digest, long size) {
  public static Piece read(Scan scan) {
    return new Piece(scan.text(), scan.text(), scan.number());
  }

  public static void write(Pen pen, Piece piece) {
    pen.text(piece.path).text(piece.digest).number(piece.size);
  }
}
