package org.refscope.ui.compare;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Area;
import org.refscope.codec.study.compare.BlockScores;
import org.refscope.ui.controls.Repainter;
import org.refscope.ui.controls.ScreenPixels;
import org.refscope.ui.controls.Zooming;
import org.refscope.ui.drawing.BundledFonts;
import org.refscope.ui.model.Inspection;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.Palette;

/** Draws two images under one zoom and position. The wheel zooms, and dragging moves or wipes. */
final class PairCanvas extends Region {
  private static final double NAME_MARGIN = 6;
  private static final Font NAME_FONT = BundledFonts.plain(12);
  private static final double GAP = 6;
  private static final double MAX_ZOOM = 64;
  private static final double WIPE_GRIP = 14;
  private static final double NUDGE_SHARE = 0.1;

  /**
   * What is drawn. Without a {@code right} image, the left one fills the view; {@code marked} is in
   * the images' own pixels, and so are the {@code scores}, which are written in their blocks.
   */
  record Content(
      Image left,
      String leftName,
      @Nullable Image right,
      String rightName,
      boolean wipe,
      @Nullable Area marked,
      List<BlockScores.Score> scores) {}

  private final Canvas canvas = new Canvas();
  private final Repainter repainter = new Repainter(this::paint);
  private @Nullable Content content;

  /** Times the zoom that fits, and the middle of the view as shares of the image. */
  private double magnification = 1;

  private Point2D centre = new Point2D(0.5, 0.5);
  private double wipeShare = 0.5;
  private boolean wiping;
  private Point2D dragged = Point2D.ZERO;
  private @Nullable Area leftOutline;
  private @Nullable Area rightOutline;

  PairCanvas() {
    setId("pair");
    getStyleClass().add("picture-view");
    setMinHeight(120);
    canvas.setManaged(false);

    getChildren().add(canvas);
    Listeners.onChange(
        repainter::start, widthProperty(), heightProperty(), ScreenPixels.screenScaleOf(this));
    setOnScroll(this::zoom);
    Zooming.installKeys(
        this,
        "The two frames",
        factor -> {
          magnification = Math.max(1, Math.min(MAX_ZOOM, magnification * factor));
          repainter.start();
        });
    setOnKeyPressed(this::nudge);
    setOnMousePressed(
        event -> {
          dragged = new Point2D(event.getX(), event.getY());
          wiping = grips(event);
          magnification = event.getClickCount() == 2 ? 1 : magnification;
          drag(event);
        });
    setOnMouseDragged(this::drag);
    setOnMouseMoved(event -> setCursor(grips(event) ? Cursor.H_RESIZE : Cursor.DEFAULT));
  }

  void show(@Nullable Content next) {
    content = next;
    repainter.start();
  }

  /** Outlines an area of each image, or none. */
  void outline(@Nullable Area left, @Nullable Area right) {
    leftOutline = left;
    rightOutline = right;
    repainter.start();
  }

  /** The left image's pixel that corresponds to the place of the pointer, in either pane. */
  Optional<Inspection.Position> pixelAt(MouseEvent event) {
    Content shown = content;
    if (shown == null) {
      return Optional.empty();
    }
    Rectangle2D place = placeOf(shown);
    double zoom = place.getWidth() / shown.left.getWidth();
    double x = (event.getX() % (paneWidth(shown) + GAP) - place.getMinX()) / zoom;
    double y = (event.getY() - place.getMinY()) / zoom;
    return x >= 0 && y >= 0 && x < shown.left.getWidth() && y < shown.left.getHeight()
        ? Optional.of(new Inspection.Position((int) x, (int) y))
        : Optional.empty();
  }

  private boolean grips(MouseEvent event) {
    return content != null
        && content.wipe
        && (magnification == 1 || Math.abs(event.getX() - wipeShare * getWidth()) < WIPE_GRIP);
  }

  private double paneWidth(Content shown) {
    return shown.right == null || shown.wipe ? getWidth() : (getWidth() - GAP) / 2;
  }

  /** Where the whole image lies within a pane. */
  private Rectangle2D placeOf(Content shown) {
    Image image = shown.left;
    double zoom =
        magnification
            * Math.max(
                0, Math.min(paneWidth(shown) / image.getWidth(), getHeight() / image.getHeight()));
    double width = zoom * image.getWidth();
    double height = zoom * image.getHeight();
    centre =
        new Point2D(
            confine(centre.getX(), paneWidth(shown) / width / 2),
            confine(centre.getY(), getHeight() / height / 2));
    return new Rectangle2D(
        paneWidth(shown) / 2 - centre.getX() * width,
        getHeight() / 2 - centre.getY() * height,
        width,
        height);
  }

  private static double confine(double share, double halfView) {
    return halfView < 0.5 ? Math.max(halfView, Math.min(1 - halfView, share)) : 0.5;
  }

  private void zoom(ScrollEvent event) {
    Content shown = content;
    if (shown != null) {
      Rectangle2D place = placeOf(shown);
      double factor =
          Math.max(1, Math.min(MAX_ZOOM, magnification * Zooming.factorOf(event))) / magnification;
      double x = event.getX() % (paneWidth(shown) + GAP);
      Point2D pivot =
          new Point2D(
              (x - place.getMinX()) / place.getWidth(),
              (event.getY() - place.getMinY()) / place.getHeight());
      centre = pivot.add(centre.subtract(pivot).multiply(1 / factor));
      magnification *= factor;
      repainter.start();
    }
  }

