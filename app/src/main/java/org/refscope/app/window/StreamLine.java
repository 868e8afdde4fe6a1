package org.refscope.app.window;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Presentation;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;

/** The line at the top right: the file, its format, and how deep Refscope sees into it. */
final class StreamLine {

  private static final String SEPARATOR = "  ·  ";

  private StreamLine() {}

  /** The whole line, and then ever shorter ones. Each keeps the count of damaged pictures. */
  static List<String> wordingsOf(VideoStream stream) {
    FrameFormat format = stream.sequence().format();
    StreamIndex index = stream.index();

    String sampling =
        format.chroma() == Chroma.YUV420 && format.lumaBits() == 8
            ? ""
            : " " + format.chroma().label() + " " + format.lumaBits() + "-bit";
    String rate =
        stream.framesPerSecond() > 0
            ? String.format(Locale.ROOT, "%.2f", stream.framesPerSecond())
                    .replaceFirst("\\.?0+$", "")
                + " fps"
            : "no rate stated";
    String name = String.valueOf(stream.file().getFileName());
    String codec =
        stream
            .rawFormat()
            .map(raw -> "raw " + raw.pixelFormat())
            .orElse((stream.codecTitle() + " " + stream.sequence().profile()).strip());
    String size =
        format.crop().width()
            + "×"
            + format.crop().height()
            + sampling
            + asDrawn(stream.track().presentation(), format);
    String timing = stream.hasTiming() ? rate : rate + ", played at 25 fps";
    String frames = index.frameCount() + (index.isComplete() ? " frames" : " frames so far");
    String depth =
        switch (stream.depth()) {
          case BLOCKS -> "full block analysis";
          case BUFFER ->
              stream.newBlockAnalyzer().isPresent()
                  ? "buffer and macroblock analysis"
                  : "buffer analysis";
          case PLAYBACK -> "playback only";
        };
    List<String> parts = new ArrayList<>(List.of(name, codec, size, timing, frames, depth));
    int damaged = index.damagedPictures().size();
    if (damaged > 0) {
      parts.add("⚠ " + damaged + " damaged");
    }
    List<String> wordings = new ArrayList<>(List.of(String.join(SEPARATOR, parts)));
    for (String leastNeeded : List.of(depth, timing, frames, size, codec, name)) {
      parts.remove(leastNeeded);
      wordings.add(String.join(SEPARATOR, parts));
    }
    return wordings;
  }

  /** What the container changes that one cannot tell by looking. */
  private static String asDrawn(Presentation presentation, FrameFormat format) {
    Area drawn = presentation.drawnArea(format);
    return (drawn.equals(format.crop())
            ? ""
            : ", cropped to " + drawn.width() + "×" + drawn.height())
        + (presentation.mirrored() ? ", mirrored" : "");
  }
}
