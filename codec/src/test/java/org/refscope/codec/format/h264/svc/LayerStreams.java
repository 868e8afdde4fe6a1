package org.refscope.codec.format.h264.svc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.refscope.codec.format.h264.writer.StreamWriter;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.InputOptions;
import org.refscope.codec.model.Layering;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;

/** Writes scalable streams into a folder, and decodes them at a layer. */
record LayerStreams(Path folder) {
  /** Lines are parted by semicolons. */
  static byte[] script(String lines) {
    return StreamWriter.write(lines.replace(';', '\n'));
  }

  VideoStream open(byte[] bytes, String layer) {
    try {
      Path file = Files.write(Files.createTempFile(folder, "layers", ".264"), bytes);
      return VideoStream.openIndexed(
          file, InputOptions.NONE.withLayer(Layering.Layer.parse(layer)));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  VideoStream open(String lines, String layer) {
    return open(script(lines), layer);
  }

  /** The frames of a stream that must have no problem, in display order. */
  List<Frame> frames(byte[] bytes, String layer) {
    try (VideoStream stream = open(bytes, layer);
        FrameSource source =
            new FrameSource(stream, Engine.OWN, FrameSource.DEFAULT_BUDGET_BYTES)) {
      List<Frame> frames =
          IntStream.range(0, stream.index().frameCount())
              .mapToObj(frame -> source.frame(stream.index().pictureOfFrame(frame).number()))
              .toList();
      assertThat(stream.index().problems()).isEmpty();
      return frames;
    }
  }

  List<String> hashes(byte[] bytes, String layer) {
    return frames(bytes, layer).stream().map(Frame::md5).toList();
  }

  List<String> hashes(String lines, String layer) {
    return hashes(script(lines), layer);
  }

  /** The top left luma sample of each frame. */
  List<Integer> corners(String lines, String layer) {
    return frames(script(lines), layer).stream().map(frame -> frame.plane(0)[0] & 0xff).toList();
  }
}
