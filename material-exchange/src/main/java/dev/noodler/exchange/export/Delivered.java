package dev.noodler.exchange.export;

import dev.noodler.effects.file.EffectFiles;
import dev.noodler.exchange.format.Catalog;
import dev.noodler.exchange.store.Pen;
import dev.noodler.exchange.store.Piece;
import dev.noodler.exchange.store.Scan;
import dev.noodler.graph.json.Json;
import dev.noodler.graph.model.RenderState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The entries that an export's folder holds, as the memo keeps them for a later process, which may
 * find their files broken. What many entries share is written once, and then by its number.
 */
final class Delivered {
  private Delivered() {}

  static void write(Pen pen, Map<String, Entry> entries) {
    pen.map(entries, new Writer()::entry);
  }

  static Map<String, Entry> read(Scan scan) {
    return scan.map(new Reader()::entry);
  }

  private static final class Writer {
    private final IdentityHashMap<Product, Integer> products = new IdentityHashMap<>();
    private final IdentityHashMap<Json.Obj, Integer> descriptions = new IdentityHashMap<>();
    private final Map<RenderState, Integer> states = new HashMap<>();

    void entry(Pen pen, Entry entry) {
      pen.list(entry.material().stream().toList(), this::material)
          .list(entry.effect().stream().toList(), this::effect)
          .list(entry.products(), this::product);
    }

    private void material(Pen pen, Catalog.Material material) {
      pen.text(material.name()).text(material.title()).list(material.tags(), Pen::text);
      description(pen.text(material.program().id()), material.program().description());
      if (isNew(pen, states, material.state())) {
        pen.state(material.state());
      }
      pen.map(material.parameters(), Pen::parameter)
          .map(material.constants(), Pen::value)
          .map(material.images(), this::description);
    }

    private void effect(Pen pen, Catalog.Played played) {
      pen.text(played.name())
          .text(EffectFiles.format(played.effect()))
          .map(played.materials(), this::material)
          .map(played.meshes(), this::description);
    }

    private void product(Pen pen, Product product) {
      if (isNew(pen, products, product)) {
        description(pen, product.description());
        pen.list(product.pieces(), Piece::write);
      }
    }

    private void description(Pen pen, Json.Obj description) {
      if (isNew(pen, descriptions, description)) {
        pen.json(description);
      }
    }

    /** Writes an item's number, and says whether the item must follow. */
    private static <T> boolean isNew(Pen pen, Map<T, Integer> numbers, T item) {
      Integer known = numbers.putIfAbsent(item, numbers.size());
      pen.number(known == null ? numbers.size() - 1 : known);
      return known == null;
    }
  }

  private static final class Reader {
    private final List<Product> products = new ArrayList<>();
    private final List<Json.Obj> descriptions = new ArrayList<>();
    private final List<RenderState> states = new ArrayList<>();

    Entry entry(Scan scan) {
      return new Entry(
          scan.list(this::material).stream().findFirst(),
          scan.list(this::effect).stream().findFirst(),
          scan.list(each -> shared(each, products, this::product)));
    }

    private Catalog.Material material(Scan scan) {
      return new Catalog.Material(
          scan.text(),
          scan.text(),
          scan.list(Scan::text),
          new Catalog.Program(scan.text(), description(scan)),
          shared(scan, states, Scan::state),
          scan.map(Scan::parameter),
          scan.map(Scan::value),
          scan.map(this::description));
    }

    private Catalog.Played effect(Scan scan) {
      return new Catalog.Played(
          scan.text(),
          EffectFiles.parse(scan.text()).orElseThrow(),
          scan.map(this::material),
          scan.map(this::description));
    }

    private Product product(Scan scan) {
      return new Product(description(scan), scan.list(Piece::read), List.of());
    }

    private Json.Obj description(Scan scan) {
      return shared(scan, descriptions, Scan::json);
    }

    private static <T> T shared(Scan scan, List<T> known, Function<Scan, T> reader) {
      int number = (int) scan.number();
      if (number == known.size()) {
        known.add(reader.apply(scan));
      }
      return known.get(number);
    }
  }
}
