package org.refscope.app.window;

import java.util.Arrays;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.refscope.codec.model.Stage;
import org.refscope.ui.model.Looks;
import org.refscope.ui.model.OpenVideo;
import org.refscope.ui.model.Overlay;
import org.refscope.ui.model.Palette;
import org.refscope.ui.model.PictureOptions;
import org.refscope.ui.model.Planes;
import org.refscope.ui.model.Workspace;
import org.refscope.ui.picture.CodecMenus;
import org.refscope.ui.picture.PictureView;

/** The View menu: overlays, stages, zoom and looks. */
final class ViewMenu {
  private static final double PAN_SHARE = 0.2;

  private final MainWindow window;
  private final Workspace workspace;
  private final Shortcuts keys;

  ViewMenu(MainWindow window, Shortcuts keys) {
    this.window = window;
    this.keys = keys;
    workspace = window.workspace();
  }

  Menu build() {
    PictureOptions.Control options = workspace.pictureOptions();
    Looks.Control looks = workspace.looks();
    ObjectProperty<Boolean> after = workspace.bufferMoment().after();
    Menu view = new Menu("_View");
    addOverlays(view);
    PictureView picture = window.pictureView();
    view.getItems()
        .addAll(
            Shortcuts.onlyForLists(
                workspace.video(),
                keys.check("Colour Vectors by List", options.vectorsByList(), "C")),
            new SeparatorMenuItem(),
            stages(),
            Menus.menu(
                "Plane",
                Arrays.stream(Planes.values())
                    .map(planes -> keys.option(planes.label(), options.planes(), planes))
                    .toArray(MenuItem[]::new)),
            keys.check("Field by Field", options.fieldByField(), "I"),
            keys.check("Without Enhancement Layer", options.baseLayer(), "B"),
            keys.check("Deinterlace", options.deinterlacing(), "Shift+D"),
            keys.check("Tone Mapping", options.toneMapping(), "Shift+H"),
            new SeparatorMenuItem(),
            keys.item("Fit", picture::fit, "Shortcut+0"),
            keys.item("Actual Size", () -> picture.setZoom(1), "Shortcut+1"),
            keys.item(
                "Zoom In",
                () -> picture.zoomBy(2),
                "Shortcut+Equals",
                "Shortcut+Add",
                "Shortcut+Plus"),
            keys.item("Zoom Out", () -> picture.zoomBy(0.5), "Shortcut+Minus", "Shortcut+Subtract"),
            Menus.menu(
                "Pan",
                keys.item("Pan Left", () -> picture.panBy(-PAN_SHARE, 0), "Shortcut+Left"),
                keys.item("Pan Right", () -> picture.panBy(PAN_SHARE, 0), "Shortcut+Right"),
                keys.item("Pan Up", () -> picture.panBy(0, -PAN_SHARE), "Shortcut+Up"),
                keys.item("Pan Down", () -> picture.panBy(0, PAN_SHARE), "Shortcut+Down")),
            keys.item("Full Screen", window.watching()::toggleFullScreen, "F", "F11"),
            keys.item(
                "Full Screen with Panels",
                window.watching()::toggleFullScreenWithPanels,
                "Shift+F"),
            keys.item("Analyse or Watch", window.watching()::toggleAnalysis, "X"),
            new SeparatorMenuItem(),
            keys.check(
                "Buffer Before the Picture",
                () -> !after.get(),
                before -> after.set(!before),
                after,
                "Shift+B"),
            keys.check("Animate the Buffer", looks.animated()),
            keys.check("Presentation Mode", looks.presenting(), "F5"),
            keys.check(
                "Light Theme",
                () -> looks.palette().get() == Palette.LIGHT,
                light -> looks.palette().set(light ? Palette.LIGHT : Palette.DARK),
                looks.palette()));
    return view;
  }

  private void addOverlays(Menu view) {
    PictureOptions.Control options = workspace.pictureOptions();
    OpenVideo video = workspace.video();
    for (Overlay overlay : Overlay.COMMON) {
      MenuItem item =
          keys.check(
              overlay.label() + " Overlay",
              () -> options.overlays().contains(overlay),
              shown -> options.setOverlay(overlay, shown),
              options.overlays(),
              String.valueOf(view.getItems().size() + 1));
      item.textProperty()
          .bind(video.blockTerms().map(terms -> overlay.labelIn(terms) + " Overlay"));
      item.visibleProperty().bind(video.blockTerms().map(overlay::suits));
      item.disableProperty().bind(item.visibleProperty().not());
      view.getItems().add(item);
    }
    Menu more = new Menu("More Overlays");
    CodecMenus.addOverlays(more.getItems(), video, options);
    more.visibleProperty().bind(video.blockTerms().map(terms -> !terms.facets().isEmpty()));
    view.getItems().add(more);
  }

  private Menu stages() {
    PictureOptions.Control options = workspace.pictureOptions();
    Menu stages =
        Menus.menu(
            "Stage",
            Stage.COMMON.stream()
                .map(stage -> keys.option(stage.label(), options.stage(), stage))
                .toArray(MenuItem[]::new));
    stages
        .getItems()
        .subList(1, Stage.COMMON.size())
        .forEach(
            item ->
                item.disableProperty()
                    .bind(workspace.video().blockTerms().map(terms -> !terms.hasStages())));
    CodecMenus.addStages(stages.getItems(), workspace.video(), options);
    return stages;
  }
}
