package org.refscope.app.window;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.controlsfx.control.NotificationPane;
import org.refscope.app.settings.Settings;
import org.refscope.codec.model.Words;
import org.refscope.ui.controls.Spotlight;
import org.refscope.ui.findings.FindingsLoader;
import org.refscope.ui.lesson.Spot;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.Loading;
import org.refscope.ui.model.Workspace;
import org.refscope.ui.picture.PictureView;
import org.refscope.ui.picture.ViewBar;
import org.refscope.ui.timeline.TimelinePanel;
import org.refscope.ui.timeline.TimelineSources;
import org.refscope.ui.transport.TransportBar;

/** Lays the panels out under the menus, as the user left them, and lets a lesson point to one. */
final class Panels extends BorderPane implements AutoCloseable {
  private static final String SIDE_SPLIT = "layout.pictureThousandths";
  private static final String TIMELINE_SPLIT = "layout.upperThousandths";
  private static final String TAB = "layout.tab";

  private final Workspace workspace;
  private final Settings settings;
  private final PictureView picture;

  private final TabPane side = new TabPane();
  private final Map<String, Tab> tabs = new LinkedHashMap<>();
  private final Map<String, Node> made = new LinkedHashMap<>();
  private final Map<Spot, Spotlight> spots = new EnumMap<>(Spot.class);
  private final RememberedSplit upper;
  private final RememberedSplit whole;

  Panels(Workspace workspace, Settings settings, PictureView picture, FindingsLoader findings) {
    this.settings = settings;
    this.picture = picture;
    this.workspace = workspace;
    PanelRegistry.ENTRIES.forEach(entry -> addTab(entry, findings));
    arrangeSide();

    upper =
        new RememberedSplit(
            Orientation.HORIZONTAL,
            settings,
            SIDE_SPLIT,
            width -> Math.max(0.54, 1 - Math.max(430, 0.28 * width) / width));
    upper.getItems().addAll(spot(Spot.PICTURE, withNotices(picture)), side);
    Spotlight timeline = spot(Spot.TIMELINE, timelinePanel(findings));
    VBox.setVgrow(timeline, Priority.ALWAYS);
    VBox lower = new VBox(spot(Spot.TRANSPORT, transportBar()), timeline);
    lower.setMinWidth(0);
    whole =
        new RememberedSplit(
            Orientation.VERTICAL,
            settings,
            TIMELINE_SPLIT,
            height -> 1 - Math.max(Math.min(226, 0.375 * height), 0.3 * height) / height);
    whole.getItems().addAll(upper, lower);
    setCenter(whole);
    setTop(
        spot(
            Spot.VIEWS,
            new ViewBar(
                workspace.video(), workspace.videoOpener(), workspace.pictureOptions(), picture)));
  }

  void show(String id) {
    side.getSelectionModel().select(tab(id));
  }

  /** Moves the divider beside the picture: 1 is to the right. */
  void nudgeSide(int direction) {
    upper.nudge(direction);
  }

  /** Moves the divider above the timeline: 1 is down. */
  void nudgeTimeline(int direction) {
    whole.nudge(direction);
  }

  /** Puts the dock at the left, where it takes a quarter of the width while it is visible. */
  void attach(Region dock) {
    dock.prefWidthProperty()
        .bind(
            widthProperty()
                .map(width -> Math.rint(Math.max(330, Math.min(440, width.doubleValue() / 4)))));
    dock.setMinWidth(USE_PREF_SIZE);
    setLeft(dock);
    Listeners.onChange(picture::requestFocus, dock.visibleProperty());
  }

  /** Frames one part of the window, or none, and brings it into view. */
  void pointTo(Optional<Spot> spot) {
    if (spot.isPresent()) {
      picture.fit();
      show(
          PanelRegistry.ENTRIES.stream()
              .filter(entry -> entry.spot() == spot.get())
              .map(PanelEntry::id)
              .findFirst()
              .orElse("buffer"));
    }
    spots.forEach((each, light) -> light.setLit(spot.equals(Optional.of(each))));
  }

  boolean isIdle() {
    return made.values().stream()
        .allMatch(panel -> !(panel instanceof Loading loading) || loading.isIdle());
  }

  @Override
  public void close() {
    for (Node panel : made.values()) {
      if (panel instanceof AutoCloseable closeable) {
        try {
          closeable.close();
        } catch (Exception failure) {
          throw new IllegalStateException(failure);
        }
      }
    }
  }

  private Node timelinePanel(FindingsLoader findings) {
    TimelineSources sources =
        new TimelineSources(
            workspace.video(),
            workspace.results(),
            workspace.playState(),
            workspace.stepOrder(),
            workspace.quizCover(),
            workspace.loss(),
            workspace.looks(),
            findings.signs());
    return new TimelinePanel(
        sources, workspace.previews(), workspace.hover(), workspace.navigator());
  }

  private Node transportBar() {
    return new TransportBar(
        workspace.video(),
        workspace.playState(),
        workspace.unit(),
        workspace.looks(),
        workspace.playControl(),
        workspace.navigator(),
        workspace.loudness(),
        workspace.stepOrder());
  }

  private Tab tab(String id) {
    return requireNonNull(tabs.get(id));
  }

  /**
   * A panel is made when it is first shown, and while hidden it is out of the scene: that shortens
   * the start, and saves its layout during play.
   */
  private void addTab(PanelEntry entry, FindingsLoader findings) {
    Tab tab = new Tab(entry.title());
    tabs.put(entry.id(), tab);
    PanelEntry.Parts parts =
        new PanelEntry.Parts(workspace, findings, settings, tab.selectedProperty());
    Listeners.onChange(
        () -> {
          if (tab.isSelected()) {
            Node panel = made.computeIfAbsent(entry.id(), id -> entry.factory().apply(parts));
            Spot name = entry.spot();
            tab.setContent(name == null ? panel : spot(name, panel));
          } else {
            tab.setContent(null);
          }
        },
        tab.selectedProperty());
  }

  private Spotlight spot(Spot name, Node content) {
    return spots.computeIfAbsent(name, unused -> new Spotlight(content));
  }

  private void arrangeSide() {
    side.getTabs().setAll(tabs.values());
    side.setId("side");
    side.setAccessibleText("Panels");
    side.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    side.setMinWidth(345);
    tabs.keySet().stream().filter(settings.text(TAB)::equalsIgnoreCase).forEach(this::show);
    tabs.forEach(
        (name, tab) ->
            tab.setOnSelectionChanged(
                event -> {
                  if (tab.isSelected()) {
                    settings.set(TAB, name);
                  }
                }));
    Listeners.onChange(
        () ->
            workspace
                .video()
                .focus()
                .get()
                .ifPresent(
                    focus ->
                        tab("unit")
                            .setText(
                                Words.capitalised(focus.index().vocabulary().groupName())
                                    + " map")),
        workspace.video().focus());
    Listeners.onChange(
        () -> workspace.blockCursor().position().get().ifPresent(unused -> show("block")),
        workspace.blockCursor().position());
  }

  private Node withNotices(Node content) {
    NotificationPane pane = new NotificationPane(content);
    pane.setId("notices");
    pane.setFocusTraversable(false);
    pane.setOnHidden(event -> workspace.notices().clear());
    Listeners.onChange(
        () -> {
          if (workspace.notices().text().get().isEmpty()) {
            pane.hide();
          } else {
            pane.setText(workspace.notices().text().get());
            pane.show();
          }
        },
        workspace.notices().text());
    return pane;
  }
}
