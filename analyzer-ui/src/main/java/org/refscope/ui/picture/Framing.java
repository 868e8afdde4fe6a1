package org.refscope.ui.picture;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import org.jspecify.annotations.Nullable;

/** Which part of the frame a view shows: all of it, or the user's own zoom and centre. */
final class Framing {
  private final Supplier<Optional<Viewport>> fitted;
  private final Runnable changed;

  /** Null while the picture is fitted. */
  private @Nullable Viewport chosen;

  /** {@code fitted} gives the view of the whole frame, if there is a frame. */
  Framing(Supplier<Optional<Viewport>> fitted, Runnable changed) {
    this.fitted = fitted;
    this.changed = changed;
  }

  Optional<Viewport> viewport() {
    return fitted.get().map(fit -> chosen == null ? fit : fit.at(chosen.zoom(), chosen.centre()));
  }

  boolean isFitted() {
    return chosen == null;
  }

  /** Goes back to fitting, without a word. */
  void forget() {
    chosen = null;
  }

  void fit() {
    choose(null);
  }

  void setZoom(double zoom) {
    viewport().ifPresent(current -> choose(current.at(zoom, current.centre())));
  }

  void zoomAbout(Point2D pivot, double factor) {
    viewport()
        .ifPresent(
            current -> {
              double zoom = Math.min(Viewport.MAX_ZOOM, current.zoom() * factor);
              double smallest = fitted.get().orElseThrow().zoom();
              boolean whole =
                  zoom <= Math.min(1, smallest) || (zoom <= smallest && current.zoom() >= smallest);
              choose(whole ? null : current.zoomedAbout(pivot, zoom));
            });
  }

  /** Moves a zoomed picture so that what lay at one point of the view lies at another. */
  void pan(Point2D from, Point2D to) {
    viewport()
        .filter(unused -> !isFitted())
        .ifPresent(
            current -> {
              Point2D shift = current.toFrame(from).subtract(current.toFrame(to));
              choose(current.at(current.zoom(), current.centre().add(shift)));
            });
  }

  private void choose(@Nullable Viewport viewport) {
    chosen = viewport;
    changed.run();
  }
}
