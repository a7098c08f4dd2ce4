package dev.noodler.exchange.export;

import dev.noodler.exchange.store.Pen;
import dev.noodler.exchange.store.Piece;
import dev.noodler.exchange.store.Scan;
import dev.noodler.graph.diagnostic.Diagnostic;
import dev.noodler.graph.json.Json;
import java.util.List;

/** The files that a target wrote for one program or asset, and what it said of them. */
record Product(Json.Obj description, List<Piece> pieces, List<Diagnostic> warnings) {
  static Product read(Scan scan) {
    return new Product(scan.json(), scan.list(Piece::read), scan.list(Scan::warning));
  }

  void write(Pen pen) {
    pen.json(description).list(pieces, Piece::write).list(warnings, Pen::warning);
  }
}
