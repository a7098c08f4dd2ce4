package dev.noodler.exchange.materialx.translate;

import dev.noodler.exchange.materialx.document.Element;

/** A node or a port in one scope. It has one value, however many others read it. */
record Cell(Scope scope, Element element) {
  Cell beside(Element other) {
    return new Cell(scope, other);
  }
}
