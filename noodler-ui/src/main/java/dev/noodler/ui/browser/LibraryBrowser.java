package dev.noodler.ui.browser;

import dev.noodler.presets.library.Presets;
import dev.noodler.ui.build.LatestOnly;
import dev.noodler.ui.build.Threads;
import dev.noodler.ui.command.Command;
import dev.noodler.ui.document.FileKind;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.document.TexturePaths;
import dev.noodler.ui.texture.ImageShelf;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.image.Image;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignB;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** The files of the open library and the presets, as pictures in folders. */
public final class LibraryBrowser extends BorderPane {
  /** Gives a file's picture when it has one, unless the request is withdrawn first. */
  public interface Pictures {
    Subscription request(Path file, Consumer<Image> onImage);
  }

  private static final double LEAST_TILE = 58;
  private static final double GAP = 6;
  private static final int MOST_PICTURES = 400;

  /** The list's padding and scroll bar. */
  private static final double MARGINS = 18;

  private final ObservableValue<Optional<Path>> library;
  private final ObservableValue<Path> current;
  private final Librarian librarian;
  private final CanvasTarget target;
  private final Ghost ghost;
  private final Pictures pictures;
  private final LatestOnly<List<Shelf>> reader;
  private final PaneHeader header = new PaneHeader("Library", this::openFirst);
  private final ListView<Shelf.Row> list = Lists.of("No file matches.", this::arrange);
  private final Entries ownFiles = new Entries();
  private final Entries presetFiles = new Entries();
  private final ContextMenu menu = new ContextMenu();
  private final Map<Path, Image> seen = new LinkedHashMap<>();
  private final Set<Path> folded = new HashSet<>();
  private List<Shelf> shelves = List.of();
  private double side;
  private boolean stale = true;

  /**
   * Reads nothing until it has room on the screen.
   *
   * @param current the file to mark as the one in front
   */
  public LibraryBrowser(
      ObservableValue<Optional<Path>> library,
      ObservableValue<Path> current,
      Librarian librarian,
      CanvasTarget target,
      Pictures pictures,
      Threads threads) {
    this.library = library;
    this.current = current;
    this.librarian = librarian;
    this.target = target;
    ghost = new Ghost(this, target);
    this.pictures = pictures;
    reader = new LatestOnly<>(threads, this::show);
    getStyleClass().addAll("side-pane", "library-browser");
    Button add = new Button("", new FontIcon(MaterialDesignP.PLUS));
    add.getStyleClass().setAll("tool");
    add.setId("new-file");
    add.setTooltip(new Tooltip("New material, subgraph or Cg node"));
    add.setFocusTraversable(false);
    add.setOnAction(
        event -> popUp(librarian.makers(Optional.empty()), add.localToScreen(0, add.getHeight())));
    header.getChildren().add(add);

    list.setCellFactory(view -> new RowCell());
    setTop(header);
    setCenter(list);
    header.filter().textProperty().subscribe((before, now) -> arrange());
    widthProperty().subscribe((before, now) -> resized());
    library.subscribe((before, now) -> refresh());
  }

  /** Lists the folders again. */
  public void refresh() {
    stale = getWidth() <= 0;
    if (!stale) {
      Optional<Path> own = library.getValue();
      reader.submit(
          () ->
              Stream.concat(
                      own.stream()
                          .map(
                              root ->
                                  new Shelf(
                                      Objects.toString(root.getFileName(), root.toString()),
                                      root,
                                      ownFiles.allIn(root))),
                      Stream.of(TexturePaths.real(Presets.folder()))
                          .filter(Home::isPreset)
                          .map(root -> new Shelf("Presets", root, presetFiles.allIn(root))))
                  .toList());
    }
  }

  public void focusFilter() {
    header.filter().requestFocus();
    header.filter().selectAll();
  }

  private void resized() {
    if (stale) {
      refresh();
    }
    arrange();
  }

  private void show(List<Shelf> read) {
    shelves = read;
    arrange();
  }

  private void arrange() {
    double room = getWidth() - MARGINS;
    int columns = Math.max(1, (int) (room / (LEAST_TILE + GAP)));
    List<Shelf.Row> rows = new ArrayList<>();
    String query = header.filter().getText().strip();
    if (library.getValue().isEmpty() && query.isEmpty()) {
      rows.add(new Shelf.Invitation(false));
    }
    shelves.forEach(shelf -> rows.addAll(shelf.rows(query, folded, columns)));
    double fitting = Math.floor(room / columns - GAP);
    if (room <= 0 || !Lists.hasRoom(list)) {
      list.getItems().clear();
    } else if (fitting != side || !rows.equals(list.getItems())) {
      side = fitting;
      list.getItems().setAll(rows);
    }
  }

  private void openFirst() {
    String query = header.filter().getText().strip().toLowerCase(Locale.ROOT);
    shelves.stream()
        .flatMap(shelf -> shelf.entries().stream())
        .filter(entry -> entry.matches(query))
        .min(Comparator.comparing(entry -> !entry.name().toLowerCase(Locale.ROOT).contains(query)))
        .ifPresent(this::use);
  }

