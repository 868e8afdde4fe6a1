package org.refscope.ui.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.image.Image;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.RgbImage;
import org.refscope.codec.study.compare.BlockScores;
import org.refscope.codec.study.compare.Comparison;
import org.refscope.codec.study.compare.Counterpart;
import org.refscope.codec.study.compare.Mismatch;
import org.refscope.codec.study.compare.Shapes;
import org.refscope.codec.study.explain.FrameViews;
import org.refscope.codec.support.threads.Daemons;
import org.refscope.ui.model.Converters;
import org.refscope.ui.model.Focus;
import org.refscope.ui.model.Images;
import org.refscope.ui.model.Inspection;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.Notices;
import org.refscope.ui.model.OpenVideo;
import org.refscope.ui.model.Session;
import org.refscope.ui.model.Worker;

/** The selected frame of the open stream against the same frame of a counterpart. */
public final class PairView extends BorderPane implements AutoCloseable {
  public final ObjectProperty<PairMode> mode = new SimpleObjectProperty<>(PairMode.SIDE_BY_SIDE);

  private record Pairing(Session session, Counterpart other, Comparison comparison) {}

  private record Drawn(PairCanvas.Content content, PairReadout.Source source) {}

  private final OpenVideo video;

  private final PairCanvas canvas = new PairCanvas();
  private final PairReadout readout = new PairReadout();
  private final Converters converters = new Converters();
  private final Worker worker;
  private final Subscription following;
  private @Nullable Pairing pairing;
  private long generation;

  public PairView(OpenVideo video, Notices notices) {
    this.video = video;

    worker = new Worker("pair", notices::report);
    setCenter(canvas);
    setBottom(readout);
    canvas.addEventHandler(MouseEvent.MOUSE_MOVED, event -> readout.pointAt(canvas.pixelAt(event)));
    canvas.setOnMouseExited(event -> readout.pointAt(Optional.empty()));
    Listeners.whileShown(this, this::reload, mode);
    following = video.focus().subscribe((before, after) -> reload());
  }

  /** Takes ownership of {@code other}. */
  public void show(Session session, Counterpart other, Comparison comparison) {
    clear();
    pairing = new Pairing(session, other, comparison);
    reload();
  }

  public void clear() {
    Pairing old = pairing;
    pairing = null;
    generation++;
    canvas.show(null);
    readout.show(null);
    setAccessibleText("");
    if (old != null) {
      Daemons.start("close", old.other::close);
    }
  }

  /** {@code picked} hears of each click on a sample, by its position in the cropped frame. */
  void setOnPick(Consumer<Inspection.Position> picked) {
    canvas.setOnMouseClicked(
        event ->
            canvas.pixelAt(event).filter(unused -> event.isStillSincePress()).ifPresent(picked));
  }

  void outline(@Nullable Area own, @Nullable Area other) {
    canvas.outline(own, other);
  }

  @Override
  public void close() {
    following.unsubscribe();
    clear();
    worker.closeAfter(converters::close);
  }

  private void reload() {
    Pairing shown = pairing;
    Focus focus = video.focus().get().orElse(null);
    if (getScene() == null
        || shown == null
        || focus == null
        || !focus.session().equals(shown.session)) {
      return;
    }
    int frame = focus.nearestFrame();
    PairMode wanted = mode.get();
    long ticket = generation;
    // A frame once begun is finished, or during play none would ever show.
    worker.submit(
        stale -> {
          Drawn drawn = load(shown, frame, wanted);
          PairCanvas.Content content = drawn.content;
          Worker.deliver(
              () -> ticket != generation,
              () -> {
                canvas.show(content);
                readout.show(drawn.source);
                setAccessibleText(content.leftName() + " | " + content.rightName());
              });
        });
  }

  private Drawn load(Pairing shown, int number, PairMode wanted) {
    Session session = shown.session;
    int picture = session.index().pictureOfFrame(number).number();
    Frame own = session.frames().frame(picture);
    Frame other = shown.other.frame(number).orElse(null);
    Frame alike = other != null && Shapes.areAlike(own.format(), other.format()) ? other : null;
    BlockScores scores =
        wanted == PairMode.PSNR && alike != null
            ? BlockScores.of(
                own,
                alike,
                session.analyzer().map(analyzer -> analyzer.blocks(picture)).orElse(null))
            : null;
    PairReadout.Source source = new PairReadout.Source(own, alike, scores);
    return new Drawn(contentOf(shown, number, wanted, source, other), source);
  }

  private PairCanvas.Content contentOf(
      Pairing shown,
      int number,
      PairMode wanted,
      PairReadout.Source source,
      @Nullable Frame other) {
    Session session = shown.session;
    Frame own = source.own();
    String ownName =
        session.stream().file().getFileName() + "  ·  " + session.index().names().shownAs(number);
    String otherName = String.valueOf(shown.other.file().getFileName());
    Area marked = markedIn(shown, number, own.format().crop());
    if (other == null) {
      String note =
          shown.comparison.scores().stream()
              .filter(score -> score.frame() == number)
              .findFirst()
              .map(score -> score.same() ? "the hash matches" : "the hash differs")
              .orElse(shown.comparison.scores().isEmpty() ? "not compared" : "it lacks this frame");
      return new PairCanvas.Content(
          imageOf(session, own), ownName, null, otherName + ": " + note, false, marked, List.of());
    }
    BlockScores scores = source.scores();
    if (scores != null) {
      // The frame's own colours would be taken for the scale's.
      RgbImage tinted = converters.of(session).convert(FrameViews.plane(own, 0));
      PsnrOverlay.tint(tinted, scores);
      return new PairCanvas.Content(
          Images.of(tinted), ownName, null, "against " + otherName, false, null, scores.blocks());
    }
    if (wanted == PairMode.DIFFERENCE && source.other() != null) {
      return new PairCanvas.Content(
          Images.of(DifferenceImage.of(own, other)),
          ownName,
          null,
          DifferenceImage.KEY,
          false,
          marked,
          List.of());
    }
    return new PairCanvas.Content(
        imageOf(session, own),
        ownName,
        imageOf(session, inColoursOf(own, other)),
        otherName,
        wanted == PairMode.WIPE,
        marked,
        List.of());
  }

  private Image imageOf(Session session, Frame frame) {
    return Images.of(converters.of(session).convert(frame));
  }

  /** Equal samples must look equal, whatever matrix each file states. */
  private static Frame inColoursOf(Frame own, Frame other) {
    FrameFormat format = other.format();
    return new Frame(
        new FrameFormat(
            format.codedWidth(),
            format.codedHeight(),
            format.crop(),
            format.chroma(),
            format.lumaBits(),
            format.chromaBits(),
            own.format().appearance()),
        IntStream.range(0, format.chroma().planeCount())
            .mapToObj(other::plane)
            .toArray(byte[][]::new));
  }

  private static @Nullable Area markedIn(Pairing shown, int frame, Area crop) {
    Mismatch mismatch = shown.comparison.mismatch();
    Mismatch.Sample sample = mismatch == null ? null : mismatch.sample();
    if (mismatch == null || sample == null || mismatch.frame() != frame) {
      return null;
    }
    Area block = mismatch.block();
    if (block == null) {
      return new Area(sample.x() - crop.x(), sample.y() - crop.y(), 1, 1);
    }
    return TwinSide.inCroppedFrame(block, shown.session.index().picture(mismatch.picture()), crop);
  }
}
