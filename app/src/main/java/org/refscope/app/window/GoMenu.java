package org.refscope.app.window;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.refscope.codec.model.Chapter;
import org.refscope.ui.model.BlockCursor;
import org.refscope.ui.model.Chapters;
import org.refscope.ui.model.Focus;
import org.refscope.ui.model.Navigator;
import org.refscope.ui.model.Order;
import org.refscope.ui.model.Scrubber;
import org.refscope.ui.model.Workspace;
import org.refscope.ui.transport.Times;

/** The Go menu: steps, jumps, chapters and searches. */
final class GoMenu {
  private static final long SHORT_JUMP_US = 5_000_000;
  private static final long LONG_JUMP_US = 60_000_000;

  private final MainWindow window;
  private final Workspace workspace;
  private final Navigator navigator;
  private final Shortcuts keys;

  GoMenu(MainWindow window, Shortcuts keys) {
    this.window = window;
    this.keys = keys;
    workspace = window.workspace();
    navigator = workspace.navigator();
  }

  Menu build(Dialogs dialogs) {
    ObjectProperty<Order> order = workspace.stepOrder().order();
    Menu chapters = new Menu("Chapters");
    Menu go =
        Menus.menu(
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
            jumps(),
            chapters,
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
                        .ifPresent(focus -> dialogs.askPlace(focus.session(), navigator::seek)),
                "Shortcut+G"));
    go.getItems().addAll(SearchMenu.items(window, keys));
    go.setOnShowing(event -> fillChapters(chapters));
    return go;
  }

  private Menu jumps() {
    Scrubber scrubber = workspace.scrubber();
    // As in other players; a paused picture still steps.
    BooleanSupplier arrowsJump =
        () -> window.watching().isOn() && workspace.playState().playing().get();
    return Menus.menu(
        "Jump",
        keys.alsoWhen(
            arrowsJump,
            keys.item("5 Seconds On", () -> scrubber.jumpBy(SHORT_JUMP_US), "Alt+Right"),
            "Right"),
        keys.alsoWhen(
            arrowsJump,
            keys.item("5 Seconds Back", () -> scrubber.jumpBy(-SHORT_JUMP_US), "Alt+Left"),
            "Left"),
        keys.item("60 Seconds On", () -> scrubber.jumpBy(LONG_JUMP_US), "Up"),
        keys.item("60 Seconds Back", () -> scrubber.jumpBy(-LONG_JUMP_US), "Down"),
        new SeparatorMenuItem(),
        keys.item("Next Chapter", () -> navigator.seekChapter(1), "Shift+Page Down", "Shift+N"),
        keys.item("Previous Chapter", () -> navigator.seekChapter(-1), "Shift+Page Up", "Shift+P"));
  }

  private void fillChapters(Menu menu) {
    menu.getItems()
        .setAll(workspace.video().focus().get().map(this::chapterItems).orElse(List.of()));
    menu.setDisable(menu.getItems().isEmpty());
  }

  private List<MenuItem> chapterItems(Focus focus) {
    Chapters chapters = focus.session().chapters();
    Optional<Chapter> own = chapters.at(focus.nearestFrame());
    return chapters.all().stream()
        .map(
            chapter ->
                Menus.choice(
                    Times.brief(chapter.startUs()) + "  " + chapter.title(),
                    own.equals(Optional.of(chapter)),
                    () -> navigator.seekFrame(chapters.firstFrameOf(chapter))))
        .toList();
  }

  private Menu blocks() {
    BlockCursor cursor = workspace.blockCursor();
    return Menus.menu(
        "Block",
        keys.item("Block to the Left", () -> cursor.move(-1, 0), "Shift+Left"),
        keys.item("Block to the Right", () -> cursor.move(1, 0), "Shift+Right"),
        keys.item("Block Above", () -> cursor.move(0, -1), "Shift+Up"),
        keys.item("Block Below", () -> cursor.move(0, 1), "Shift+Down"),
        keys.item("No Block", () -> cursor.select(Optional.empty()), "Shift+Backspace"));
  }
}
