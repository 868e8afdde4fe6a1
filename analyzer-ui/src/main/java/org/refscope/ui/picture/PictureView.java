package org.refscope.ui.picture;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.RgbImage;
import org.refscope.codec.model.Track;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.ui.controls.ScreenPixels;
import org.refscope.ui.controls.Zooming;
import org.refscope.ui.model.BlockCursor;
import org.refscope.ui.model.Hover;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.LoadResults;
import org.refscope.ui.model.Notices;
import org.refscope.ui.model.OpenVideo;
import org.refscope.ui.model.PictureOptions;
import org.refscope.ui.model.PlayState;
import org.refscope.ui.model.Subtitles;

/** The picture, with overlays. The wheel zooms, dragging pans, and a click selects a block. */
public final class PictureView extends Region implements AutoCloseable {
  private static final double MARGIN = 8;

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

  private final PlayState playState;

  private final Renderer renderer;
  private final Framing framing = new Framing(this::fitted, this::render);
  private final PixelLayer pixels = new PixelLayer();
  private final MarkLayer marks = new MarkLayer();
  private final Badge badge = new Badge();
  private final Legend legend = new Legend();
  private final Readout readout = new Readout();
  private final PictureStatus status;
  private final SubtitleLayer subtitleLayer;
  private final ReadOnlyStringWrapper zoomText = new ReadOnlyStringWrapper("Fit");

  private final ReadOnlyBooleanWrapper hasPicture = new ReadOnlyBooleanWrapper();
  private @Nullable Rendering shown;
  private Point2D dragFrom = Point2D.ZERO;

  private boolean bare;
  private double coveredHeight;

  /** Where the pointer is in the view; null while it is outside. */
  private @Nullable Point2D pointer;

