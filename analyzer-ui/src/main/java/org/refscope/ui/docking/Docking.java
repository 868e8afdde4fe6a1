package org.refscope.ui.docking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.refscope.ui.docking.Arrangement.TornOff;
import org.refscope.ui.model.Listeners;

/**
 * Shows an {@link Arrangement} in the main window and in torn-off ones. The views change nothing
 * themselves: a click, drag or key makes a new arrangement, and they follow it. Use it on the
 * JavaFX thread.
 */
public final class Docking implements AutoCloseable {
  private static final double TORN_OFF_WIDTH = 720;
  private static final double TORN_OFF_HEIGHT = 600;

  private final PanelSource panels;
  private final BiFunction<Arrangement, String, Arrangement> opener;
  private final ObjectProperty<Arrangement> arrangement;
  private final StringProperty active = new SimpleStringProperty("");
  private final TileView main;
  private final List<PanelWindow> windows = new ArrayList<>();
  private final ObservableValue<Boolean> onScreen;
  private boolean closed;

  /** {@code opener} adds a panel to the main window, where it belongs. */
  public Docking(
      PanelSource panels, Arrangement first, BiFunction<Arrangement, String, Arrangement> opener) {
    this.panels = panels;
    this.opener = opener;
    arrangement = new SimpleObjectProperty<>(first);
    main = new TileView(this);
    onScreen =
        main.sceneProperty()
            .flatMap(Scene::windowProperty)
            .flatMap(Window::showingProperty)
            .orElse(false);
    Listeners.onChange(this::follow, arrangement, panels.isReady());
    // A window that opens while its owner is still opening ends up behind it.
    Listeners.onChange(() -> Platform.runLater(this::follow), onScreen);
    Listeners.onChange(() -> groupViews().forEach(group -> group.markActive(active.get())), active);
    follow();
  }

  /** The main window's part. */
  public Region view() {
    return main;
  }

  public ReadOnlyObjectProperty<Arrangement> arrangement() {
    return arrangement;
  }

  /**
   * The panel that the keys act on: the one last shown, clicked or focused. Empty if none is open.
   */
  public ReadOnlyStringProperty active() {
    return active;
  }

  public void change(UnaryOperator<Arrangement> change) {
    if (!closed) {
      arrangement.set(change.apply(arrangement.get()));
    }
  }

  /** Brings a panel to the front, and opens it if it is closed. */
  public void show(String id) {
    move(id, now -> now.groupOf(id).isPresent() ? now.inFront(id) : opener.apply(now, id));
  }

  /** Shows a panel that has news, and leaves the keys with the active one if that stays in view. */
  public void reveal(String id) {
    String before = active.get();
    show(id);
    activate(before);
  }

  /** Shows a panel, and gives it the keyboard. */
  public void focus(String id) {
    show(id);
    viewOf(id).ifPresent(GroupView::takeKeyboard);
  }

  /** Goes to the next open panel, or with -1 to the one before. */
  public void cycle(int direction) {
    List<String> open = arrangement.get().panels();
    if (!open.isEmpty()) {
      focus(open.get(Math.floorMod(open.indexOf(active.get()) + direction, open.size())));
    }
  }

  public void closePanel(String id) {
    change(now -> now.without(id));
    panels.closed(id);
  }

  /** Puts a panel in a window of its own, or from there back into the main window. */
  public void tearOffOrDock(String id) {
    if (arrangement.get().main().holds(id)) {
      Window owner = main.getScene().getWindow();
      tearOff(
          id,
          new Point2D(
              owner.getX() + (owner.getWidth() - TORN_OFF_WIDTH) / 2,
              owner.getY() + (owner.getHeight() - TORN_OFF_HEIGHT) / 2));
    } else {
      move(id, now -> opener.apply(now.without(id), id));
    }
  }

  /** Opens the menu of places that a panel can move to, under its tab. */
  public void offerMoves(String id) {
    viewOf(id).ifPresent(group -> group.offerMoves(id));
  }

  /** Closes the torn-off windows, and leaves them in the arrangement. */
  @Override
  public void close() {
    closed = true;
    windows.forEach(PanelWindow::close);
    windows.clear();
  }

  PanelSource panels() {
    return panels;
  }

  void move(String id, UnaryOperator<Arrangement> change) {
    change(change);
    active.set(id);
  }

  void activate(String id) {
    if (arrangement.get().isInFront(id)) {
      active.set(id);
    }
  }

  void tearOff(String id, Point2D corner) {
    move(
        id,
        now ->
            now.tornOff(
                id,
                new Rectangle2D(corner.getX(), corner.getY(), TORN_OFF_WIDTH, TORN_OFF_HEIGHT)));
  }

  /**
   * Those of torn-off windows come first, as these lie over the main one; of them, the focused one
   * first.
   */
  Stream<GroupView> groupViews() {
    return Stream.concat(
            windows.stream()
                .sorted(Comparator.comparing(window -> !window.isFocused()))
                .map(PanelWindow::view),
            Stream.of(main))
        .flatMap(TileView::groups);
  }

  private Optional<GroupView> viewOf(String id) {
    return groupViews().filter(view -> view.group().holds(id)).findFirst();
  }

  private void follow() {
    Arrangement now = arrangement.get();
    // A panel leaves its old place before it takes a new one.
    groupViews().forEach(view -> view.releaseUnlessIn(now));
    main.show(now.main());
    boolean hasWindows = onScreen.getValue() && panels.isReady().getValue() && !closed;
    followWindows(hasWindows ? now.windows() : List.of());
    if (!now.isInFront(active.get())) {
      active.set(
          now.groupOf(active.get())
              .map(Tile.Group::front)
              .or(() -> now.panels().stream().filter(now::isInFront).findFirst())
              .orElse(""));
    }
    groupViews().forEach(group -> group.markActive(active.get()));
  }

  private void followWindows(List<TornOff> wanted) {
    List<PanelWindow> spare = new ArrayList<>(windows);
    List<Runnable> showing = new ArrayList<>();
    windows.clear();
    for (TornOff each : wanted) {
      PanelWindow window =
          spare.stream()
              .filter(open -> open.continuesAs(each))
              .findFirst()
              .orElseGet(() -> new PanelWindow(this, each, main.getScene().getWindow()));
      spare.remove(window);
      windows.add(window);
      window.show(each);
      showing.add(window::open);
    }
    spare.forEach(PanelWindow::close);
    showing.forEach(Runnable::run);
  }
}