  /** Shift and an arrow do what dragging does. */
  private void nudge(KeyEvent event) {
    if (!event.isShiftDown() || !event.getCode().isArrowKey()) {
      return;
    }
    Point2D way =
        switch (event.getCode()) {
          case LEFT -> new Point2D(-1, 0);
          case RIGHT -> new Point2D(1, 0);
          case UP -> new Point2D(0, -1);
          default -> new Point2D(0, 1);
        };
    if (magnification == 1) {
      wipeShare = Math.max(0, Math.min(1, wipeShare + NUDGE_SHARE * way.getX()));
    } else {
      centre = centre.add(way.multiply(NUDGE_SHARE / magnification));
    }
    event.consume();
    repainter.start();
  }

  private void drag(MouseEvent event) {
    if (wiping) {
      wipeShare = Math.max(0, Math.min(1, event.getX() / getWidth()));
    } else if (content != null) {
      Rectangle2D place = placeOf(content);
      centre =
          centre.add(
              (dragged.getX() - event.getX()) / place.getWidth(),
              (dragged.getY() - event.getY()) / place.getHeight());
    }
    dragged = new Point2D(event.getX(), event.getY());
    repainter.start();
  }

  private void paint() {
    GraphicsContext graphics = ScreenPixels.sharpen(canvas, this);
    graphics.clearRect(0, 0, getWidth(), getHeight());
    Content shown = content;
    if (shown == null || getWidth() <= GAP) {
      return;
    }
    double split =
        shown.wipe && shown.right != null ? Math.rint(wipeShare * getWidth()) : paneWidth(shown);
    drawPane(shown, shown.left, leftOutline, 0, new Rectangle2D(0, 0, split, getHeight()));

    if (shown.right != null) {
      double from = shown.wipe ? split : split + GAP;
      drawPane(
          shown,
          shown.right,
          rightOutline,
          shown.wipe ? 0 : from,
          new Rectangle2D(from, 0, Math.max(0, getWidth() - from), getHeight()));
      if (shown.wipe) {
        graphics.setFill(Color.WHITE);
        graphics.fillRect(split - 1, 0, 2, getHeight());
        graphics.fillRoundRect(split - 4, getHeight() / 2 - 16, 8, 32, 6, 6);
      }
    }
    drawNames(shown.leftName, shown.rightName);
  }

  private void drawPane(
      Content shown, Image image, @Nullable Area outline, double left, Rectangle2D clip) {
    GraphicsContext graphics = canvas.getGraphicsContext2D();
    Rectangle2D place = placeOf(shown);
    double zoom = place.getWidth() / shown.left.getWidth();
    graphics.save();
    graphics.beginPath();
    graphics.rect(clip.getMinX(), 0, clip.getWidth(), clip.getHeight());
    graphics.clip();
    graphics.translate(left + place.getMinX(), place.getMinY());
    graphics.setImageSmoothing(zoom * ScreenPixels.perUnit(this) < 2);
    graphics.drawImage(image, 0, 0, zoom * image.getWidth(), zoom * image.getHeight());
    PsnrOverlay.inscribe(
        graphics,
        shown.scores,
        zoom,
        new Rectangle2D(-place.getMinX(), -place.getMinY(), getWidth(), getHeight()));
    drawOutline(shown.marked, zoom, Color.YELLOW);
    drawOutline(outline, zoom, Color.WHITE);
    graphics.restore();
  }

  private void drawOutline(@Nullable Area area, double zoom, Color colour) {
    if (area != null) {
      GraphicsContext graphics = canvas.getGraphicsContext2D();
      graphics.setStroke(colour);
      graphics.setLineWidth(2);
      graphics.strokeRect(
          zoom * area.x() - 1,
          zoom * area.y() - 1,
          zoom * area.width() + 2,
          zoom * area.height() + 2);
    }
  }

  /** The right name moves up a row if the two would meet. */
  private void drawNames(String left, String right) {
    double rightStart = getWidth() - NAME_MARGIN - nameWidth(right);
    boolean meet = 2 * NAME_MARGIN + nameWidth(left) > rightStart;
    drawName(left, NAME_MARGIN, 0);
    drawName(right, rightStart, meet ? 1 : 0);
  }

  private double nameWidth(String name) {
    Text measured = new Text(name);
    measured.setFont(NAME_FONT);
    return Math.min(
        getWidth() - 2 * NAME_MARGIN, measured.getLayoutBounds().getWidth() + 2 * NAME_MARGIN);
  }

  private void drawName(String name, double left, int row) {
    GraphicsContext graphics = canvas.getGraphicsContext2D();
    double width = nameWidth(name);
    double top = getHeight() - 28 - 24 * row;
    graphics.setFill(Palette.translucent(Palette.DARK.background(), 0.84));
    graphics.fillRoundRect(left, top, width, 22, 8, 8);
    graphics.setFill(Palette.DARK.text());
    graphics.setFont(NAME_FONT);
    graphics.fillText(name, left + NAME_MARGIN, top + 15, width - 2 * NAME_MARGIN);
  }
}
