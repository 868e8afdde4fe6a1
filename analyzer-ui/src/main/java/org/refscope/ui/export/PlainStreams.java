package org.refscope.ui.export;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.refscope.codec.format.spi.Cut;
import org.refscope.codec.format.spi.EditedFile;
import org.refscope.codec.format.spi.Editor;
import org.refscope.codec.input.capture.CapturedTrack;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.support.files.Content;
import org.refscope.codec.support.files.InputException;
import org.refscope.codec.support.files.PendingFile;

/**
 * Saves a track as an ordinary file: an elementary stream, IVF, or a capture's transport stream.
 */
public final class PlainStreams {
  private static final Cut NOTHING =
      new Cut() {
        @Override
        public boolean dropsPicture(int picture) {
          return false;
        }

        @Override
        public boolean dropsEnhancement(int picture) {
          return false;
        }
      };

  private PlainStreams() {}

  /** The usual ending, without the dot; empty if the stream cannot be saved. */
  public static Optional<String> extensionFor(VideoStream stream) {
    return transportStreamOf(stream)
        .map(unused -> "ts")
        .or(() -> stream.editor().map(Editor::extension));
  }

  /** Waits for the whole index. {@code progress} takes the share done. */
  public static void save(VideoStream stream, Path target, DoubleConsumer progress) {
    Optional<Content> transportStream = transportStreamOf(stream);
    if (transportStream.isPresent() && target.toString().matches("(?is).*\\.(ts|m2t)")) {
      PendingFile.write(target, stream.file(), transportStream.get());
      return;
    }
    Editor editor =
        stream
            .editor()
            .orElseThrow(
                () ->
                    new InputException(
                        stream.file(),
                        transportStream.isPresent()
                            ? "its "
                                + stream.codecTitle()
                                + " video is saved only as the transport stream; end the name in .ts"
                            : "only streams of "
                                + VideoStream.modelledCodecs()
                                + " are saved; this is "
                                + stream.track().codec()));
    if (EditedStreams.namesContainer(target, editor.extension())
        || target.toString().matches("(?is).*\\.(pcap|pcapng|rtpdump)")) {
      throw new InputException(
          target,
          "the stream is not saved in that container; end its name in ."
              + editor.extension()
              + (transportStream.isPresent() ? " or .ts" : ""));
    }
    stream.index().awaitComplete();
    PendingFile.write(
        target,
        stream.file(),
        out -> editor.write(NOTHING, new EditedFile(out, (offsetBytes, picture) -> {}), progress));
  }

  private static Optional<Content> transportStreamOf(VideoStream stream) {
    return stream.capture().flatMap(CapturedTrack::transportStream);
  }
}