  private void use(Entry entry) {
    if (entry.kind() == FileKind.IMAGE) {
      target.addFile(entry.file(), Optional.empty());
    } else {
      librarian.open(entry.file());
    }
  }

  private void popUp(List<Command> commands, Point2D at) {
    menu.hide();
    menu.getItems().setAll(commands.stream().map(Command::menuItem).toList());
    menu.show(getScene().getWindow(), at.getX(), at.getY());
  }

  private void offer(Region part, Supplier<List<Command>> commands) {
    part.setOnContextMenuRequested(
        event -> popUp(commands.get(), new Point2D(event.getScreenX(), event.getScreenY())));
  }

  private Region heading(Shelf.Heading heading) {
    Ikon icon = heading.isRoot() ? MaterialDesignB.BOOKSHELF : MaterialDesignF.FOLDER_OUTLINE;
    Region line = PaneHeader.heading(heading.title(), icon, heading.count(), heading.folded());
    line.getStyleClass().add(heading.isRoot() ? "shelf" : "folder");
    line.setOnMouseClicked(
        event -> {
          if (event.getButton() == MouseButton.PRIMARY) {
            if (!folded.remove(heading.folder())) {
              folded.add(heading.folder());
            }
            arrange();
          }
        });
    offer(line, () -> librarian.makers(Optional.of(heading.folder())));
    return line;
  }

  private Region invitation(Shelf.Invitation invitation) {
    Button button =
        invitation.hasLibrary()
            ? new Button("New Material…", new FontIcon(MaterialDesignP.PLUS))
            : new Button("Open a Library…", new FontIcon(MaterialDesignF.FOLDER_OPEN_OUTLINE));
    button.getStyleClass().setAll("invitation");
    button.setFocusTraversable(false);
    button.setMaxWidth(Double.MAX_VALUE);
    button.setOnAction(
        event -> {
          if (invitation.hasLibrary()) {
            librarian.makers(Optional.empty()).get(0).run();
          } else {
            librarian.chooseLibrary();
          }
        });
    StackPane line = new StackPane(button);
    line.getStyleClass().add("invitation-line");
    return line;
  }

  private Tile tile(Entry entry) {
    Tile tile = new Tile(entry, side);
    tile.setOnMousePressed(
        event ->
            ghost.hold(entry.name(), entry.kind().icon(), at -> target.addFile(entry.file(), at)));
    boolean isImage = entry.kind() == FileKind.IMAGE;
    tile.setOnMouseClicked(
        event -> {
          if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 2) {
            use(entry);
          } else if (event.getButton() == MouseButton.PRIMARY && !isImage) {
            librarian.glanceAt(entry.file());
          }
        });
    Command use =
        Command.of(isImage ? "Add to Graph" : "Open", () -> use(entry))
            .withIcon(entry.kind().icon());
    offer(
        tile,
        () ->
            isImage
                ? List.of(use)
                : Stream.concat(
                        Stream.of(use), librarian.commands(entry.file(), entry.kind()).stream())
                    .toList());
    return tile;
  }

  /** Shows the last picture at once, so that scrolling does not flicker, and asks for today's. */
  private Subscription picture(Entry entry, Tile tile) {
    Path file = entry.file();
    Pictures source =
        entry.kind() == FileKind.IMAGE
            ? (path, onImage) -> ImageShelf.picture(path, read -> read.value().ifPresent(onImage))
            : pictures;
    Optional.ofNullable(seen.get(file)).ifPresent(tile::show);
    return source.request(
        file,
        image -> {
          seen.remove(file);
          seen.put(file, image);
          if (seen.size() > MOST_PICTURES) {
            seen.remove(seen.keySet().iterator().next());
          }
          tile.show(image);
        });
  }

  private final class RowCell extends ListCell<Shelf.Row> {
    private Subscription interest = Subscription.EMPTY;
    private Shelf.@Nullable Row shown;
    private double shownSide;

    RowCell() {
      // With no width of its own, a cell takes the list's.
      setPrefWidth(0);
      setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
    }

    @Override
    protected void updateItem(Shelf.@Nullable Row row, boolean empty) {
      super.updateItem(row, empty);
      if (Objects.equals(row, shown) && side == shownSide) {
        return;
      }
      shown = row;
      shownSide = side;
      interest.unsubscribe();
      interest = Subscription.EMPTY;
      if (row instanceof Shelf.Heading heading) {
        setGraphic(heading(heading));
      } else if (row instanceof Shelf.Invitation invitation) {
        setGraphic(invitation(invitation));
      } else {
        setGraphic(row instanceof Shelf.Tiles tiles ? tiles(tiles) : null);
      }
    }

    private Region tiles(Shelf.Tiles row) {
      HBox line = new HBox();
      line.getStyleClass().add("tiles");
      for (Entry entry : row.entries()) {
        Tile tile = tile(entry);
        line.getChildren().add(tile);
        interest = interest.and(current.subscribe(tile::markIf));
        if (entry.kind() != FileKind.CG) {
          interest = interest.and(picture(entry, tile));
        }
      }
      return line;
    }
  }
}
