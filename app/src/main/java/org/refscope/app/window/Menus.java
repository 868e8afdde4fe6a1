package org.refscope.app.window;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.refscope.codec.model.Stage;
import org.refscope.codec.stream.VideoStream;
import org.refscope.ui.model.AnalyzerModel;
import org.refscope.ui.model.BlockCursor;
import org.refscope.ui.model.Navigator;
import org.refscope.ui.model.Order;
import org.refscope.ui.model.Overlay;
import org.refscope.ui.model.Palette;
import org.refscope.ui.model.Planes;
import org.refscope.ui.model.PlayControl;
import org.refscope.ui.model.Workspace;
import org.refscope.ui.picture.PictureView;

/** The menu bar. Every key is in it. */
final class Menus {
  private static final double PAN_SHARE = 0.2;

  private final MainWindow window;
  private final Workspace workspace;
  private final AnalyzerModel model;
  private final Dialogs dialogs;
  private final Shortcuts keys;
  private final StudyMenus studies;

  Menus(MainWindow window, Dialogs dialogs, Shortcuts keys) {
    this.window = window;
    this.dialogs = dialogs;
    this.keys = keys;
    studies = new StudyMenus(window, keys);
    workspace = window.workspace();
    model = workspace.model();
  }

  MenuBar build() {
    Menu help =
        menu(
            "_Help",
            keys.item(
                "Keys",
                () -> dialogs.showKeys(keys.describe()),
                "Ignore Shift+'?'",
                "F1",
                "Shift+Slash"),
            keys.item("About Refscope", dialogs::showAbout));
    Menu lab =
        menu(
            "_Lab",
            keys.item("Encode…", () -> LabWindows.encode(window), "Shortcut+E"),
            keys.item("Experiments…", () -> LabWindows.experiments(window), "Shortcut+Shift+E"));
    Menu go = go();
    go.getItems().addAll(SearchMenu.items(window, keys));
    return new MenuBar(
        file(),
        view(),
        play(),
        go,
        studies.study(),
        lab,
        window.learn().build(keys, dialogs),
        help);
  }

  private Menu file() {
    Menu recent = new Menu("Open Recent");
    Menu tracks = new Menu("Video Track");
    Menu samples =
        menu(
            "Open Sample",
            Arrays.stream(Sample.values())
                .map(
                    sample ->
                        keys.item(sample.title(), () -> window.open(sample, OptionalInt.empty())))
                .toArray(MenuItem[]::new));
    Menu file =
        menu(
            "_File",
            keys.item("Open…", () -> dialogs.chooseVideo().ifPresent(window::open), "Shortcut+O"),
            recent,
            samples,
            tracks,
            new SeparatorMenuItem(),
            keys.item(
                "Save Picture as PNG…",
                () -> dialogs.choosePng().ifPresent(window::savePicture),
                "Shortcut+S"),
            studies.saveTimeline(),
            studies.saveBuffer(),
            keys.item(
                "Frame Cache Size…",
                () ->
                    dialogs
                        .askCacheSize(window.settings().cacheMegabytes())
                        .ifPresent(window::setCacheMegabytes)),
            new SeparatorMenuItem(),
            keys.item("Quit", () -> window.scene().getWindow().hide(), "Shortcut+Q"));
    file.setOnShowing(
        event -> {
          fillRecent(recent);
          fillTracks(tracks);
        });
    return file;
  }

  private void fillRecent(Menu recent) {
    List<String> files = window.settings().recentFiles();
    recent
        .getItems()
        .setAll(
            files.stream().map(name -> keys.item(name, () -> window.open(Path.of(name)))).toList());
    recent
        .getItems()
        .addAll(new SeparatorMenuItem(), keys.item("Clear This List", window::clearRecent));
    recent.setDisable(files.isEmpty());
  }

  private void fillTracks(Menu tracks) {
    tracks.getItems().clear();
    model
        .focus
        .get()
        .map(focus -> focus.session().stream())
        .ifPresent(
            stream -> {
              for (int number : stream.track().videoStreams()) {
                RadioMenuItem item =
                    new RadioMenuItem(
                        "Track " + (tracks.getItems().size() + 1) + " (stream " + number + ")");
                item.setSelected(number == stream.track().stream());
                item.setOnAction(
                    event ->
                        workspace.open(
                            () -> VideoStream.open(stream.file(), number),
                            OptionalInt.empty(),
                            () -> {}));
                tracks.getItems().add(item);
              }
            });
    tracks.setDisable(tracks.getItems().size() < 2);
  }

