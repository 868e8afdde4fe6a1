package org.refscope.ui.picture;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.geometry.Point2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.RgbImage;
import org.refscope.codec.model.Track;
import org.refscope.ui.controls.Magnifier;
import org.refscope.ui.model.BlockCursor;
import org.refscope.ui.model.Converters;
import org.refscope.ui.model.Hover;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.LoadResults;
import org.refscope.ui.model.Notices;
import org.refscope.ui.model.OpenVideo;
import org.refscope.ui.model.PictureOptions;
import org.refscope.ui.model.PlayState;
import org.refscope.ui.model.Worker;

/** The picture, with overlays. The wheel zooms, dragging pans, and a click selects a block. */
public final class PictureView extends Region implements AutoCloseable {
  private static final double MARGIN = 8;
  private static final double WHEEL_FACTOR = 1.25;

  /**
   * JavaFX repaints a little more than what has changed. If that reaches beyond this view, it fills
   * every background behind it for each frame, which software rendering cannot afford.
   */
  private static final double FIT_INSET_PIXELS = 2;

  private final OpenVideo video;
  private final LoadResults results;
  private final PictureOptions pictureOptions;
  private final Hover hover;
  private final BlockCursor blockCursor;

  private final Worker worker;
  private final Converters converters = new Converters();
  private final RenderAhead ahead = new RenderAhead();
  private final PixelLayer pixels = new PixelLayer();
  private final Canvas marks = new Canvas();
  private final Badge badge = new Badge();
  private final Legend legend = new Legend();
  private final Readout readout = new Readout();
  private final PictureStatus status;
  private final ReadOnlyStringWrapper zoomText = new ReadOnlyStringWrapper("Fit");

  /** The user's own zoom and centre; null while the picture is fitted. */
  private @Nullable Viewport chosen;

  private @Nullable Rendering shown;
  private Point2D dragFrom = Point2D.ZERO;
  private boolean marked;
  private boolean bare;

  /** Where the pointer is in the view; null while it is outside. */
  private @Nullable Point2D pointer;

  private long shownAheadCount;

  public PictureView(
      OpenVideo video,
      LoadResults results,
      PlayState playState,
      PictureOptions pictureOptions,
      Hover hover,
      BlockCursor blockCursor,
      Notices notices) {
    this.video = video;
    this.results = results;
    this.pictureOptions = pictureOptions;
    this.hover = hover;
    this.blockCursor = blockCursor;

    worker = new Worker("render", notices::report);
    setId("picture");
    getStyleClass().add("picture-view");
    setMinSize(200, 120);
    status = new PictureStatus(video, results);
    getChildren().addAll(pixels, marks, badge, legend, status);
    Rectangle clip = new Rectangle();
    clip.widthProperty().bind(widthProperty());
    clip.heightProperty().bind(heightProperty());
    setClip(clip);
    Listeners.onChange(
        this::render,
        results.loaded(),
        pictureOptions.overlays(),
        pictureOptions.vectorsByList(),
        hover.picture(),
        widthProperty(),
        heightProperty());
    Listeners.onChange(ahead::clear, playState.playing());
    Listeners.onChange(this::drawMarks, results.inspection());
    setOnScroll(
        event ->
            zoomAbout(
                devicePoint(event.getX(), event.getY()),
                Math.pow(WHEEL_FACTOR, event.getDeltaY() / 40)));
    setOnZoom(event -> zoomAbout(devicePoint(event.getX(), event.getY()), event.getZoomFactor()));
    setOnMousePressed(event -> dragFrom = devicePoint(event.getX(), event.getY()));
    setOnMouseDragged(
        event -> {
          pan(devicePoint(event.getX(), event.getY()));
          pointer = new Point2D(event.getX(), event.getY());
        });
    setOnMouseMoved(event -> pointAt(new Point2D(event.getX(), event.getY())));
    setOnMouseExited(event -> pointAt(null));
    Listeners.onChange(this::read, blockCursor.position());
    setOnMouseClicked(this::pickBlock);
  }

  /** Such as "Fit 66%" or "400%". */
  public ReadOnlyStringProperty zoomTextProperty() {
    return zoomText.getReadOnlyProperty();
  }

  public void fit() {
    chosen = null;
    render();
  }

  /** Sets the pixels for each sample. */
  public void setZoom(double zoom) {
    viewport().ifPresent(current -> choose(current.at(zoom, current.centre())));
  }

  public void zoomBy(double factor) {
    zoomAbout(devicePoint(getWidth() / 2, getHeight() / 2), factor);
  }

  /** Moves a zoomed picture by shares of the view's size. */
  public void panBy(double across, double down) {
    dragFrom = Point2D.ZERO;
    pan(devicePoint(-across * getWidth(), -down * getHeight()));
  }

  /**
   * Hides the badge and the sample values, for a picture that is saved and should be only itself.
   */
  public void hideBadge() {
    bare = true;
    getChildren().removeAll(badge, status);
  }

  /** Draws what is shown now, whole and with one pixel for each sample, on any thread. */
  public Optional<Supplier<RgbImage>> atOwnSize() {
    return Optional.ofNullable(shown)
        .map(rendering -> () -> Rendering.atOwnSize(rendering.request()));
  }

  Readout readout() {
    return readout;
  }

  public boolean isIdle() {
    return worker.isIdle();
  }

  @Override
  public void close() {
    worker.closeAfter(
        () -> {
          converters.close();
          ahead.close();
        });
  }

