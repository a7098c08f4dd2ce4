package dev.noodler.ui.app;

import dev.noodler.ui.build.LiveBuild;
import dev.noodler.ui.build.Threads;
import dev.noodler.ui.build.Tidier;
import dev.noodler.ui.canvas.GraphPane;
import dev.noodler.ui.canvas.Heat;
import dev.noodler.ui.canvas.Insight;
import dev.noodler.ui.cg.Sources;
import dev.noodler.ui.code.CodePane;
import dev.noodler.ui.command.Command;
import dev.noodler.ui.command.Commands;
import dev.noodler.ui.command.MenuName;
import dev.noodler.ui.document.Document;
import dev.noodler.ui.editing.CanvasCommands;
import dev.noodler.ui.inspector.Inspector;
import dev.noodler.ui.problems.ProblemList;
import dev.noodler.ui.viewport.Staging;
import dev.noodler.ui.workspace.Workspace;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The panes that belong to one document. They come and go together, and so leave no listeners. */
record Workbench(
    Document document,
    LiveBuild build,
    Staging staging,
    GraphPane canvas,
    Inspector inspector,
    CodePane code,
    ProblemList problems,
    Tidier tidier,
    ObjectProperty<Heat> heat,
    Commands commands) {
  static Workbench of(Document document, Threads threads, Choosers choosers, Workspace workspace) {
    Commands commands = new Commands();
    LiveBuild build = new LiveBuild(document, threads);
    BooleanProperty thumbnails = workspace.flag("thumbnails", true);
    commands.add(MenuName.VIEW, Command.toggle("Thumbnails", thumbnails).withKeys("T"));
    ObjectProperty<Heat> heat = new SimpleObjectProperty<>(Heat.OFF);
    GraphPane canvas =
        new GraphPane(document, build.problems(), Insight.of(build, thumbnails, heat));
    Tidier tidier = new Tidier(document, threads, canvas::frameAll);
    CanvasCommands.install(document, canvas, tidier, threads, workspace, commands);
    AuthoringCommands.install(document, canvas, workspace);
    Inspector inspector = new Inspector(document, choosers::image, workspace, threads);
    canvas.setOnEditCode(inspector::editCode);
    return new Workbench(
        document,
        build,
        new Staging(document),
        canvas,
        inspector,
        new CodePane(document, build, threads, id -> canvas.reveal(List.of(id))),
        new ProblemList(
            document,
            build.problems(),
            place ->
                Sources.inCg(place)
                    .ifPresentOrElse(
                        code -> Sources.open(code, workspace),
                        () -> canvas.reveal(document.nodesAt(place)))),
        tidier,
        heat,
        commands);
  }
}
