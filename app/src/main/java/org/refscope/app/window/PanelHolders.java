package org.refscope.app.window;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;
import org.refscope.codec.model.Words;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.Spotlight;
import org.refscope.ui.docking.PanelSource;
import org.refscope.ui.docking.Tile;
import org.refscope.ui.findings.FindingsLoader;
import org.refscope.ui.lesson.Spot;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.Loading;
import org.refscope.ui.model.SettingsStore;
import org.refscope.ui.model.Workspace;

/**
 * Makes each panel when it is first shown, which shortens the start, and keeps it until the window
 * closes. A study ends with its tab.
 */
final class PanelHolders implements PanelSource, AutoCloseable {
  private record Made(Node panel, Spotlight holder) {}

  private final Workspace workspace;
  private final FindingsLoader findings;
  private final SettingsStore settings;
  private final Consumer<Scene> equipment;
  private final Map<String, Made> made = new HashMap<>();
  private final Map<Spot, Spotlight> spots = new EnumMap<>(Spot.class);
  private final Node picture;
  private Optional<Spot> lit = Optional.empty();

  /** {@code equipment} gives a torn-off window the theme and the keys. */
  PanelHolders(
      Workspace workspace,
      FindingsLoader findings,
      SettingsStore settings,
      Node picture,
      Consumer<Scene> equipment) {
    this.workspace = workspace;
    this.findings = findings;
    this.settings = settings;
    this.equipment = equipment;
    this.picture = spot(Spot.PICTURE, picture);
  }

  @Override
  public ObservableValue<String> titleOf(String id) {
    String usual = id.equals(Tile.PICTURE) ? "Picture" : PanelRegistry.entryOf(id).title();
    return id.equals("unit")
        ? workspace
            .video()
            .focus()
            .map(
                open ->
                    open.map(
                            focus ->
                                Words.capitalised(focus.index().vocabulary().groupName()) + " map")
                        .orElse(usual))
        : new SimpleStringProperty(usual);
  }

  @Override
  public Node nodeOf(String id) {
    return id.equals(Tile.PICTURE) ? picture : made.computeIfAbsent(id, this::make).holder();
  }

  @Override
  public ObservableValue<Boolean> isReady() {
    return workspace.startup().isOver();
  }

  @Override
  public void closed(String id) {
    if (PanelRegistry.isStudy(id)) {
      Optional.ofNullable(made.remove(id)).ifPresent(PanelHolders::end);
    }
  }

  @Override
  public void equip(Scene scene) {
    equipment.accept(scene);
  }

  /** Lets a lesson point to a part of the window. */
  Spotlight spot(Spot name, Node content) {
    Spotlight light = new Spotlight(content);
    light.setLit(lit.equals(Optional.of(name)));
    spots.put(name, light);
    return light;
  }

  void light(Optional<Spot> spot) {
    lit = spot;
    spots.forEach((each, light) -> light.setLit(spot.equals(Optional.of(each))));
  }

  boolean isIdle() {
    return made.values().stream()
        .allMatch(each -> !(each.panel() instanceof Loading loading) || loading.isIdle());
  }

  @Override
  public void close() {
    made.values().forEach(PanelHolders::end);
    made.clear();
  }

  private Made make(String id) {
    PanelEntry entry = PanelRegistry.entryOf(id);
    BooleanProperty inView = new SimpleBooleanProperty();
    Node panel = entry.factory().apply(new PanelEntry.Parts(workspace, findings, settings, inView));
    // It scrolls only where the user has left it less than its smallest size.
    ScrollPane scroller = Controls.scrolling(panel);
    scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.AS_NEEDED);
    scroller.setFitToHeight(true);

    Spot name = entry.spot();
    Spotlight holder = name == null ? new Spotlight(scroller) : spot(name, scroller);
    holder.setId("panel-" + id);
    Listeners.onChange(() -> inView.set(holder.getScene() != null), holder.sceneProperty());
    return new Made(panel, holder);
  }

  private static void end(Made ended) {
    if (ended.panel() instanceof AutoCloseable closeable) {
      try {
        closeable.close();
      } catch (Exception failure) {
        throw new IllegalStateException("a panel could not be closed", failure);
      }
    }
  }
}
