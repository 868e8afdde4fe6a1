package org.refscope.ui.timeline;

import java.util.Arrays;
import java.util.stream.IntStream;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.text.TextAlignment;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.ui.controls.Repainter;
import org.refscope.ui.controls.ScreenPixels;
import org.refscope.ui.drawing.CanvasSurface;
import org.refscope.ui.drawing.Lettering;
import org.refscope.ui.drawing.Surface;
import org.refscope.ui.model.Focus;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.Palette;
import org.refscope.ui.model.PlayState;
import org.refscope.ui.model.Previews;
import org.refscope.ui.model.Scrubber;
import org.refscope.ui.model.Selection;
import org.refscope.ui.transport.ScrubPreview;

/** The whole stream on one line: sizes, random access points and damage. Dragging it scrubs. */
final class Overview extends Region {
  private static final double HEIGHT = 24;
  private static final double RIGHT_MARGIN = 8;
  private static final int SAMPLES_PER_PIXEL = 24;

  private final TimelineSources sources;
  private final Scrubber scrubber;

  private final TimelineView timeline;
  private final Canvas canvas = new Canvas();
  private final Region window = new Region();
  private final Region playhead = new Region();
  private final ScrubPreview preview;

  Overview(TimelineSources sources, Previews previews, Scrubber scrubber, TimelineView timeline) {
    this.sources = sources;
    this.scrubber = scrubber;
    preview = new ScrubPreview(this, sources.video(), previews);
    preview.setId("preview");

    this.timeline = timeline;
    setId("overview");
    setMinHeight(HEIGHT);
    setMaxHeight(HEIGHT);

    window.getStyleClass().add("overview-window");
    playhead.getStyleClass().add("playhead");

    getChildren().addAll(canvas, window, playhead, preview);
    getChildren().forEach(child -> child.setManaged(false));
    Listeners.whileShown(
        this,
        new Repainter(this::paint)::start,
        sources.video().indexRevision(),
        sources.looks().palette(),
        sources.playState().loopStart(),
        sources.playState().loopEnd(),
        sources.loss().study(),
        ScreenPixels.screenScaleOf(this),
        widthProperty(),
        heightProperty());
    Listeners.whileShown(
        this,
        this::placeMarkers,
        sources.video().focus(),
        sources.video().indexRevision(),
        timeline.firstFrame,
        timeline.framesInView);
    setOnMouseMoved(event -> showPreview(event.getX()));

    setOnMousePressed(this::scrub);
    setOnMouseDragged(this::scrub);
    setOnMouseReleased(event -> scrubber.release());
    Listeners.onChange(scrubber::release, sceneProperty());
  }

  private void scrub(MouseEvent event) {
    sources.focus().ifPresent(focus -> scrubber.dragTo(frameAt(focus.index(), event.getX())));
    showPreview(event.getX());
  }

  private void showPreview(double x) {
    sources.focus().ifPresent(focus -> preview.show(focus.session(), frameAt(focus.index(), x), x));
  }

  /** While the index grows, the frames so far take only their share of the line. */
  private double pixelsPerFrame(StreamIndex index) {
    return (getWidth() - Strip.GUTTER - RIGHT_MARGIN)
        * Math.max(0.01, index.progress())
        / index.frameCount();
  }

  private double leftOf(StreamIndex index, double frame) {
    return Strip.GUTTER + frame * pixelsPerFrame(index);
  }

  private int frameAt(StreamIndex index, double x) {
    return (int)
        Math.max(0, Math.min(index.frameCount() - 1, (x - Strip.GUTTER) / pixelsPerFrame(index)));
  }

  private void placeMarkers() {
    Focus focus = sources.focus().orElse(null);
    if (focus == null) {
      return;
    }
    StreamIndex index = focus.index();
    double first = Math.min(timeline.firstFrame.get(), index.frameCount());
    double width =
        Math.max(
            4,
            pixelsPerFrame(index)
                * Math.min(timeline.framesInView.get(), index.frameCount() - first));
    window.resizeRelocate(Math.rint(leftOf(index, first)), 2, Math.rint(width), HEIGHT - 4);
    playhead.resizeRelocate(Math.rint(leftOf(index, focus.nearestFrame() + 0.5)) - 1, 0, 2, HEIGHT);
  }

