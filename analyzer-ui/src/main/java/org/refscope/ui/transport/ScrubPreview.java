package org.refscope.ui.transport;

import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.refscope.codec.model.Chapter;
import org.refscope.codec.stream.PictureNames;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.OpenVideo;
import org.refscope.ui.model.Previews;
import org.refscope.ui.model.Session;

/** What lies under the pointer on a bar that scrubs: a thumbnail, the time and the chapter. */
public final class ScrubPreview extends VBox {
  private static final double MAX_TEXT_WIDTH = 240;

  /** In a shorter video, whole seconds would say too little. */
  private static final long BRIEF_TIMES_FROM_US = 60_000_000;

  private final Region bar;
  private final Previews previews;
  private final ImageView image = new ImageView();
  private final Label time = Controls.label("", "heading");
  private final Label chapter = Controls.label("");
  private final Label caption = Controls.label("", "small", "muted");

  private double pointerX;

  /** It stands above {@code bar}, which must add it to its children. */
  public ScrubPreview(Region bar, OpenVideo video, Previews previews) {
    this.bar = bar;
    this.previews = previews;

    getStyleClass().add("preview");
    getChildren().addAll(image, time, chapter, caption);
    chapter.setMaxWidth(MAX_TEXT_WIDTH);
    chapter.setAlignment(Pos.CENTER);
    setManaged(false);
    setMouseTransparent(true);
    setVisible(false);
    Listeners.onChange(() -> setVisible(false), video.opening());
    Listeners.onChange(
        () -> setVisible(isVisible() && (bar.isHover() || bar.isPressed())),
        bar.hoverProperty(),
        bar.pressedProperty());
  }

  /** The words come at once, and the thumbnail when it is decoded. */
  public void show(Session session, int frame, double x) {
    // During a drag the picture itself follows, and needs the time.
    boolean dragging = bar.isPressed();
    if (dragging || !isVisible()) {
      image.setImage(null);
      caption.setText(session.index().names().shownAs(frame));
    }

    pointerX = x;
    time.setText(timeOf(session, frame));
    chapter.setText(session.chapters().at(frame).map(Chapter::title).orElse(""));
    Controls.show(chapter, !chapter.getText().isEmpty());
    setVisible(true);
    place();
    if (!dragging) {
      previews.request(session, frame, found -> showImage(session.index().names(), frame, found));
    }
  }

  private void showImage(PictureNames names, int frame, Previews.Preview found) {
    if (!bar.isPressed()) {
      image.setImage(found.image());
      caption.setText(
          names.shownAs(frame)
              + (found.frame() == frame ? "" : " (image of " + names.shownAs(found.frame()) + ")"));
      place();
    }
  }

  private void place() {
    applyCss();
    autosize();
    relocate(
        Math.rint(Math.max(0, Math.min(pointerX - getWidth() / 2, bar.getWidth() - getWidth()))),
        -getHeight() - 2);
  }

  private static String timeOf(Session session, int frame) {
    StreamIndex index = session.index();
    if (!session.stream().hasTiming()) {
      return "frame " + frame;
    }
    return index.durationUs() < BRIEF_TIMES_FROM_US
        ? Times.format(index.timeUs(frame))
        : Times.brief(index.timeUs(frame));
  }
}
