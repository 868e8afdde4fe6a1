package org.refscope.ui.picture;

import static java.util.Objects.requireNonNull;

import java.util.Set;
import javafx.geometry.Point2D;
import org.refscope.codec.ffmpeg.RgbConverter;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.BlockTerms;
import org.refscope.codec.model.Facet;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.Presentation;
import org.refscope.codec.model.RgbImage;
import org.refscope.codec.model.Words;
import org.refscope.codec.study.experiments.whatif.SearchedVectors;
import org.refscope.codec.study.statistics.BlockStatistics;
import org.refscope.ui.model.Hover;
import org.refscope.ui.model.Images;
import org.refscope.ui.model.Loaded;
import org.refscope.ui.model.Overlay;
import org.refscope.ui.model.Session;

/**
 * A picture with its overlays, ready to be put on screen. They are one image, so neither can lag
 * behind the other.
 *
 * @param request what it shows
 * @param image the visible part of the frame
 * @param corner where the image's upper left corner lies in the view
 * @param notes the legend and the numbers in blocks
 */
record Rendering(Request request, RgbImage image, Point2D corner, Annotations notes) {
  /** From this zoom on, samples are drawn as sharp squares, unless the picture is merely fitted. */
  private static final double SHARP_ZOOM = 2;

  /** All that decides what is drawn. */
  record Request(
      Session session,
      Loaded loaded,
      Viewport viewport,
      boolean fitted,
      Set<Overlay> overlays,
      boolean vectorsByList,
      int hovered,
      Treatment treatment) {
    Request of(Loaded other) {
      return new Request(
          session, other, viewport, fitted, overlays, vectorsByList, hovered, treatment);
    }
  }

  /** The whole frame of a request with one pixel for each sample, whatever the view's zoom. */
  static RgbImage atOwnSize(Request request) {
    Area drawn = request.viewport().crop();
    Presentation presentation = request.viewport().presentation();
    boolean turned = presentation.isOnItsSide();
    Viewport whole =
        Viewport.fitting(
            drawn,
            1,
            presentation,
            turned ? drawn.height() : drawn.width(),
            turned ? drawn.width() : drawn.height());
    try (Painter painter = new Painter(new SpareImages())) {
      return painter
          .paint(
              new Request(
                  request.session(),
                  request.loaded(),
                  whole,
                  true,
                  request.overlays(),
                  request.vectorsByList(),
                  Hover.NONE,
                  request.treatment()))
          .get(0)
          .image();
    }
  }

  /** {@code frame} is the request's own, or one that is made from it. */
  static Rendering of(Request request, Frame frame, RgbConverter converter, SpareImages spares) {
    Viewport viewport = request.viewport();
    Area area = viewport.visible();
    boolean sharp = viewport.zoom() >= SHARP_ZOOM && !request.fitted();
    int width = widthOf(area, viewport, sharp);
    int height = (int) Math.max(2, Math.round(area.height() * viewport.zoom()));

    RgbImage image =
        sharp
            ? Images.magnified(
                converter.convert(
                    frame, area, area.width(), area.height(), RgbConverter.Filter.NEAREST),
                width,
                height)
            : converter.convert(
                frame, area, spares.take(width, height), request.treatment().filter());
    Annotations notes = new Annotations();
    BlockMap blocks = request.loaded().blocks();
    if (blocks != null) {
      drawOverlays(request, blocks, new Raster(image, area, blocks), notes);
    } else if (request.overlays().contains(Overlay.VECTORS)
        && request.session().analyzer().isPresent()) {
      VectorOverlay.noteAbsence(request.loaded().selection().picture(), notes);
    }
    Point2D first = viewport.toView(area.x(), area.y());
    Point2D last = viewport.toView(area.right(), area.bottom());
    return new Rendering(
        request,
        viewport.presentation().orient(image),
        new Point2D(
            firstPixelFrom(Math.min(first.getX(), last.getX())),
            firstPixelFrom(Math.min(first.getY(), last.getY()))),
        notes);
  }

  /**
   * A pixel shows the sample that lies at its middle, which is also the one that the pointer reads
   * there.
   */
  static double firstPixelFrom(double edge) {
    return Math.ceil(edge - 0.5);
  }

  /**
   * swscale takes four times as long for an odd width, so a smoothly scaled picture loses a pixel.
   */
  private static int widthOf(Area area, Viewport viewport, boolean isSharp) {
    int width =
        (int) Math.max(2, Math.round(area.width() * viewport.zoom() * viewport.sampleAspect()));
    return width == area.width() || isSharp ? width : width - width % 2;
  }

  private static void drawOverlays(
      Request request, BlockMap blocks, Raster raster, Annotations notes) {
    BlockStatistics statistics = requireNonNull(request.loaded().statistics());
    BlockOverlays overlays = new BlockOverlays(raster, blocks, statistics, notes);
    BlockTerms terms = request.session().index().vocabulary().blocks();
    Set<Overlay> shown = request.overlays();
    for (Overlay overlay : shown) {
      Facet facet = overlay.facet();
      if (facet != null && overlay.suits(terms)) {
        FacetOverlay.draw(raster, blocks, facet, notes);
      }
    }
    if (shown.contains(Overlay.REFERENCES)) {
      overlays.references(request.session().index());
    }
    if (shown.contains(Overlay.MODES)) {
      overlays.modes();
    }
    if (shown.contains(Overlay.QP)) {
      overlays.quantisers(terms);
    }
    if (shown.contains(Overlay.BITS)) {
      overlays.bits();
    }
    SearchedVectors searched = request.loaded().searched();
    if (shown.contains(Overlay.MERGE) && searched != null) {
      MergeOverlay.draw(raster, searched, statistics.shareOf(BlockMode.MERGE), notes);
    }
    // Lines go over tints.
    if (shown.contains(Overlay.PARTITIONS)) {
      GridOverlay.draw(raster, blocks, terms, notes);
    }
    if (shown.contains(Overlay.VECTORS)) {
      VectorOverlay.draw(raster, blocks, request.vectorsByList(), notes);
    }
    overlays.lostBlocks();
    double share = statistics.shareFrom(request.hovered());
    if (request.hovered() != Hover.NONE && share > 0) {
      overlays.spotlight(request.hovered());
      notes.note(
          "lit: the "
              + Words.percent(share)
              + " predicted from "
              + request.session().index().names().ofFrame(request.hovered()));
    }
  }
}
