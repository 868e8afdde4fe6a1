package org.refscope.ui.docking;

import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.Keyboard;
import org.refscope.ui.docking.Tile.Group;
import org.refscope.ui.model.Listeners;

/** One group's tabs, or the picture. Only the panel in front is in the scene. */
final class GroupView extends StackPane {
  private static final PseudoClass ACTIVE = PseudoClass.getPseudoClass("active");
  private static final String TAB_PREFIX = "tab-";

  private final Docking docking;
  private final TabPane tabs = new TabPane();
  private final Region hint = new Region();
  private Group group;

  GroupView(Docking docking, Group first) {
    this.docking = docking;
    group = first;
    getStyleClass().add("panel-group");
    if (first.isPicture()) {
      getChildren().add(docking.panels().nodeOf(Tile.PICTURE));
    }
    hint.getStyleClass().add("drop-hint");
    hint.setManaged(false);
    hint.setMouseTransparent(true);
    hint.setVisible(false);
    getChildren().add(hint);
  }

  Group group() {
    return group;
  }

  /** {@code next} has the same tabs. */
  void show(Group next) {
    group = next;
    if (!next.isPicture() && docking.panels().isReady().getValue()) {
      if (tabs.getParent() == null) {
        getChildren().add(0, tabs);
        addTabs();
      }
      Tab front = tabs.getTabs().get(next.ids().indexOf(next.front()));
      tabs.getSelectionModel().select(front);
      if (front.getContent() == null) {
        release();
        front.setContent(docking.panels().nodeOf(next.front()));
      }
    }
  }

  void releaseUnlessIn(Arrangement next) {
    if (next.groups().noneMatch(group::equals)) {
      release();
    }
  }

  /** Takes the panel out of the scene. */
  void release() {
    tabs.getTabs().forEach(tab -> tab.setContent(null));
  }

  void markActive(String id) {
    pseudoClassStateChanged(ACTIVE, group.holds(id));
  }

  void takeKeyboard() {
    getScene().getWindow().requestFocus();
    tabs.requestFocus();
  }

  void offerMoves(String id) {
    Bounds tab = headerOf(id).orElse(getLayoutBounds());
    Point2D corner = localToScreen(tab.getMinX(), tab.getMaxY());
    MoveMenu.of(docking, id).show(tabs, corner.getX(), corner.getY());
  }

  /** Where a panel's tab is, in this view. Empty until the tabs have been drawn. */
  Optional<Bounds> headerOf(String id) {
    return Optional.ofNullable(tabs.lookup("#" + TAB_PREFIX + id))
        .map(header -> sceneToLocal(header.localToScene(header.getLayoutBounds())));
  }

  void showHint(Rectangle2D area) {
    hint.resizeRelocate(area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight());
    hint.setVisible(true);
  }

  void hideHint() {
    hint.setVisible(false);
  }

  private void addTabs() {
    for (String id : group.ids()) {
      Tab tab = new Tab();
      tab.setId(TAB_PREFIX + id);
      tab.textProperty().bind(docking.panels().titleOf(id));
      tab.setOnCloseRequest(
          event -> {
            event.consume();
            docking.closePanel(id);
          });
      tabs.getTabs().add(tab);
    }
    tabs.getSelectionModel().select(group.ids().indexOf(group.front()));
    tabs.setAccessibleText("Panels");
    Listeners.onChange(this::followSelection, tabs.getSelectionModel().selectedIndexProperty());
    Keyboard.isWithin(tabs)
        .subscribe(
            within -> {
              if (within) {
                activate();
              }
            });
    tabs.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> activate());
    tabs.addEventFilter(
        ContextMenuEvent.CONTEXT_MENU_REQUESTED,
        event -> tabAt(event.getTarget()).ifPresent(this::offerMoves));
    TabDrag.install(
        docking,
        tabs,
        event -> tabAt(event.getTarget()).filter(id -> event.getButton() == MouseButton.PRIMARY));
  }

  private void activate() {
    docking.activate(group.front());
  }

  private void followSelection() {
    int index = tabs.getSelectionModel().getSelectedIndex();
    if (index >= 0 && !group.ids().get(index).equals(group.front())) {
      docking.show(group.ids().get(index));
    }
  }

  private Optional<String> tabAt(Object target) {
    return Controls.withParents(target instanceof Node node ? node : null)
        .flatMap(node -> group.ids().stream().filter(id -> (TAB_PREFIX + id).equals(node.getId())))
        .findFirst();
  }
}
