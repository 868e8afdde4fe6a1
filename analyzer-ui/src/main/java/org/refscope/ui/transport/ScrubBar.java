package org.refscope.ui.transport;

import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.ui.model.Focus;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.OpenVideo;
import org.refscope.ui.model.PlayState;
import org.refscope.ui.model.Previews;
import org.refscope.ui.model.Scrubber;
import org.refscope.ui.model.Session;

/** The video's time as a bar, cut at its chapters. A click seeks, and a drag scrubs. */
public final class ScrubBar extends Region {
  private static final double HEIGHT = 22;
  private static final double MARGIN = 14;
  private static final double TRACK_HEIGHT = 6;
  private static final double KNOB_SIZE = 14;
  private static final double TICK_WIDTH = 3;

  private final OpenVideo video;
  private final PlayState playState;
  private final Scrubber scrubber;
  private final Region track = part("scrub-track");
  private final Region indexed = part("scrub-indexed");
  private final Region played = part("scrub-played");
  private final Region loop = part("scrub-loop");
  private final Group ticks = new Group();
  private final Region knob = part("scrub-knob");
  private final ScrubPreview preview;

  public ScrubBar(OpenVideo video, PlayState playState, Scrubber scrubber, Previews previews) {
    this.video = video;
    this.playState = playState;
    this.scrubber = scrubber;
    preview = new ScrubPreview(this, video, previews);
    preview.setId("scrub-preview");
    setId("scrub-bar");
    getStyleClass().add("scrub-bar");
    setAccessibleRole(AccessibleRole.SLIDER);
    setAccessibleText("Position in the video");
    setMinSize(0, HEIGHT);
    setPrefSize(0, HEIGHT);
    ticks.setManaged(false);
    getChildren().addAll(track, indexed, played, loop, ticks, knob, preview);
    Listeners.whileShown(
        this,
        this::placeAll,
        video.indexRevision(),
        playState.loopStart(),
        playState.loopEnd(),
        widthProperty());
    Listeners.whileShown(this, this::placeKnob, video.focus(), scrubber.wanted());
    setOnMouseMoved(this::pointAt);
    setOnMousePressed(this::drag);
    setOnMouseDragged(this::drag);
    setOnMouseReleased(event -> scrubber.release());
    // A key can take the bar away in the midst of a drag.
    Listeners.onChange(scrubber::release, sceneProperty());
  }

  private static Region part(String style) {
    Region part = new Region();
    part.getStyleClass().add(style);
    part.setManaged(false);
    return part;
  }

  private void drag(MouseEvent event) {
    if (event.isPrimaryButtonDown()) {
      video.focus().get().ifPresent(focus -> scrubber.dragTo(frameAt(focus.index(), event.getX())));
      pointAt(event);
    }
  }

  private void pointAt(MouseEvent event) {
    video
        .focus()
        .get()
        .ifPresent(
            focus ->
                preview.show(focus.session(), frameAt(focus.index(), event.getX()), event.getX()));
  }

  /** While the index grows, the frames so far take only their share of the bar. */
  private double pixelsPerUs(StreamIndex index) {
    return (getWidth() - 2 * MARGIN)
        * Math.max(0.01, index.progress())
        / (double) Math.max(1, index.durationUs());
  }

  private double xOf(StreamIndex index, long timeUs) {
    return Math.rint(MARGIN + (double) timeUs * pixelsPerUs(index));
  }

  /** The last frame stands at the very end. */
  private double xOfFrame(StreamIndex index, int frame) {
    boolean last = index.isComplete() && frame >= index.frameCount() - 1;
    return xOf(index, last ? index.durationUs() : index.timeUs(frame));
  }

  private int frameAt(StreamIndex index, double x) {
    return index.frameAt(Math.round((x - MARGIN) / pixelsPerUs(index)));
  }

  private void placeAll() {
    span(track, MARGIN, getWidth() - MARGIN);
    video.focus().get().map(Focus::session).ifPresent(this::placeMarks);
    placeKnob();
  }

  private void placeMarks(Session session) {
    StreamIndex index = session.index();
    span(indexed, MARGIN, xOf(index, index.durationUs()));
    int loopStart = playState.loopStart().get();
    loop.setVisible(loopStart != PlayState.NO_FRAME);
    if (loop.isVisible()) {
      double left = xOfFrame(index, loopStart);
      double right = xOfFrame(index, Math.max(loopStart, playState.loopEnd().get()));
      span(loop, left, Math.max(left + TICK_WIDTH, right));
    }
    ticks
        .getChildren()
        .setAll(
            session.chapters().all().stream()
                .mapToDouble(chapter -> xOf(index, chapter.startUs()))
                .filter(x -> x > MARGIN)
                .distinct()
                .mapToObj(ScrubBar::tickAt)
                .toList());
  }

  private void placeKnob() {
    knob.setVisible(video.focus().get().isPresent());
    Focus focus = video.focus().get().orElse(null);
    if (focus == null) {
      return;
    }
    int dragged = scrubber.wanted().get();
    double x =
        xOfFrame(focus.index(), dragged == PlayState.NO_FRAME ? focus.nearestFrame() : dragged);
    span(played, MARGIN, x);
    knob.resizeRelocate(x - KNOB_SIZE / 2, (HEIGHT - KNOB_SIZE) / 2, KNOB_SIZE, KNOB_SIZE);
  }

  private static Region tickAt(double x) {
    Region tick = part("scrub-chapter");
    span(tick, x - 1, x - 1 + TICK_WIDTH);
    return tick;
  }

  private static void span(Region part, double left, double right) {
    part.resizeRelocate(left, (HEIGHT - TRACK_HEIGHT) / 2, Math.max(0, right - left), TRACK_HEIGHT);
  }
}