  private void paint() {
    GraphicsContext graphics = ScreenPixels.sharpen(canvas, this);
    Palette palette = sources.looks().palette().get();
    graphics.setFill(palette.background());
    graphics.fillRect(0, 0, getWidth(), HEIGHT);
    Focus focus = sources.focus().orElse(null);
    if (focus == null || getWidth() <= 2 * Strip.GUTTER) {
      return;
    }
    StreamIndex index = focus.index();
    Surface surface = new CanvasSurface(graphics);
    String caption =
        index.isComplete() ? "Whole stream" : "Indexing " + (int) (100 * index.progress()) + "%";
    surface.text(caption, Lettering.PLAIN, palette.muted(), TextAlignment.LEFT, 8, HEIGHT / 2);
    graphics.setFill(Palette.translucent(palette.line(), 0.5));
    graphics.fillRect(Strip.GUTTER, 3, getWidth() - Strip.GUTTER - RIGHT_MARGIN, HEIGHT - 6);
    drawSizes(graphics, index, palette);
    drawRandomAccess(graphics, index, palette);
    drawLoop(graphics, index, palette);
    sources
        .loss()
        .of(focus.session())
        .ifPresent(
            loss ->
                LossMarks.drawOverview(
                    surface, loss.fates(), frame -> leftOf(index, frame), HEIGHT - 5));
    drawDamage(graphics, index);
    placeMarkers();
  }

  private void drawLoop(GraphicsContext graphics, StreamIndex index, Palette palette) {
    int start = sources.playState().loopStart().get();
    if (start != PlayState.NO_FRAME) {
      int frames = sources.playState().loopEnd().get() + 1 - start;
      graphics.setFill(Palette.translucent(palette.text(), 0.35));
      graphics.fillRect(
          leftOf(index, start), 3, Math.max(3, pixelsPerFrame(index) * frames), HEIGHT - 6);
    }
  }

  /** A triangle for each damaged picture. */
  private void drawDamage(GraphicsContext graphics, StreamIndex index) {
    graphics.setFill(Palette.DAMAGE);
    index.damagedPictures().stream()
        .filter(picture -> picture < index.pictureCount())
        .mapToInt(picture -> Selection.ofPicture(index, picture).nearestFrame(index))
        .mapToDouble(frame -> Math.rint(leftOf(index, frame + 0.5)))
        .distinct()
        .forEach(
            x -> graphics.fillPolygon(new double[] {x - 5, x + 5, x}, new double[] {0, 0, 12}, 3));
  }

  private void drawSizes(GraphicsContext graphics, StreamIndex index, Palette palette) {
    double[] means = new double[(int) (leftOf(index, index.frameCount()) - Strip.GUTTER)];
    for (int x = 0; x < means.length; x++) {
      int first = frameAt(index, Strip.GUTTER + x);
      int end =
          Math.min(
              first + SAMPLES_PER_PIXEL, Math.max(first + 1, frameAt(index, Strip.GUTTER + x + 1)));
      means[x] =
          IntStream.range(first, end)
              .map(frame -> index.pictureShownBy(frame).location().sizeBytes())
              .average()
              .orElse(0);
    }
    double largest = Math.max(1, Arrays.stream(means).max().orElse(1));
    graphics.setFill(Palette.translucent(palette.muted(), 0.7));
    for (int x = 0; x < means.length; x++) {
      double height = Math.ceil((HEIGHT - 6) * Math.sqrt(means[x] / largest));
      graphics.fillRect(Strip.GUTTER + x, HEIGHT - 3 - height, 1, height);
    }
  }

  private int pictureAt(StreamIndex index, double x) {
    return index.pictureOfFrame(frameAt(index, x)).number();
  }

  /** Ticks that would run together are thinned out. */
  private void drawRandomAccess(GraphicsContext graphics, StreamIndex index, Palette palette) {
    graphics.setFill(palette.text());
    double free = 0;
    for (int picture = index.randomAccessAfter(-1);
        picture >= 0;
        picture = index.randomAccessAfter(Math.max(picture, pictureAt(index, free - 1) - 1))) {
      double x = Math.rint(leftOf(index, index.frameOf(picture)));
      if (index.frameOf(picture) != StreamIndex.NOT_SHOWN && x >= free) {
        graphics.fillRect(x, 3, 2, 6);
        free = x + 5;
      }
    }
  }
}