  @Override
  protected void layoutChildren() {
    double room = getWidth() - 2 * MARGIN;
    double badgeWidth = Math.min(room, badge.prefWidth(-1));
    badge.resizeRelocate(MARGIN, MARGIN, badgeWidth, badge.prefHeight(badgeWidth));
    double legendWidth = Math.min(room, legend.lineWidth());
    legend.resizeRelocate(
        MARGIN,
        getHeight() - MARGIN - legend.prefHeight(legendWidth),
        legendWidth,
        legend.prefHeight(legendWidth));
    status.autosize();
    status.relocate(
        Math.rint((getWidth() - status.getWidth()) / 2),
        Math.rint((getHeight() - status.getHeight()) / 2));
  }

  private double outputScale() {
    return getScene() == null || getScene().getWindow() == null
        ? 1
        : getScene().getWindow().getRenderScaleX() * Magnifier.factorOf(this);
  }

  private Point2D devicePoint(double x, double y) {
    return new Point2D(x, y).multiply(outputScale());
  }

  private Optional<Viewport> fitted() {
    if (results.loaded().get().isEmpty()
        || video.focus().get().isEmpty()
        || getWidth() < 2
        || getHeight() < 2) {
      return Optional.empty();
    }
    Track track = video.focus().get().get().session().stream().track();
    FrameFormat format = results.loaded().get().get().frame().format();
    return Optional.of(
        Viewport.fitting(
                track.presentation().drawnArea(format),
                track.sampleAspectOf(format),
                track.presentation(),
                getWidth() * outputScale(),
                getHeight() * outputScale())
            .inset(FIT_INSET_PIXELS));
  }

  private Optional<Viewport> viewport() {
    return fitted().map(fit -> chosen == null ? fit : fit.at(chosen.zoom(), chosen.centre()));
  }

  private void choose(Viewport viewport) {
    chosen = viewport;
    render();
  }

  private void zoomAbout(Point2D pivot, double factor) {
    viewport()
        .ifPresent(
            current -> {
              double zoom = Math.min(Viewport.MAX_ZOOM, current.zoom() * factor);
              double smallest = fitted().orElseThrow().zoom();
              if (zoom <= Math.min(1, smallest)
                  || (zoom <= smallest && current.zoom() >= smallest)) {
                fit();
              } else {
                choose(current.zoomedAbout(pivot, zoom));
              }
            });
  }

  private void pan(Point2D to) {
    viewport()
        .filter(unused -> chosen != null)
        .ifPresent(
            current ->
                choose(
                    current.at(
                        current.zoom(),
                        current
                            .centre()
                            .add(current.toFrame(dragFrom).subtract(current.toFrame(to))))));
    dragFrom = to;
  }

  private void pickBlock(MouseEvent event) {
    viewport()
        .filter(unused -> event.isStillSincePress() && event.getButton() == MouseButton.PRIMARY)
        .ifPresent(
            current ->
                blockCursor.click(current.sampleAt(devicePoint(event.getX(), event.getY()))));
  }

  private void pointAt(@Nullable Point2D point) {
    pointer = point;
    read();
  }

  private void read() {
    if (shown == null) {
      readout.clear();
    } else {
      readout.show(
          shown.request(),
          Optional.ofNullable(pointer).map(point -> point.multiply(outputScale())),
          blockCursor.position().get());
    }
  }

  private Optional<ValueGrid> valueGrid() {
    return Optional.ofNullable(shown)
        .map(rendering -> new ValueGrid(rendering, outputScale()))
        .filter(grid -> !bare && grid.hasRoom());
  }

  private void render() {
    if (results.loaded().get().isEmpty()) {
      chosen = null;
      ahead.forget();
      worker.submit(stale -> Platform.runLater(this::clear));
    }
    viewport()
        .ifPresent(
            viewport -> {
              Rendering.Request request =
                  new Rendering.Request(
                      video.focus().get().orElseThrow().session(),
                      results.loaded().get().orElseThrow(),
                      viewport,
                      chosen == null,
                      Set.copyOf(pictureOptions.overlays()),
                      pictureOptions.vectorsByList().get(),
                      hover.picture().get());
              zoomText.set(
                  (chosen == null ? "Fit " : "") + Math.round(100 * viewport.zoom()) + "%");
              ahead.take(request).ifPresentOrElse(this::showAtOnce, () -> renderAndShow(request));
            });
  }

  private void showAtOnce(Rendering rendering) {
    shownAheadCount++;
    show(rendering);
  }

  private void renderAndShow(Rendering.Request request) {
    long countThen = shownAheadCount;
    worker.submit(
        stale -> {
          Rendering rendering = Rendering.of(request, converters.of(request.session()));
          Worker.deliver(() -> countThen != shownAheadCount, () -> show(rendering));
        });
  }

  private void clear() {
    shown = null;
    pixels.clear();
    badge.setVisible(false);
    legend.show(List.of());
    read();
    drawMarks();
  }

  private void show(Rendering rendering) {
    shown = rendering;
    pixels.show(rendering, outputScale());
    badge.show(
        rendering.request().loaded(),
        rendering.request().session().index(),
        pictureOptions.fieldByField().get());
    legend.show(
        Stream.concat(rendering.notes().legend.stream(), valueGrid().map(ValueGrid::key).stream())
            .toList());
    read();
    drawMarks();
  }

  private void drawMarks() {
    Rendering rendering = shown;
    Optional<ValueGrid> values = valueGrid();
    boolean needed =
        rendering != null
            && (values.isPresent()
                || !rendering.notes().numerals.isEmpty()
                || results.inspection().get().isPresent());
    if (!needed && !marked) {
      return;
    }
    marked = needed;
    marks.setVisible(needed);
    if (rendering != null && needed) {
      marks.setWidth(getWidth());
      marks.setHeight(getHeight());
      Marks.draw(
          marks.getGraphicsContext2D(),
          rendering,
          results.inspection().get(),
          values,
          outputScale());
    }
  }
}
