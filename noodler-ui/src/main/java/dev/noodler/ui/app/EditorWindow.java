package dev.noodler.ui.app;

import dev.noodler.graph.diagnostic.Result;
import dev.noodler.preview.render.Renderer;
import dev.noodler.ui.browser.LibraryBrowser;
import dev.noodler.ui.chrome.Logo;
import dev.noodler.ui.chrome.Menus;
import dev.noodler.ui.chrome.Prompts;
import dev.noodler.ui.chrome.Shortcuts;
import dev.noodler.ui.chrome.Theme;
import dev.noodler.ui.chrome.Toast;
import dev.noodler.ui.chrome.Toolbar;
import dev.noodler.ui.chrome.Tooltips;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.document.Home;
import dev.noodler.ui.field.TextEntry;
import dev.noodler.ui.tabs.AutosaveBanner;
import dev.noodler.ui.tabs.Breadcrumbs;
import dev.noodler.ui.tabs.DiskBanner;
import dev.noodler.ui.tabs.PresetBanner;
import dev.noodler.ui.tabs.Tab;
import dev.noodler.ui.tabs.TabStrip;
import dev.noodler.ui.watch.Reloader;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;

/** The window, which ties the open tabs to its panes, menus and title. */
final class EditorWindow {
  private final Stage stage;
  private final Profile profile;
  private final Prompts prompts;
  private final Desk desk;
  private final Viewports viewport;
  private final Reloader reloader;
  private final FileActions files;
  private final LibraryBrowser browser;
  private final CostDesk costs;
  private final ExportDesk exports;
  private final Panes panes;
  private final CompletableFuture<Boolean> hidden = new CompletableFuture<>();

  EditorWindow(
      Stage stage,
      Document first,
      Profile profile,
      Choosers choosers,
      Supplier<Result<Renderer>> openGl) {
    this.stage = stage;
    this.profile = profile;
    BorderPane content = new BorderPane();
    content.setMinSize(0, 0);
    prompts = new Prompts(content);
    Toast toast = new Toast();
    desk = new Desk(first, profile, choosers, new Desk.Voice(toast::show, prompts));
    viewport = new Viewports(desk, openGl, choosers);
    reloader = new Reloader(desk, profile.workers().compiler(), viewport::redraw);
    files = new FileActions(desk, profile.memory(), choosers, prompts);
    LibraryActions library = new LibraryActions(desk, profile, choosers, prompts);
    browser =
        new LibraryBrowser(
            profile.memory().library(),
            desk.tabs().front().flatMap(tab -> tab.content().map(any -> tab.file())),
            library,
            new FrontCanvas(desk, this::focusFront),
            viewport.material().libraryThumbnails(profile.folders().thumbnails())::request,
            profile.workers().lister());
    desk.onDiskChange(browser::refresh);
    costs = new CostDesk(desk, profile, openGl, prompts);
    exports = new ExportDesk(desk, profile, files, choosers, prompts);
    ImportDesk imports = new ImportDesk(desk, profile, choosers, prompts);
    VBox strips =
        new VBox(
            new TabStrip(desk.tabs(), this::closeTab),
            new Breadcrumbs(desk.tabs()),
            new PresetBanner(desk.tabs().front(), files::save),
            new DiskBanner(desk.tabs().front(), files::save),
            new AutosaveBanner(desk.autosave().trouble(), files::saveAll),
            costs.legend());
    panes = new Panes(profile.settings(), desk, viewport, browser, costs, strips, toast);

    content.addEventHandler(TextEntry.DONE, event -> panes.focusFront());

    Scene scene = WindowSize.fit(stage, prompts, profile.settings());
    scene.getStylesheets().addAll(StyleSheets.all());
    Theme.follow(scene, profile.settings());
    Tooltips.hideOnKeys(scene);
    // After the style sheets, since the code pane styles itself as it enters a scene.
    content.setCenter(panes.root());
    content.setBottom(costs.bar());
    stage.getIcons().setAll(Logo.icons(StyleSheets.all()));
    content.setTop(
        toolbar(
            scene,
            new WindowCommands(
                desk, profile, files, library, panes, costs.view(), imports, exports)));
    followTabs();
    followStage();
  }

  /** Shows the window. The future completes once it has closed and let go of everything. */
  CompletableFuture<Void> show() {
    stage.show();
    stage.requestFocus();
    panes.focusFront();
    profile.settings().warnings().forEach(warning -> desk.notify(warning.toString()));
    desk.recover();
    exports.warnOfLeftovers();
    return hidden
        .thenCompose(unused -> exports.close())
        .thenCompose(
            unused -> {
              reloader.close();
              // While its workers still take jobs.
              CompletableFuture<Void> measured = costs.close();
              desk.shut();
              return CompletableFuture.allOf(measured, profile.workers().close(), viewport.close());
            });
  }

  Desk desk() {
    return desk;
  }

  Workbench bench() {
    return desk.graph().getValue().bench();
  }

  private Toolbar toolbar(Scene scene, WindowCommands commands) {
    Menus menus = new Menus(panes::focusFront);
    Toolbar toolbar = new Toolbar(menus, exports.linkSwitch(menus::run));
    Runnable refresh =
        () -> {
          menus.show(
              commands.groups(
                  viewport.commands().getValue(),
                  this::quit,
                  () -> prompts.show("Keyboard Shortcuts", Shortcuts.sheet(menus.groups()))));
          toolbar.refresh();
        };
    desk.tabs().front().subscribe(now -> refresh.run());
    viewport.commands().subscribe((before, now) -> refresh.run());
    profile.memory().recent().subscribe((before, now) -> refresh.run());
    scene.addEventHandler(KeyEvent.KEY_PRESSED, menus::press);
    scene.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          // Controls take it for a move of the focus.
          if (event.getCode() == KeyCode.TAB && event.isControlDown() && !prompts.isAsking()) {
            menus.press(event);
          }
        });
    return toolbar;
  }

  private void followTabs() {
    ObservableValue<Tab> front = desk.tabs().front();
    front.flatMap(tab -> tab.content().map(any -> tab.file())).subscribe(file -> retitle());
    front.flatMap(Tab::unsaved).subscribe(unsaved -> retitle());
  }

  private void followStage() {
    stage.setOnCloseRequest(
        event -> {
          event.consume();
          quit();
        });
    // Not every file system says when it changes, and an artist may be back from a paint program.
    stage
        .focusedProperty()
        .subscribe(
            (before, focused) -> {
              if (focused) {
                desk.lookAgain(desk.front());
                browser.refresh();
                bench().build().rebuild();
                viewport.redraw();
              }
            });
    stage.setOnHidden(event -> hidden.complete(true));
  }

  private void focusFront() {
    panes.focusFront();
  }

  private void retitle() {
    Tab front = desk.front();
    stage.setTitle(
        (front.unsaved().getValue() ? "*" : "")
            + front.file().getFileName()
            + (Home.isPreset(front.file()) && front.isTitled() ? " (preset)" : "")
            + " - Noodler");
  }

  private void closeTab(Tab tab) {
    panes.focusFront();
    files.close(tab);
  }

  private void quit() {
    if (!prompts.isAsking()) {
      panes.focusFront();
      files.afterSettlingAll(() -> exports.beforeQuitting(stage::close));
    }
  }
}
