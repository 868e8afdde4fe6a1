package org.refscope.codec.loss;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.refscope.codec.compare.FrameScore;
import org.refscope.codec.compare.ShownFrames;
import org.refscope.codec.model.Depth;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.InputException;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;

/** A stream with a loss, held in a temporary file. Safe to use from several threads. */
public final class LossStudy implements AutoCloseable {
  private final VideoStream stream;
  private final Loss loss;
  private final Editor editor;
  private final VideoStream edited;
  private final Spread spread;
  private final List<Fate> fates;
  private final ShownFrames editedFrames;
  private boolean closed;

  private LossStudy(
      VideoStream stream, Loss loss, Editor editor, VideoStream edited, EditedFile written) {
    this.stream = stream;
    this.loss = loss;
    this.editor = editor;
    this.edited = edited;
    edited.index().awaitComplete();
    spread = new Spread(stream.index(), edited.index(), loss, written.originals(edited.index()));
    fates = IntStream.range(0, stream.index().frameCount()).mapToObj(spread::fateOf).toList();
    // FFmpeg's concealment depends on its version and threads; ours can be stated.
    editedFrames =
        new ShownFrames(edited, edited.depth() == Depth.BLOCKS ? Engine.OWN : Engine.AUTO);
  }

  /** Cuts the stream. {@code progress} takes the share done, and may throw to stop. */
  public static LossStudy of(VideoStream stream, Loss wanted, DoubleConsumer progress) {
    Editor editor = Editor.of(stream);
    stream.index().awaitComplete();
    wanted.check(stream.index());
    Loss loss = editor.separatesFields() ? wanted : wanted.ofWholeFrames(stream.index());
    try {
      Path file = Files.createTempFile("refscope-loss-", "." + editor.extension());
      // For Ctrl+C, which skips close().
      file.toFile().deleteOnExit();
      try {
        EditedFile written;
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
          written = new EditedFile(out);
          editor.write(loss, written, progress);
        }
        return new LossStudy(stream, loss, editor, openEdited(file), written);
      } catch (IOException | RuntimeException failure) {
        Files.deleteIfExists(file);
        throw failure;
      }
    } catch (IOException failure) {
      throw new InputException(
          stream.file(),
          "its edited copy cannot be written to the temporary folder: " + failure.getMessage());
    }
  }

  /** The usual ending of the stream's edited copy, without the dot. */
  public static String extensionFor(VideoStream stream) {
    return Editor.of(stream).extension();
  }

  public VideoStream stream() {
    return stream;
  }

  /** The fate of each frame of the original. */
  public List<Fate> fates() {
    return fates;
  }

  /** The concealment used, in a sentence. */
  public String concealment() {
    return "Concealment: the frame before stays on screen for one that is lost or discarded; "
        + editor.concealment()
        + ".";
  }

  /**
   * What a viewer sees in place of a clean frame; empty if that is unaffected, or after closing.
   */
  public synchronized Optional<Frame> seenInPlaceOf(int frame, Frame clean) {
    if (closed || frame < 0 || !fates.get(frame).isAffected()) {
      return Optional.empty();
    }
    return Optional.of(
        IntStream.iterate(frame, earlier -> earlier >= 0, earlier -> earlier - 1)
            .map(spread::editedFrame)
            .filter(shown -> shown != Spread.ABSENT)
            .limit(1)
            .mapToObj(editedFrames::frame)
            .findFirst()
            .orElseGet(() -> Frame.grey(clean.format())));
  }

  /** Decodes the affected frames with and without the loss. */
  public Damage measure(DoubleConsumer progress) {
    int[] affected =
        IntStream.range(0, fates.size()).filter(frame -> fates.get(frame).isAffected()).toArray();
    List<FrameScore> scores = new ArrayList<>();
    try (ShownFrames cleanFrames = new ShownFrames(stream, Engine.AUTO)) {
      for (int frame : affected) {
        progress.accept((double) scores.size() / affected.length);
        Frame clean = cleanFrames.frame(frame);
        scores.add(
            FrameScore.of(
                frame, clean, seenInPlaceOf(frame, clean).orElseThrow(CancellationException::new)));
      }
    }
    boolean hidesLayers =
        loss.enhancementOnly()
            && loss.pictures().stream()
                .anyMatch(number -> stream.index().picture(number).layering().showsBaseOnly());
    return new Damage(fates, List.copyOf(scores), hidesLayers);
  }

  public void writeEdited(OutputStream out) throws IOException {
    Files.copy(edited.file(), out);
  }

  @Override
  public synchronized void close() {
    closed = true;
    editedFrames.close();
    edited.close();
    try {
      Files.deleteIfExists(edited.file());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static VideoStream openEdited(Path file) {
    try {
      return VideoStream.open(file);
    } catch (InputException nothingLeft) {
      throw new Loss.ImpossibleException(
          "no frame could be shown: what is left has no picture at which a decoder can start");
    }
  }
}
