package dev.noodler.ui.build;

import dev.noodler.codegen.compile.Tunable;
import dev.noodler.codegen.lower.Room;
import dev.noodler.codegen.lower.Showing;
import dev.noodler.graph.model.Graph;
import dev.noodler.graph.model.Wire;
import dev.noodler.graph.type.Type;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.document.Revision;
import dev.noodler.ui.probe.Probe;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The shaders that the viewport draws for a document. A change of values compiles none of them. */
public final class Previews {
  /** Beyond this many uniforms, setting them would cost a frame more than it is worth. */
  private static final int MOST_UNIFORMS = 1024;

  private final Document document;
  private final Probe probe;
  private final ObjectProperty<Optional<Subject>> subject =
      new SimpleObjectProperty<>(Optional.empty());
  private final LatestOnly<Optional<Subject>> instances;
  private final LatestOnly<Optional<Subject>> savedGraphs;
  private final Follower whole;
  private final Follower pin;
  private final Follower nonFinite;
  private final Follower saved;
  private Optional<Subject> previous = Optional.empty();
  private Room room = Room.LEAST;

  Previews(Document document, Probe probe, Threads threads, Runnable onCompile) {
    this.document = document;
    this.probe = probe;
    whole = new Follower(threads, onCompile);
    pin = new Follower(threads, onCompile);
    nonFinite = new Follower(threads, onCompile);
    saved = new Follower(threads, onCompile);
    instances =
        new LatestOnly<>(threads, found -> found.filter(any -> isInstance()).ifPresent(this::take));
    savedGraphs = new LatestOnly<>(threads, this::followSaved);
    probe.pin().subscribe((before, now) -> showOtherPin());
    probe.paintsNonFinite().subscribe((before, now) -> followNonFinite());
    probe.compares().subscribe((before, now) -> loadSaved());
    document.modified().subscribe((before, now) -> loadSaved());
    document.revision().map(Revision::home).subscribe((before, now) -> loadSaved());
  }

  public ObservableValue<Optional<Subject>> subject() {
    return subject;
  }

  /** The material, as of the last graph that compiled. */
  public ObservableValue<Optional<Tunable>> whole() {
    return whole.shader();
  }

  /** The probe's pin, and then its fourth component if it has one. */
  public ObservableValue<Optional<Tunable>> pin() {
    return pin.shader();
  }

  /** While the probe paints NaNs and infinities, what finds them. */
  public ObservableValue<Optional<Tunable>> nonFinite() {
    return nonFinite.shader();
  }

  /** While the probe compares, the material as it was last saved. */
  public ObservableValue<Optional<Tunable>> saved() {
    return saved.shader();
  }

  /** Whether a shader for {@link #whole} is on its way. */
  public ObservableValue<Boolean> compiling() {
    return whole.compiling();
  }

  /** Takes the driver's limit on uniforms, which is mostly far above what OpenGL promises. */
  public void setUniformLimit(int limit) {
    Room next = new Room(Math.min(limit, MOST_UNIFORMS), Set.of());
    boolean gains = next.uniforms() > room.uniforms();
    room = next;
    if (gains
        && (compiling().getValue() || whole().getValue().filter(Tunable::isCrowded).isPresent())) {
      subject
          .get()
          .ifPresent(now -> now.whole().ifPresent(showing -> whole.recompile(now, showing, room)));
    }
  }

  void follow(Revision revision) {
    if (isInstance()) {
      instances.submit(() -> Subject.load(revision.home(), revision.graph()));
    } else {
      take(Subject.of(revision));
    }
  }

  private boolean isInstance() {
    return document.graph().instance() != null;
  }

  private void take(Subject next) {
    previous = subject.get();
    next.whole().ifPresent(showing -> follow(whole, next, showing));
    subject.set(Optional.of(next));
    followPin();
    followNonFinite();
  }

  private void showOtherPin() {
    pin.clear();
    followPin();
  }

  private void followPin() {
    Subject now = subject.get().orElse(null);
    Probe.Pin shown = probe.pin().getValue().orElse(null);
    if (now == null || shown == null) {
      return;
    }
    Optional<Type> type = now.typeOf(shown);
    if (type.isPresent()) {
      List<Wire> parts = new ArrayList<>(List.of(new Wire(shown.node(), shown.output(), "")));
      if (type.get() instanceof Type.Vector vector && vector.width() == 4) {
        parts.add(new Wire(shown.node(), shown.output(), "w"));
      }
      follow(pin, now, new Showing.Pins(parts, now.output().isPresent()));
    } else if (now.graph().node(shown.node()).isEmpty()
        || now.checked().find(shown.node()).isPresent()) {
      // The pin is gone. That of a broken node may come back, and so keeps its last picture.
      probe.clear();
    }
  }

  private void followNonFinite() {
    if (probe.paintsNonFinite().get()) {
      subject
          .get()
          .filter(now -> now.output().isPresent())
          .ifPresent(now -> follow(nonFinite, now, new Showing.NonFinite()));
    } else {
      nonFinite.clear();
      probe.blame(Optional.empty());
    }
  }

  private void loadSaved() {
    if (probe.compares().get()) {
      Home home = document.home();
      Graph graph = document.saved();
      savedGraphs.submit(() -> Subject.load(home, graph));
    } else {
      saved.clear();
    }
  }

  private void followSaved(Optional<Subject> found) {
    Optional<Showing> showing = found.flatMap(Subject::whole);
    if (showing.isPresent() && probe.compares().get()) {
      saved.follow(found.orElseThrow(), showing.get(), whole().getValue(), () -> room);
    } else {
      saved.clear();
    }
  }

  private void follow(Follower follower, Subject now, Showing showing) {
    follower.follow(now, showing, Optional.empty(), () -> room.favouring(inHand(now)));
  }

  /** The nodes whose values the artist is likeliest to drag next. */
  private Set<String> inHand(Subject now) {
    Set<String> nodes = previous.map(now::changedSince).orElseGet(HashSet::new);
    if (document.selection().getValue().size() == 1) {
      nodes.addAll(document.selection().getValue());
    }
    return nodes;
  }
}
