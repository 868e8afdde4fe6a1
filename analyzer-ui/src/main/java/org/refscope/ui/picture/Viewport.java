package org.refscope.ui.picture;

import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Presentation;
import org.refscope.ui.model.Inspection;

/**
 * How a frame lies in a view. Frame positions are luma samples of the uncropped frame; view
 * positions are device pixels.
 *
 * @param crop the part of the frame that is shown
 * @param sampleAspect a sample's width over its height
 * @param presentation how the frame is mirrored and turned
 * @param width the view's width
 * @param height the view's height
 * @param zoom pixels for each sample row
 * @param centre the frame position in the middle of the view
 */
record Viewport(
    Area crop,
    double sampleAspect,
    Presentation presentation,
    double width,
    double height,
    double zoom,
    Point2D centre) {
  static final double MAX_ZOOM = 128;

  /** The whole frame, as large as fits. */
  static Viewport fitting(
      Area crop, double sampleAspect, Presentation presentation, double width, double height) {
    boolean turned = presentation.isOnItsSide();
    double zoom =
        Math.min(
            (turned ? height : width) / (crop.width() * sampleAspect),
            (turned ? width : height) / crop.height());
    return new Viewport(
        crop,
        sampleAspect,
        presentation,
        width,
        height,
        zoom,
        new Point2D(crop.x() + crop.width() / 2.0, crop.y() + crop.height() / 2.0));
  }

  /** This view zoomed out so far that a frame which filled it leaves that margin. */
  Viewport inset(double pixels) {
    return at(zoom * Math.max(0.5, 1 - 2 * pixels / Math.min(width, height)), centre);
  }

  /** This view at another zoom and centre, moved so that no space is wasted beside the frame. */
  Viewport at(double newZoom, Point2D wanted) {
    Point2D half =
        new Viewport(crop, sampleAspect, presentation, width, height, newZoom, wanted).halfExtent();
    return new Viewport(
        crop,
        sampleAspect,
        presentation,
        width,
        height,
        newZoom,
        new Point2D(
            confine(wanted.getX(), half.getX(), crop.x(), crop.right()),
            confine(wanted.getY(), half.getY(), crop.y(), crop.bottom())));
  }

  /** This view at another zoom, with the same sample under {@code pivot}. */
  Viewport zoomedAbout(Point2D pivot, double newZoom) {
    Point2D fixed = toFrame(pivot);
    return at(newZoom, fixed.add(centre.subtract(fixed).multiply(zoom / newZoom)));
  }

  Point2D toView(double x, double y) {
    Point2D upright =
        new Point2D((x - centre.getX()) * zoom * sampleAspect, (y - centre.getY()) * zoom);
    return turn(mirror(upright), presentation.rotationDegrees()).add(width / 2, height / 2);
  }

  /** Where the whole frame lies in the view, in units of that many pixels. */
  Rectangle2D frameInView(double unitPixels) {
    Point2D first = toView(crop.x(), crop.y()).multiply(1 / unitPixels);
    Point2D last = toView(crop.right(), crop.bottom()).multiply(1 / unitPixels);
    return new Rectangle2D(
        Math.min(first.getX(), last.getX()),
        Math.min(first.getY(), last.getY()),
        Math.abs(last.getX() - first.getX()),
        Math.abs(last.getY() - first.getY()));
  }

  Point2D toFrame(Point2D view) {
    Point2D upright =
        mirror(
            turn(
                view.subtract(width / 2, height / 2),
                (360 - presentation.rotationDegrees()) % 360));
    return centre.add(upright.getX() / (zoom * sampleAspect), upright.getY() / zoom);
  }

  /** The sample that is drawn at a point of the view, if one is. */
  Optional<Inspection.Position> sampleAt(Point2D view) {
    Point2D at = toFrame(view);
    return Optional.of(
            new Inspection.Position((int) Math.floor(at.getX()), (int) Math.floor(at.getY())))
        .filter(position -> crop.contains(position.x(), position.y()));
  }

  /** The samples that can be seen, an even number of them from the corner of the crop. */
  Area visible() {
    Point2D half = halfExtent();
    int left = crop.x() + (Math.max(0, (int) (centre.getX() - half.getX()) - crop.x()) & ~1);
    int top = crop.y() + (Math.max(0, (int) (centre.getY() - half.getY()) - crop.y()) & ~1);
    return new Area(
        left,
        top,
        Math.min(crop.right(), (int) Math.ceil(centre.getX() + half.getX())) - left,
        Math.min(crop.bottom(), (int) Math.ceil(centre.getY() + half.getY())) - top);
  }

  private Point2D halfExtent() {
    boolean turned = presentation.isOnItsSide();
    return new Point2D(
        (turned ? height : width) / (2 * zoom * sampleAspect),
        (turned ? width : height) / (2 * zoom));
  }

  private Point2D mirror(Point2D point) {
    return presentation.mirrored() ? new Point2D(-point.getX(), point.getY()) : point;
  }

  private static double confine(double centre, double half, int low, int high) {
    return 2 * half >= high - low
        ? (low + high) / 2.0
        : Math.max(low + half, Math.min(high - half, centre));
  }

  private static Point2D turn(Point2D point, int degrees) {
    return switch (degrees) {
      case 90 -> new Point2D(-point.getY(), point.getX());
      case 180 -> point.multiply(-1);
      case 270 -> new Point2D(point.getY(), -point.getX());
      default -> point;
    };
  }
}
