package org.refscope.ui.picture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Caption;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.Notices;
import org.refscope.ui.model.Subtitles;
import org.refscope.ui.model.Worker;

/** Draws the subtitles of the frame that is on screen. They keep their place when it is zoomed. */
final class SubtitleLayer extends Region implements AutoCloseable {
  /** The size of text, as a share of the picture's height, or that of a 16:9 picture as wide. */
  private static final double TEXT_SHARE = 0.048;

  private static final double MARGIN_SHARE = 0.04;

  /** Canvases up to this width are those of SD video, whose samples are not square. */
  private static final int MAX_SD_WIDTH = 768;

  private final Subtitles subtitles;
  private final Worker worker;
  private final CaptionBlock top = new CaptionBlock("subtitles-top");
  private final CaptionBlock bottom = new CaptionBlock("subtitles");
  private final Group bitmaps = new Group();

  private List<Caption> captions = List.of();
  private List<Caption.Bitmap> drawnBitmaps = List.of();
  private OptionalLong timeUs = OptionalLong.empty();
  private Rectangle2D picture = Rectangle2D.EMPTY;
  private Rectangle2D free = Rectangle2D.EMPTY;

  SubtitleLayer(Subtitles subtitles, Notices notices) {
    this.subtitles = subtitles;
    worker = new Worker("subtitle-bitmaps", notices::report);
    bitmaps.setId("subtitle-bitmaps");
    getChildren().addAll(bitmaps, top, bottom);
    setMouseTransparent(true);
    setManaged(false);
    Listeners.onChange(this::lookUp, subtitles.revision());
  }

  /** Empty while no frame is on screen. */
  void showAt(OptionalLong frameTimeUs) {
    timeUs = frameTimeUs;
    lookUp();
  }

  /** Takes where the fitted picture lies, and the part of the view that nothing covers. */
  void place(Rectangle2D fittedPicture, Rectangle2D uncovered) {
    if (!fittedPicture.equals(picture) || !uncovered.equals(free)) {
      picture = fittedPicture;
      free = uncovered;
      arrange();
    }
  }

  boolean isIdle() {
    return worker.isIdle();
  }

  @Override
  public void close() {

    worker.close();
  }

  @Override
  protected void layoutChildren() {
    // Each change arranges them at once, so that they appear in the same pulse as their frame.
  }

  private void lookUp() {
    List<Caption> found = timeUs.isPresent() ? subtitles.at(timeUs.getAsLong()) : List.of();
    if (!found.equals(captions)) {
      captions = found;
      unpack(only(Caption.Bitmap.class).toList());
      arrange();
    }
  }

  private <T> Stream<T> only(Class<T> kind) {
    return captions.stream().filter(kind::isInstance).map(kind::cast);
  }

  private void unpack(List<Caption.Bitmap> wanted) {
    if (wanted.isEmpty()) {
      worker.cancel();
      draw(wanted, List.of());
      return;
    }
    worker.submit(
        stale -> {
          List<Image> images = wanted.stream().map(SubtitleLayer::imageOf).toList();
          Worker.deliver(stale, () -> draw(wanted, images));
        });
  }

  private static Image imageOf(Caption.Bitmap bitmap) {
    int width = bitmap.place().width();
    int height = bitmap.place().height();
    WritableImage image = new WritableImage(width, height);
    image
        .getPixelWriter()
        .setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), bitmap.argb(), 0, width);
    return image;
  }

  private void draw(List<Caption.Bitmap> unpacked, List<Image> images) {
    drawnBitmaps = unpacked;
    bitmaps.getChildren().setAll(images.stream().map(ImageView::new).toList());
    arrangeBitmaps();
  }

  private void arrange() {
    double height = Math.max(picture.getHeight(), picture.getWidth() * 9 / 16);
    double size = TEXT_SHARE * Math.min(height, picture.getWidth());
    double margin = MARGIN_SHARE * picture.getHeight();
    double width = Math.rint(picture.getWidth() * (1 - 2 * MARGIN_SHARE));
    double left = Math.rint(picture.getMinX() + MARGIN_SHARE * picture.getWidth());

    top.fit(
        only(Caption.Text.class).filter(Caption.Text::atTop).toList(),
        size,
        width,
        free.getHeight() / 2);
    top.relocate(left, Math.rint(Math.max(picture.getMinY() + margin, free.getMinY())));
    // A later line goes above an earlier one, which then need not move.
    List<Caption.Text> lower =
        new ArrayList<>(only(Caption.Text.class).filter(text -> !text.atTop()).toList());
    Collections.reverse(lower);
    bottom.fit(lower, size, width, free.getHeight() / 2);
    double lowest = Math.min(picture.getMaxY() - margin, free.getMaxY());
    bottom.relocate(left, Math.rint(lowest - bottom.getHeight()));
    arrangeBitmaps();
  }

  /** A film's black bars are often cropped while its subtitles keep the canvas that had them. */
  private void arrangeBitmaps() {
    double overhang = 0;
    for (int i = 0; i < drawnBitmaps.size(); i++) {
      Area canvas = drawnBitmaps.get(i).canvas();
      Area place = drawnBitmaps.get(i).place();
      double across = picture.getWidth() / canvas.width();
      double down = picture.getHeight() / canvas.height();
      if (canvas.width() > MAX_SD_WIDTH) {
        across = Math.max(across, down);
        down = across;
      }
      ImageView view = (ImageView) bitmaps.getChildren().get(i);
      view.setFitWidth(across * place.width());
      view.setFitHeight(down * place.height());
      view.setX(
          picture.getMinX() + picture.getWidth() / 2 + across * (place.x() - canvas.width() / 2.0));
      view.setY(
          picture.getMinY() + picture.getHeight() / 2 + down * (place.y() - canvas.height() / 2.0));
      overhang = Math.max(overhang, view.getY() + view.getFitHeight() - free.getMaxY());
    }
    // Those in the lower half move up together, so that the lines of one subtitle stay apart.
    for (Node node : bitmaps.getChildren()) {
      ImageView view = (ImageView) node;
      boolean low = view.getY() + view.getFitHeight() > picture.getMinY() + picture.getHeight() / 2;
      view.setY(Math.max(0, view.getY() - (low ? overhang : 0)));
      view.setCache(true);
    }
  }
}