  private Menu view() {
    Menu view = new Menu("_View");
    for (Overlay overlay : Overlay.values()) {
      view.getItems()
          .add(
              keys.check(
                  overlay.label() + " Overlay",
                  () -> model.overlays.contains(overlay),
                  shown -> model.setOverlay(overlay, shown),
                  model.overlays,
                  String.valueOf(view.getItems().size() + 1)));
    }
    PictureView picture = window.pictureView();
    view.getItems()
        .addAll(
            keys.check("Colour Vectors by List", model.vectorsByList, "C"),
            new SeparatorMenuItem(),
            menu(
                "Stage",
                Arrays.stream(Stage.values())
                    .map(stage -> keys.option(stage.label(), model.stage, stage))
                    .toArray(MenuItem[]::new)),
            menu(
                "Plane",
                Arrays.stream(Planes.values())
                    .map(planes -> keys.option(planes.label(), model.planes, planes))
                    .toArray(MenuItem[]::new)),
            keys.check("Field by Field", model.fieldByField, "I"),
            keys.check("Without Enhancement Layer", model.baseLayer, "B"),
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
            menu(
                "Pan",
                keys.item("Pan Left", () -> picture.panBy(-PAN_SHARE, 0), "Shortcut+Left"),
                keys.item("Pan Right", () -> picture.panBy(PAN_SHARE, 0), "Shortcut+Right"),
                keys.item("Pan Up", () -> picture.panBy(0, -PAN_SHARE), "Shortcut+Up"),
                keys.item("Pan Down", () -> picture.panBy(0, PAN_SHARE), "Shortcut+Down")),
            keys.item("Full Screen", window::toggleFullScreen, "F"),
            new SeparatorMenuItem(),
            panels(),
            keys.check("Animate the Buffer", model.animated),
            keys.check("Presentation Mode", model.presenting, "F5"),
            keys.check(
                "Light Theme",
                () -> model.palette.get() == Palette.LIGHT,
                light -> model.palette.set(light ? Palette.LIGHT : Palette.DARK),
                model.palette));
    return view;
  }

  private Menu panels() {
    Menu panels = new Menu("Panel");
    for (SideTab tab : SideTab.values()) {
      panels
          .getItems()
          .add(
              keys.item(
                  tab.title() + " Panel",
                  () -> window.panels().show(tab),
                  "Shift+" + (panels.getItems().size() + 1)));
    }
    panels
        .getItems()
        .addAll(
            new SeparatorMenuItem(),
            keys.check(
                "Buffer Before the Picture",
                () -> !model.bufferAfter.get(),
                before -> model.bufferAfter.set(!before),
                model.bufferAfter,
                "Shift+B"));
    return panels;
  }

  private Menu blocks() {
    BlockCursor cursor = new BlockCursor(model);
    return menu(
        "Block",
        keys.item("Block to the Left", () -> cursor.move(-1, 0), "Shift+Left"),
        keys.item("Block to the Right", () -> cursor.move(1, 0), "Shift+Right"),
        keys.item("Block Above", () -> cursor.move(0, -1), "Shift+Up"),
        keys.item("Block Below", () -> cursor.move(0, 1), "Shift+Down"),
        keys.item("No Block", () -> model.blockPosition.set(Optional.empty()), "Shift+Backspace"));
  }

  private Menu play() {
    PlayControl play = workspace.play();
    return menu(
        "_Play",
        keys.item("Play or Pause", play::togglePlay, "Space"),
        keys.item("Backward, Then Faster", () -> play.shuttle(-1), "J"),
        keys.item("Pause", () -> model.playing.set(false), "K"),
        keys.item("Forward, Then Faster", () -> play.shuttle(1), "L"),
        new SeparatorMenuItem(),
        keys.item("Half the Speed", () -> play.scaleSpeed(0.5), "Open Bracket"),
        keys.item("Twice the Speed", () -> play.scaleSpeed(2), "Close Bracket"),
        keys.item("Normal Speed", () -> model.speed.set(1), "Backspace"),
        new SeparatorMenuItem(),
        keys.item("Loop: Set A, Set B, Clear", play::cycleLoop, "A"),
        keys.item("Louder", () -> model.volume.set(Math.min(1, model.volume.get() + 0.1)), "0"),
        keys.item("Quieter", () -> model.volume.set(Math.max(0, model.volume.get() - 0.1)), "9"),
        keys.check("Mute", model.muted, "M"));
  }

  private Menu go() {
    Navigator navigator = workspace.navigator();
    return menu(
        "_Go",
        keys.item("Step On", () -> navigator.step(1), "Right", "Period"),
        keys.item("Step Back", () -> navigator.step(-1), "Left", "Comma"),
        keys.check(
            "Step in Decode Order",
            () -> model.order.get() == Order.DECODE,
            decode -> model.order.set(decode ? Order.DECODE : Order.DISPLAY),
            model.order,
            "D"),
        new SeparatorMenuItem(),
        keys.item("Next Random Access Point", () -> navigator.jump(1), "Page Down"),
        keys.item("Previous Random Access Point", () -> navigator.jump(-1), "Page Up"),
        keys.item("Start", () -> navigator.goToEnd(-1), "Home"),
        keys.item("End", () -> navigator.goToEnd(1), "End"),
        blocks(),
        new SeparatorMenuItem(),
        keys.item(
            "Go to Picture, Frame or Time…",
            () ->
                model
                    .focus
                    .get()
                    .ifPresent(focus -> dialogs.askPlace(focus.session(), navigator::goTo)),
            "Shortcut+G"));
  }

  private static Menu menu(String title, MenuItem... items) {
    return new Menu(title, null, items);
  }
}
