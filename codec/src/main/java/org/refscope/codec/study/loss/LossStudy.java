package org.refscope.codec.study.loss;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.refscope.codec.format.spi.EditedFile;
import org.refscope.codec.format.spi.Editor;
import org.refscope.codec.model.Depth;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.InputOptions;
import org.refscope.codec.model.Layering;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.LayerChoice;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.compare.FrameScore;
import org.refscope.codec.study.compare.ShownFrames;
import org.refscope.codec.support.files.InputException;
import org.refscope.codec.support.files.TemporaryFile;

/** A stream with a loss, held in a temporary file. Safe to use from several threads. */
public final class LossStudy implements AutoCloseable {
  private final VideoStream stream;

  /** The stream itself, or the study's own copy at the layer that shows the loss. */
  private final VideoStream clean;

  private final Loss loss;
  private final Editor editor;
  private final TemporaryFile file;
  private final VideoStream edited;
  private final Spread spread;
  private final List<Fate> fates;
  private final ShownFrames editedFrames;
  private boolean closed;

  private LossStudy(
      VideoStream stream, VideoStream clean, Loss loss, Editor editor, DoubleConsumer progress) {
    this.clean = clean;
    this.stream = stream;
    this.loss = loss;
    this.editor = editor;
    Origins origins = new Origins();
    file =
        TemporaryFile.of(
            "edited." + editor.extension(),
            out -> editor.write(loss, new EditedFile(out, origins::add), progress));
    edited = openEdited(file, clean.options().layer());
    spread = new Spread(clean.index(), edited.index(), loss, origins.originals(edited.index()));
    fates = IntStream.range(0, stream.index().frameCount()).mapToObj(spread::fateOf).toList();
    // FFmpeg's concealment depends on its version and threads; ours can be stated.
    editedFrames =
        new ShownFrames(edited, edited.depth() == Depth.BLOCKS ? Engine.OWN : Engine.AUTO);
  }

  /**
   * Cuts the stream. {@code progress} takes the share done, and may throw to stop. Where no layer
   * is chosen, lost enhancement is studied at the highest layer that can be decoded.
   */
  public static LossStudy of(VideoStream stream, Loss wanted, DoubleConsumer progress) {
    Editor editor = stream.newEditor();
    stream.index().awaitComplete();
    wanted.check(stream.index());
    Loss loss = editor.separatesFields() ? wanted : wanted.ofWholeFrames(stream.index());
    boolean raises = loss.enhancementOnly() && !stream.options().choosesLayer();
    Optional<VideoStream> raised = raises ? LayerChoice.openHighest(stream) : Optional.empty();
    try {
      return new LossStudy(stream, raised.orElse(stream), loss, editor, progress);
    } catch (RuntimeException failure) {
      raised.ifPresent(VideoStream::close);
      throw failure;
    }
  }

  /** The SVC layer at which the loss is measured. */
  public Layering.Layer layer() {
    return clean.options().layer();
  }

  /** The usual ending of the stream's edited copy, without the dot. */
  public static String extensionFor(VideoStream stream) {
    return stream.newEditor().extension();
  }

  public VideoStream stream() {
    return stream;
  }

  /** The fate of each frame of the original. */
  public List<Fate> fates() {
    return fates;
  }

  /** The fate of a picture itself, which matters where it is hidden or a lower layer. */
  public Fate fateOfPicture(int picture) {
    return spread.fateOfPicture(picture);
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
  public synchronized Optional<Frame> seenInPlaceOf(int frame, Frame intact) {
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
            .orElseGet(() -> Frame.grey(intact.format())));
  }

  /** Decodes the affected frames with and without the loss. */
  public Damage measure(DoubleConsumer progress) {
    int[] affected =
        IntStream.range(0, fates.size()).filter(frame -> fates.get(frame).isAffected()).toArray();
    List<FrameScore> scores = new ArrayList<>();
    try (ShownFrames cleanFrames = new ShownFrames(clean, Engine.AUTO)) {
      for (int frame : affected) {
        progress.accept((double) scores.size() / affected.length);
        Frame intact = cleanFrames.frame(frame);
        scores.add(
            FrameScore.of(
                frame,
                intact,
                seenInPlaceOf(frame, intact).orElseThrow(CancellationException::new)));
      }
    }
    OptionalInt recovery = Damage.recoveryFrame(fates);
    return new Damage(fates, List.copyOf(scores), LayerNotes.of(clean, isRaised(), loss, recovery));
  }

  public void writeEdited(OutputStream out) throws IOException {
    Files.copy(file.path(), out);
  }

  @Override
  public synchronized void close() {
    closed = true;
    editedFrames.close();
    edited.close();
    file.close();
    if (isRaised()) {
      clean.close();
    }
  }

  private boolean isRaised() {
    return !layer().equals(stream.options().layer());
  }

  private static VideoStream openEdited(TemporaryFile file, Layering.Layer layer) {
    try {
      return LayerChoice.openIndexedOrBase(file.path(), InputOptions.NONE.withLayer(layer));
    } catch (RuntimeException failure) {
      file.close();
      throw failure instanceof InputException
          ? new Loss.ImpossibleException(
              "no frame could be shown: what is left has no picture at which a decoder can start")
          : failure;
    }
  }
}
