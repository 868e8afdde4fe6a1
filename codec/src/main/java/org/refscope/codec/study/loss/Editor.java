package org.refscope.codec.study.loss;

import java.io.IOException;
import java.util.function.DoubleConsumer;
import org.refscope.codec.ffmpeg.Demuxer;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.support.files.InputException;

/** Writes one codec's stream without what is lost. */
interface Editor {
  static Editor of(VideoStream stream) {
    return switch (stream.track().codec()) {
      case "h264" -> new NalEditor(stream, NalDialect.H264);
      case "hevc" -> new NalEditor(stream, NalDialect.HEVC);
      case "lab" -> new LabEditor(stream);
      case "mpeg1video", "mpeg2video", "vc1", "wmv3" -> new AnchorEditor(stream);
      default ->
          throw new InputException(
              stream.file(),
              "a loss is simulated for H.264, HEVC, MPEG-2, VC-1 and the lab codec; this is "
                  + stream.track().codec());
    };
  }

  /** The container's codec configuration, or no bytes. */
  static byte[] configurationOf(VideoStream stream) {
    try (Demuxer demuxer = new Demuxer(stream.file(), stream.track().stream(), true)) {
      return demuxer.configuration();
    }
  }

  /** The usual ending of what it writes, without the dot. */
  String extension();

  /** What the decoder puts in the place of a missing reference. */
  String concealment();

  /** Whether one field of a frame can be lost without the other. */
  default boolean separatesFields() {
    return true;
  }

  void write(Loss loss, EditedFile out, DoubleConsumer progress) throws IOException;
}
