package org.refscope.app.window;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.refscope.app.settings.Settings;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.NoticeBar;
import org.refscope.ui.controls.Spotlight;
import org.refscope.ui.docking.Docking;
import org.refscope.ui.docking.Tile;
import org.refscope.ui.findings.FindingsLoader;
import org.refscope.ui.learn.Dock;
import org.refscope.ui.lesson.Spot;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.Workspace;
import org.refscope.ui.picture.PicturePane;
import org.refscope.ui.picture.PictureView;
import org.refscope.ui.picture.ViewBar;
import org.refscope.ui.timeline.TimelinePanel;
import org.refscope.ui.timeline.TimelineSources;
import org.refscope.ui.transport.PlayerActions;
import org.refscope.ui.transport.ScrubBar;
import org.refscope.ui.transport.TransportBar;

/** All under the menus: the view bar, the docked panels, the timeline and the lessons' column. */
final class Panels extends BorderPane implements AutoCloseable {
  private static final String TIMELINE_SPLIT = "layout.upperThousandths";
  private static final int STEP_THOUSANDTHS = 40;

  private final Workspace workspace;
  private final PictureView picture;
  private final PanelHolders holders;
  private final Layouts layouts;
  private final Docking docking;
  private final RememberedSplit whole;
  private final PicturePane picturePane;

  /** The scrub bar over the transport bar. */
  private final VBox controls = new VBox();

  private final PlayerActions player;

  /** What the analysis layouts have under the divider. */
  private final VBox lower = new VBox();

  /** {@code equipment} gives a torn-off window the theme and the keys. */
  Panels(
      Workspace workspace,
      Settings settings,
      PictureView picture,
      FindingsLoader findings,
      double width,
      Consumer<Scene> equipment,
      PlayerActions player) {
    this.picture = picture;
    this.workspace = workspace;
    this.player = player;
    picturePane = new PicturePane(picture);
    picturePane.setTop(new NoticeBar(workspace.notices()));
    holders = new PanelHolders(workspace, findings, settings, picturePane, equipment);
    layouts = new Layouts(settings, holders, width);
    docking = layouts.docking();

    lower.setMinWidth(0);
    whole =
        new RememberedSplit(
            settings,
            TIMELINE_SPLIT,
            height -> 1 - Math.max(Math.min(226, 0.375 * height), 0.3 * height) / height);
    whole.getItems().add(docking.view());
    Listeners.onChange(this::placeControls, layouts.current());
    // In this order, so that the scrub bar's preview is drawn over the picture.
    setCenter(whole);
    placeControls();
    setTop(Controls.row(ViewBar.STYLE));
    workspace.startup().afterwards(() -> addBarsAndTimeline(findings));
    // The width changes in the midst of a layout pass, which is no time to replace children.
    Listeners.onChange(
        () -> Platform.runLater(() -> layouts.setWidth(getWidth())), widthProperty());
    Listeners.onChange(
        () -> layouts.setCapture(workspace.capture().isCapture().get()),
        workspace.capture().isCapture());
    Listeners.onChange(
        () -> workspace.blockCursor().position().get().ifPresent(unused -> docking.reveal("block")),
        workspace.blockCursor().position());
  }

  Region controls() {
    return controls;
  }

  /** Takes back the picture and the controls, which full screen has borrowed. */
  void takeBack() {
    picturePane.setCenter(picture);
    placeControls();
  }

  Layouts layouts() {
    return layouts;
  }

  /**
   * Moves the outermost upright divider, which in the ready layouts is beside the picture: 1 is to
   * the right.
   */
  void nudgeSide(int direction) {
    docking.change(
        now ->
            now.main() instanceof Tile.Split split && split.inRow()
                ? now.divided(split, split.thousandths() + direction * STEP_THOUSANDTHS)
                : now);
  }

  /** Moves the divider nearest to the active panel: 1 gives it more room. */
  void growPanel(int direction) {
    docking.change(now -> now.grown(docking.active().get(), direction * STEP_THOUSANDTHS));
  }

  /** Moves the divider above the timeline: 1 is down. */
  void nudgeTimeline(int direction) {
    whole.nudge(direction);
  }

  void resetLayout() {
    layouts.reset();
    whole.forget();
  }

  /**
   * Puts the lessons' column at the left, where it takes a quarter of the width while it is
   * visible.
   */
  void attach(Dock dock) {
    dock.prefWidthProperty()
        .bind(
            widthProperty()
                .map(width -> Math.rint(Math.max(330, Math.min(440, width.doubleValue() / 4)))));
    dock.setMinWidth(USE_PREF_SIZE);
    setLeft(dock);
    Listeners.onChange(picture::requestFocus, dock.visibleProperty());
    Listeners.onChange(
        () -> {
          // The glossary is looked up from any layout, and leaves it as it is.
          if (!dock.isVisible() || dock.page().get() != Dock.Page.GLOSSARY) {
            layouts.setLearning(dock.isVisible());
          }
        },
        dock.visibleProperty(),
        dock.page());
  }

  /** Frames one part of the window, or none, and brings it into view. */
  void pointTo(Optional<Spot> spot) {
    if (spot.isPresent()) {
      layouts.setLearning(true);
      picture.fit();
      // A step's text may speak of the buffer and of what happened, whatever it points to.
      docking.show("events");
      docking.show("buffer");
      PanelRegistry.ENTRIES.stream()
          .filter(entry -> entry.spot() == spot.get())
          .forEach(entry -> docking.show(entry.id()));
    }
    holders.light(spot);
  }

  boolean isIdle() {
    return holders.isIdle();
  }

  @Override
  public void close() {
    layouts.close();
    holders.close();
  }

  /** The Player layout has the scrub bar in place of the timeline. */
  private void placeControls() {
    if (layouts.current().get() == ReadyLayout.PLAYER) {
      // Here their height decides the picture's, so they cannot wait for the end of the start.
      fillControls();
      whole.getItems().remove(lower);
      setBottom(controls);
      return;
    }
    if (!lower.getChildren().contains(controls)) {
      lower.getChildren().add(0, controls);
    }
    if (!whole.getItems().contains(lower)) {
      whole.getItems().add(lower);
    }
  }

  private void addBarsAndTimeline(FindingsLoader findings) {
    setTop(
        holders.spot(
            Spot.VIEWS,
            new ViewBar(
                workspace.video(), workspace.videoOpener(), workspace.pictureOptions(), picture)));
    fillControls();
    Spotlight timeline = holders.spot(Spot.TIMELINE, timelinePanel(findings));
    VBox.setVgrow(timeline, Priority.ALWAYS);
    lower.getChildren().add(timeline);
  }

  private void fillControls() {
    if (controls.getChildren().isEmpty()) {
      ScrubBar scrubBar =
          new ScrubBar(
              workspace.video(), workspace.playState(), workspace.scrubber(), workspace.previews());
      Controls.showWhile(scrubBar, player.watching());
      controls.getChildren().addAll(scrubBar, holders.spot(Spot.TRANSPORT, transportBar()));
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
            workspace.capture(),
            workspace.looks(),
            findings.signs());
    return new TimelinePanel(
        sources,
        workspace.previews(),
        workspace.hover(),
        workspace.navigator(),
        workspace.scrubber());
  }

  private Node transportBar() {
    return new TransportBar(
        workspace.video(),
        workspace.playState(),
        workspace.gop(),
        workspace.looks(),
        workspace.playControl(),
        workspace.navigator(),
        workspace.loudness(),
        workspace.stepOrder(),
        player);
  }
}
