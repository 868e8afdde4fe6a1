package org.refscope.ui.picture;

import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.RgbImage;
import org.refscope.codec.study.samples.SampleValues;
import org.refscope.ui.drawing.BundledFonts;
import org.refscope.ui.model.Planes;
import org.refscope.ui.model.ShownSamples;

/** Writes each sample's value in it, once the zoom leaves room for the digits. */
final class ValueGrid {

  private static final Font FONT = BundledFonts.plain(10);
  private static final double DIGIT_PIXELS = 6.5;
  private static final double LINE_PIXELS = 13;
  private static final Color GRID = Color.gray(0.5, 0.45);

  private final Rendering rendering;
  private final Viewport viewport;
  private final ShownSamples samples;
  private final double outputScale;

  /** The planes whose values fit in a sample. */
  private final List<Integer> planes;

  ValueGrid(Rendering rendering, double outputScale) {
    this.rendering = rendering;
    this.outputScale = outputScale;
    viewport = rendering.request().viewport();
    samples = rendering.request().loaded().samples();
    planes = planesThatFit();
  }

  boolean hasRoom() {
    return !planes.isEmpty();
  }

  /** Says what the numbers are. */
  Annotations.Key key() {
    List<String> names = planes.stream().map(samples.values().planeNames()::get).toList();
    return new Annotations.Key(
        Annotations.Mark.NONE, Color.TRANSPARENT, "in each sample: " + String.join(", ", names));
  }

  void draw(GraphicsContext canvas) {
    Area area = viewport.visible();
    canvas.setStroke(GRID);
    canvas.setLineWidth(1 / outputScale);
    for (int x = area.x(); x <= area.right(); x++) {
      line(canvas, onCanvas(x, area.y()), onCanvas(x, area.bottom()));
    }
    // A field that is drawn alone has samples two rows high.
    int rows = samples.field().isField() ? 2 : 1;
    int top = area.y() - area.y() % rows;
    for (int y = top; y <= area.bottom(); y += rows) {
      line(canvas, onCanvas(area.x(), y), onCanvas(area.right(), y));
    }

    canvas.setFont(FONT);
    for (int y = top; y < area.bottom(); y += rows) {
      for (int x = area.x(); x < area.right(); x++) {
        Point2D centre = onCanvas(x + 0.5, y + rows / 2.0);
        canvas.setFill(isBrightAt(centre) ? Color.BLACK : Color.WHITE);
        for (int line = 0; line < planes.size(); line++) {
          canvas.fillText(
              samples.textAt(planes.get(line), x, y),
              centre.getX(),
              centre.getY() + LINE_PIXELS * (line - (planes.size() - 1) / 2.0));
        }
      }
    }
  }

  private List<Integer> planesThatFit() {
    SampleValues values = samples.values();
    int digits =
        String.valueOf((1 << values.format().maxBits()) - 1).length() + (values.isSigned() ? 1 : 0);
    double side = viewport.zoom() * Math.min(1, viewport.sampleAspect()) / outputScale;
    int count = values.planeNames().size();
    if (side < DIGIT_PIXELS * digits + 4) {
      return List.of();
    }
    if (samples.planes() == Planes.ALL && side >= LINE_PIXELS * count + 4) {
      return IntStream.range(0, count).boxed().toList();
    }
    return List.of(samples.planes() == Planes.ALL || count == 1 ? 0 : samples.planes().plane());
  }

  private Point2D onCanvas(double x, double y) {
    return viewport.toView(x, y).multiply(1 / outputScale);
  }

  private void line(GraphicsContext canvas, Point2D from, Point2D to) {
    canvas.strokeLine(
        inPixel(from.getX()), inPixel(from.getY()), inPixel(to.getX()), inPixel(to.getY()));
  }

  /** The middle of the pixel that starts nearest to a place. */
  private double inPixel(double units) {
    return (Rendering.firstPixelFrom(units * outputScale) + 0.5) / outputScale;
  }

  private boolean isBrightAt(Point2D onCanvas) {
    RgbImage image = rendering.image();
    Point2D at = onCanvas.multiply(outputScale).subtract(rendering.corner());
    int x = Math.max(0, Math.min(image.width() - 1, (int) at.getX()));
    int y = Math.max(0, Math.min(image.height() - 1, (int) at.getY()));
    int rgb = image.argb()[y * image.width() + x];
    return 0.3 * (rgb >> 16 & 0xff) + 0.59 * (rgb >> 8 & 0xff) + 0.11 * (rgb & 0xff) > 120;
  }
}