  public PictureView(
      OpenVideo video,
      LoadResults results,
      PlayState playState,
      PictureOptions pictureOptions,
      Hover hover,
      BlockCursor blockCursor,
      Subtitles subtitles,
      Notices notices) {
    this.video = video;
    this.results = results;
    this.pictureOptions = pictureOptions;
    this.hover = hover;
    this.blockCursor = blockCursor;

    this.playState = playState;
    renderer = new Renderer(playState, notices, this::show);
    setId("picture");
    getStyleClass().add("picture-view");
    setMinSize(200, 120);
    status = new PictureStatus(video, results);
    subtitleLayer = new SubtitleLayer(subtitles, notices);
    getChildren().addAll(pixels, marks, subtitleLayer, badge, legend, status);
    Rectangle clip = new Rectangle();
    clip.widthProperty().bind(widthProperty());
    clip.heightProperty().bind(heightProperty());
    setClip(clip);
    Listeners.onChange(
        this::render,
        results.loaded(),
        pictureOptions.overlays(),
        pictureOptions.vectorsByList(),
        pictureOptions.toneMapping(),
        pictureOptions.deinterlacing(),
        pictureOptions.watching(),
        playState.playing(),
        hover.picture(),
        ScreenPixels.screenScaleOf(this),
        widthProperty(),
        heightProperty());

    Listeners.onChange(this::drawMarks, results.inspection());
    setOnScroll(
        event ->
            framing.zoomAbout(devicePoint(event.getX(), event.getY()), Zooming.factorOf(event)));
    setOnZoom(
        event -> framing.zoomAbout(devicePoint(event.getX(), event.getY()), event.getZoomFactor()));
    setOnMousePressed(event -> dragFrom = devicePoint(event.getX(), event.getY()));
    setOnMouseDragged(
        event -> {
          Point2D dragTo = devicePoint(event.getX(), event.getY());
          framing.pan(dragFrom, dragTo);
          dragFrom = dragTo;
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

  /** Whether a picture stands in the view. */
  public ReadOnlyBooleanProperty hasPicture() {
    return hasPicture.getReadOnlyProperty();
  }

  public void fit() {
    framing.fit();
  }

  /** Sets the pixels for each sample. */
  public void setZoom(double zoom) {
    framing.setZoom(zoom);
  }

  public void zoomBy(double factor) {
    framing.zoomAbout(new Point2D(getWidth(), getHeight()).multiply(outputScale() / 2), factor);
  }

  /** Moves a zoomed picture by shares of the view's size. */
  public void panBy(double across, double down) {
    framing.pan(devicePoint(0, 0), devicePoint(-across * getWidth(), -down * getHeight()));
  }

  /**
   * Hides the badge, subtitles and sample values, for a picture that is saved and should be only
   * itself.
   */
  public void hideBadge() {
    bare = true;
    getChildren().removeAll(badge, status, subtitleLayer);
  }

  /** Keeps subtitles above a strip at the bottom that something else lies over. */
  public void setCoveredHeight(double pixels) {
    coveredHeight = pixels;
    placeSubtitles();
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
    return renderer.isIdle() && subtitleLayer.isIdle();
  }

  @Override
  public void close() {
    renderer.close();
    subtitleLayer.close();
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
    placeSubtitles();
  }

  private void placeSubtitles() {
    double top = MARGIN + (badge.isVisible() ? badge.getHeight() + MARGIN : 0);
    double covered = Math.max(coveredHeight, legend.isVisible() ? legend.getHeight() + MARGIN : 0);
    Rectangle2D free =
        new Rectangle2D(
            MARGIN,
            top,
            Math.max(0, getWidth() - 2 * MARGIN),
            Math.max(0, getHeight() - top - covered - MARGIN));
    subtitleLayer.place(fitted().map(fit -> fit.frameInView(outputScale())).orElse(free), free);
  }

  private double outputScale() {
    return ScreenPixels.perUnit(this);
  }

  /** The middle of the screen's pixel at a place in this view. */
  private Point2D devicePoint(double x, double y) {
    return new Point2D(Math.rint(x * outputScale()) + 0.5, Math.rint(y * outputScale()) + 0.5);
  }

  private Optional<Viewport> fitted() {
    if (results.loaded().get().isEmpty()
        || video.focus().get().isEmpty()
        || getWidth() < 2
        || getHeight() < 2) {
      return Optional.empty();
    }
    Track track = video.stream().orElseThrow().track();
    FrameFormat format = results.loaded().get().get().frame().format();
    return Optional.of(
        Viewport.fitting(
                track.presentation().drawnArea(format),
                track.sampleAspectOf(format),
                track.presentation(),
                getWidth() * outputScale(),
                getHeight() * outputScale())
            .inset(fillsScene() ? 0 : FIT_INSET_PIXELS));
  }

  private boolean fillsScene() {
    return pictureOptions.watching().get()
        && getScene() != null
        && getWidth() >= getScene().getWidth()
        && getHeight() >= getScene().getHeight();
  }

  /** Someone who only watches expects a click to leave play alone. */
  private boolean isPlain() {
    return pictureOptions.watching().get() && pictureOptions.overlays().isEmpty();
  }

  private void pickBlock(MouseEvent event) {
    framing
        .viewport()
        .filter(unused -> !isPlain())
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
          Optional.ofNullable(pointer).map(point -> devicePoint(point.getX(), point.getY())),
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
      framing.forget();
      renderer.forget(this::clear);
    }
    framing.viewport().ifPresent(this::render);
  }

  private void render(Viewport viewport) {
    zoomText.set((framing.isFitted() ? "Fit " : "") + Math.round(100 * viewport.zoom()) + "%");
    renderer.render(
        new Rendering.Request(
            video.focus().get().orElseThrow().session(),
            results.loaded().get().orElseThrow(),
            viewport,
            framing.isFitted(),
            Set.copyOf(pictureOptions.overlays()),
            pictureOptions.vectorsByList().get(),
            hover.picture().get(),
            Treatment.of(pictureOptions, playState)));
  }

  private void clear() {
    shown = null;
    hasPicture.set(false);
    pixels.clear();
    badge.setVisible(false);
    legend.show(List.of());
    subtitleLayer.showAt(OptionalLong.empty());
    read();
    drawMarks();
  }

  private void show(Rendering rendering) {
    shown = rendering;
    hasPicture.set(true);
    pixels.show(rendering, outputScale());
    badge.show(
        rendering.request().loaded(),
        rendering.request().session().index(),
        pictureOptions.fieldByField().get());
    badge.setVisible(!isPlain());
    legend.show(
        Stream.concat(rendering.notes().legend.stream(), valueGrid().map(ValueGrid::key).stream())
            .toList());
    StreamIndex index = rendering.request().session().index();
    int frame = rendering.request().loaded().selection().nearestFrame(index);
    placeSubtitles();
    subtitleLayer.showAt(OptionalLong.of(index.timeUs(frame)));
    read();
    drawMarks();
  }

  private void drawMarks() {
    if (shown == null) {
      marks.setVisible(false);
    } else {
      marks.show(this, shown, results.inspection().get(), valueGrid());
    }
  }
}
