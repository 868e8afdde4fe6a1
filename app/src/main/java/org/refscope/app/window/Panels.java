package org.refscope.app.window;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.controlsfx.control.NotificationPane;
import org.jspecify.annotations.Nullable;
import org.refscope.app.settings.Settings;
import org.refscope.codec.model.Words;
import org.refscope.ui.block.BlockPanel;
import org.refscope.ui.buffer.BufferPanel;
import org.refscope.ui.controls.Spotlight;
import org.refscope.ui.findings.FindingsLoader;
import org.refscope.ui.findings.FindingsPanel;
import org.refscope.ui.lesson.Spot;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.Workspace;
import org.refscope.ui.picture.PictureView;
import org.refscope.ui.picture.ViewBar;
import org.refscope.ui.syntax.SyntaxPanel;
import org.refscope.ui.timeline.TimelinePanel;
import org.refscope.ui.timeline.TimelineSources;
import org.refscope.ui.transport.TransportBar;
import org.refscope.ui.unit.UnitPanel;

/** Lays the panels out under the menus, as the user left them, and lets a lesson point to one. */
final class Panels extends BorderPane implements AutoCloseable {
  private static final String SIDE_SPLIT = "layout.pictureThousandths";
  private static final String TIMELINE_SPLIT = "layout.upperThousandths";
  private static final String TAB = "layout.tab";

  private final Workspace workspace;
  private final Settings settings;
  private final PictureView picture;

  private final TabPane side = new TabPane();
  private final Map<SideTab, Tab> tabs = new EnumMap<>(SideTab.class);
  private final Map<Spot, Spotlight> spots = new EnumMap<>(Spot.class);
  private final RememberedSplit upper;
  private final RememberedSplit whole;
  private @Nullable SyntaxPanel syntax;

  Panels(Workspace workspace, Settings settings, PictureView picture, FindingsLoader findings) {
    this.settings = settings;
    this.picture = picture;
    this.workspace = workspace;
    Stream.of(SideTab.values()).forEach(name -> tabs.put(name, new Tab(name.title())));
    fill(SideTab.BUFFER, this::bufferPanel);
    fill(
        SideTab.BLOCK,
        () ->
            new BlockPanel(
                workspace.video(), workspace.results(), workspace.playState(), workspace.hover()));
    fill(
        SideTab.UNIT,
        () ->
            new UnitPanel(
                workspace.video(), workspace.playState(), workspace.unit(), workspace.navigator()));
    fill(SideTab.FINDINGS, () -> new FindingsPanel(workspace.navigator(), findings));
    fill(
        SideTab.SYNTAX,
        () -> {
          syntax =
              new SyntaxPanel(
                  workspace.video(),
                  workspace.playState(),
                  workspace.notices(),
                  tab(SideTab.SYNTAX).selectedProperty());
          return syntax;
        });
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

  void show(SideTab name) {
    side.getSelectionModel().select(tab(name));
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
          Stream.of(SideTab.values())
              .filter(name -> name.spot() == spot.get())
              .findFirst()
              .orElse(SideTab.BUFFER));
    }
    spots.forEach((each, light) -> light.setLit(spot.equals(Optional.of(each))));
  }

  boolean isIdle() {
    return syntax == null || syntax.isIdle();
  }

  @Override
  public void close() {
    if (syntax != null) {
      syntax.close();
    }
  }

  private Node bufferPanel() {
    return new BufferPanel(
        workspace.video(),
        workspace.results(),
        workspace.playState(),
        workspace.looks(),
        workspace.quizCover(),
        workspace.bufferMoment(),
        workspace.hover(),
        workspace.navigator());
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

  private Tab tab(SideTab name) {
    return requireNonNull(tabs.get(name));
  }

  /**
   * A panel is made when it is first shown, and while hidden it is out of the scene: that shortens
   * the start, and saves its layout during play.
   */
  private void fill(SideTab name, Supplier<Node> panel) {
    Tab tab = tab(name);
    Listeners.onChange(
        () ->
            tab.setContent(
                tab.isSelected()
                    ? spots.computeIfAbsent(name.spot(), unused -> new Spotlight(panel.get()))
                    : null),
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
    tabs.keySet().stream()
        .filter(name -> name.name().equalsIgnoreCase(settings.text(TAB)))
        .forEach(this::show);
    tabs.forEach(
        (name, tab) ->
            tab.setOnSelectionChanged(
                event -> {
                  if (tab.isSelected()) {
                    settings.set(TAB, name.name().toLowerCase(Locale.ROOT));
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
                        tab(SideTab.UNIT)
                            .setText(
                                Words.capitalised(focus.index().vocabulary().groupName())
                                    + " map")),
        workspace.video().focus());
    Listeners.onChange(
        () -> workspace.blockCursor().position().get().ifPresent(unused -> show(SideTab.BLOCK)),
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
