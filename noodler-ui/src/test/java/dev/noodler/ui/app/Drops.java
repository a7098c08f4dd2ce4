package dev.noodler.ui.app;

import com.sun.javafx.scene.input.DragboardHelper;
import com.sun.javafx.tk.TKClipboard;
import java.io.File;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Set;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.TransferMode;

/** Stands in for a file manager. JavaFX has no public way to fill a drag from another program. */
final class Drops {
  private Drops() {}

  static DragEvent of(List<File> files) {
    TKClipboard peer =
        (TKClipboard)
            Proxy.newProxyInstance(
                Drops.class.getClassLoader(),
                new Class<?>[] {TKClipboard.class},
                (self, method, arguments) ->
                    switch (method.getName()) {
                      case "getTransferModes" -> Set.of(TransferMode.COPY);
                      case "hasContent" -> arguments[0].equals(DataFormat.FILES);
                      case "getContent" -> arguments[0].equals(DataFormat.FILES) ? files : null;
                      default -> null;
                    });
    Dragboard board = DragboardHelper.createDragboard(peer);
    return new DragEvent(
        DragEvent.DRAG_DROPPED, board, 0, 0, 0, 0, TransferMode.COPY, null, null, null);
  }
}
