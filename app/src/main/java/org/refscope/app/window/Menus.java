package org.refscope.app.window;

import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.refscope.codec.play.Speeds;
import org.refscope.codec.study.explain.PlanSentences;
import org.refscope.ui.model.PlayControl;
import org.refscope.ui.model.Workspace;

/** The menu bar. Every key is in it. */
final class Menus {
  private static final int MAX_CHOICE_CHARACTERS = 70;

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
    Shortcuts forPanels = keys.after(window.watching()::leaveFullScreen);
    return new MenuBar(
        new FileMenu(window, keys).build(dialogs),
        new ViewMenu(window, keys).build(),
        play(),
        new GoMenu(window, keys).build(dialogs),
        study(forPanels),
        lab(forms),
        window.learn().build(keys),
        new WindowMenu(window, forPanels).build(),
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

  private Menu study(Shortcuts forPanels) {
    Layouts layouts = window.panels().layouts();
    return menu(
        "_Study",
        forPanels.item("What If It Were Lost…", () -> layouts.openStudy("lose"), "Shortcut+L"),
        forPanels.item("Compare…", () -> layouts.openStudy("compare"), "Shortcut+D"),
        forPanels.item("Charts", () -> layouts.openStudy("charts"), "Shortcut+H"));
  }

  private Menu speeds() {
    ReadOnlyDoubleProperty speed = workspace.playState().speed();
    Menu speeds = new Menu("Speed");
    for (double size : Speeds.OFFERED) {
      speeds
          .getItems()
          .add(
              0,
              keys.check(
                  PlanSentences.speed(size),
                  () -> Math.abs(speed.get()) == size,
                  unused -> workspace.playControl().setSpeed(Math.signum(speed.get()) * size),
                  speed));
    }
    return speeds;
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
        speeds(),
        keys.item("Slower", play::playSlower, "Open Bracket"),
        keys.item("Faster", play::playFaster, "Close Bracket"),
        keys.item("Normal Speed", () -> play.setSpeed(1), "Backspace"),
        new SeparatorMenuItem(),
        keys.item("Loop: Set A, Set B, Clear", play::cycleLoop, "A"),
        new SeparatorMenuItem(),
        new SoundMenu(workspace.soundChoice()).build(),
        keys.item("Next Sound Track", workspace.soundChoice()::chooseNext, "Shift+A"),
        keys.item("Louder", () -> volume.set(Math.min(1, volume.get() + 0.1)), "0"),
        keys.item("Quieter", () -> volume.set(Math.max(0, volume.get() - 0.1)), "9"),
        keys.check("Mute", workspace.loudness().muted(), "M"),
        new SubtitleMenu(window).build(keys));
  }

  /** One of several alternatives, in a menu that is filled anew whenever it opens. */
  static MenuItem choice(String text, boolean chosen, Runnable action) {
    RadioMenuItem item = new RadioMenuItem(shortened(text, MAX_CHOICE_CHARACTERS));
    item.setMnemonicParsing(false);
    item.setSelected(chosen);
    item.setOnAction(event -> action.run());
    return item;
  }

  /** The same with a tick. */
  static MenuItem tickedChoice(String text, boolean chosen, Runnable action) {
    CheckMenuItem item = new CheckMenuItem(text);
    item.setMnemonicParsing(false);
    item.setSelected(chosen);
    item.setOnAction(event -> action.run());
    return item;
  }

  static String shortened(String text, int maxCharacters) {
    return text.length() > maxCharacters ? text.substring(0, maxCharacters) + "…" : text;
  }

  static Menu menu(String title, MenuItem... items) {
    return new Menu(title, null, items);
  }
}
