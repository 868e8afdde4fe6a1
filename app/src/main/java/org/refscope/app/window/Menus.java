package org.refscope.app.window;

import java.util.Optional;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.refscope.ui.model.BlockCursor;
import org.refscope.ui.model.Navigator;
import org.refscope.ui.model.Order;
import org.refscope.ui.model.PlayControl;
import org.refscope.ui.model.Workspace;

/** The menu bar. Every key is in it. */
final class Menus {
  private final MainWindow window;
  private final Workspace workspace;

  private final Dialogs dialogs;
  private final Shortcuts keys;

  Menus(MainWindow window, Dialogs dialogs, Shortcuts keys) {
    this.window = window;
    this.dialogs = dialogs;
    this.keys = keys;
    workspace = window.workspace();
  }

  /** The keys are listed in the order in which their items are made. */
  MenuBar build() {
    FormWindows forms = new FormWindows(workspace, window.scene());
    return new MenuBar(
        new FileMenu(window, keys).build(dialogs),
        new ViewMenu(window, keys).build(),
        play(),
        go(),
        study(),
        lab(forms),
        window.learn().build(keys),
        new WindowMenu(window, keys).build(),
        help(forms));
  }

  private Menu lab(FormWindows forms) {
    return menu(
        "_Lab",
        keys.item("Encode…", () -> forms.showEncoding(window::open), "Shortcut+E"),
        keys.item("Experiments…", forms::showExperiments, "Shortcut+Shift+E"));
  }

  private Menu help(FormWindows forms) {
    return menu(
        "_Help",
        keys.item(
            "Keys",
            () -> dialogs.showKeys(keys.describe()),
            "Ignore Shift+'?'",
            "F1",
            "Shift+Slash"),
        keys.item("Show Log", forms::showLog),
        keys.item("About Refscope", dialogs::showAbout));
  }

  private Menu study() {
    Layouts layouts = window.panels().layouts();
    return menu(
        "_Study",
        keys.item("What If It Were Lost…", () -> layouts.openStudy("lose"), "Shortcut+L"),
        keys.item("Compare…", () -> layouts.openStudy("compare"), "Shortcut+D"),
        keys.item("Charts", () -> layouts.openStudy("charts"), "Shortcut+H"));
  }

  private Menu blocks() {
    BlockCursor cursor = workspace.blockCursor();
    return menu(
        "Block",
        keys.item("Block to the Left", () -> cursor.move(-1, 0), "Shift+Left"),
        keys.item("Block to the Right", () -> cursor.move(1, 0), "Shift+Right"),
        keys.item("Block Above", () -> cursor.move(0, -1), "Shift+Up"),
        keys.item("Block Below", () -> cursor.move(0, 1), "Shift+Down"),
        keys.item("No Block", () -> cursor.select(Optional.empty()), "Shift+Backspace"));
  }

  private Menu play() {
    PlayControl play = workspace.playControl();
    DoubleProperty volume = workspace.loudness().volume();
    return menu(
        "_Play",
        keys.item("Play or Pause", play::togglePlay, "Space"),
        keys.item("Backward, Then Faster", () -> play.shuttle(-1), "J"),
        keys.item("Pause", play::pause, "K"),
        keys.item("Forward, Then Faster", () -> play.shuttle(1), "L"),
        new SeparatorMenuItem(),
        keys.item("Slower", play::playSlower, "Open Bracket"),
        keys.item("Faster", play::playFaster, "Close Bracket"),
        keys.item("Normal Speed", () -> play.setSpeed(1), "Backspace"),
        new SeparatorMenuItem(),
        keys.item("Loop: Set A, Set B, Clear", play::cycleLoop, "A"),
        new SeparatorMenuItem(),
        new SoundMenu(workspace).tracks(),
        keys.item(
            "Next Sound Track", workspace.soundChoice()::chooseNext, "Shift+A", "Ignore Shift+'#'"),
        keys.item("Louder", () -> volume.set(Math.min(1, volume.get() + 0.1)), "0"),
        keys.item("Quieter", () -> volume.set(Math.max(0, volume.get() - 0.1)), "9"),
        keys.check("Mute", workspace.loudness().muted(), "M"));
  }

  private Menu go() {
    Navigator navigator = workspace.navigator();
    ObjectProperty<Order> order = workspace.stepOrder().order();
    Menu go =
        menu(
            "_Go",
            keys.item("Step On", () -> navigator.step(1), "Right", "Period"),
            keys.item("Step Back", () -> navigator.step(-1), "Left", "Comma"),
            keys.check(
                "Step in Decode Order",
                () -> order.get() == Order.DECODE,
                decode -> order.set(decode ? Order.DECODE : Order.DISPLAY),
                order,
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
                    workspace
                        .video()
                        .focus()
                        .get()
                        .ifPresent(focus -> dialogs.askPlace(focus.session(), navigator::goTo)),
                "Shortcut+G"));
    go.getItems().addAll(SearchMenu.items(window, keys));
    return go;
  }

  static Menu menu(String title, MenuItem... items) {
    return new Menu(title, null, items);
  }
}
