package org.refscope.app.command;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.ffmpeg.RgbConverter;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.support.files.InputException;
import org.refscope.codec.support.files.PendingFile;
import org.refscope.ui.export.Png;

/** Writes decoded frames to one Y4M or raw YUV file, or to a numbered PNG each. */
final class FrameFiles implements AutoCloseable {
  /** The timestamps of this many frames are enough to tell the rate. */
  private static final int FRAMES_FOR_RATE = 64;

  private final Path target;
  private final VideoStream stream;
  private final @Nullable PendingFile file;
  private final RgbConverter converter;
  private @Nullable String firstHeader;
  private double framesPerSecond;

  FrameFiles(Path target, VideoStream stream) {
    this.target = target;
    this.stream = stream;
    file = extensionOf(target).equals("png") ? null : new PendingFile(target, stream.file());
    converter = new RgbConverter(stream.track().appearance());
  }

  static boolean knowsFormatOf(Path target) {
    return Set.of("y4m", "yuv", "png").contains(extensionOf(target));
  }

  void write(int number, Frame frame) {
    if (file == null) {
      Png.save(converter.convert(frame), numbered(number), stream.file());
      return;
    }
    if (extensionOf(target).equals("y4m")) {
      if (firstHeader == null) {
        stream.index().awaitFrame(FRAMES_FOR_RATE);
        framesPerSecond = stream.framesPerSecond();
      }
      String header = y4mHeader(frame.format());
      if (firstHeader != null && !firstHeader.equals(header)) {
        throw new InputException(
            stream.file(),
            "the picture format changes at frame "
                + number
                + ", which Y4M cannot hold; use .yuv or .png, or --from and --frames");
      }
      String text = (firstHeader == null ? header : "") + "FRAME\n";
      firstHeader = header;
      file.append(out -> out.write(text.getBytes(StandardCharsets.US_ASCII)));
    }
    file.append(frame::writeCropped);
  }

  /** Makes the output appear; without this call it is discarded. */
  void commit() {
    if (file != null) {
      file.commit();
    }
  }

  @Override
  public void close() {
    converter.close();
    if (file != null) {
      file.close();
    }
  }

  private static String extensionOf(Path path) {
    String name = path.toString();
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  /** The name with the number in place of %d or %04d, or else before its extension. */
  private Path numbered(int number) {
    String name = String.valueOf(target.getFileName());
    Matcher pattern = Pattern.compile("%(0[1-9])?d").matcher(name);
    if (pattern.find()) {
      return target.resolveSibling(
          pattern.replaceFirst(String.format(Locale.ROOT, pattern.group(), number)));
    }
    return target.resolveSibling(
        String.format(
            Locale.ROOT, "%s-%06d.png", name.substring(0, Math.max(0, name.length() - 4)), number));
  }

  private String y4mHeader(FrameFormat format) {
    Appearance look = format.appearance().within(stream.track().appearance());
    String depth = format.maxBits() > 8 ? String.valueOf(format.maxBits()) : "";
    if (format.chroma() == Chroma.YUV440 || format.chroma() == Chroma.YUV410) {
      throw new InputException(
          stream.file(),
          "Y4M cannot hold its " + format.chroma().label() + " frames; use .yuv or .png");
    }
    String sampling = format.chroma().digits();
    // FFmpeg takes grey for full range unless it is told otherwise.
    String limited = format.chroma() == Chroma.MONOCHROME ? " XCOLORRANGE=LIMITED" : "";
    String colour =
        format.chroma() == Chroma.MONOCHROME
            ? "mono" + depth
            : sampling + (depth.isEmpty() ? "" : "p" + depth);
    return "YUV4MPEG2 W"
        + format.crop().width()
        + " H"
        + format.crop().height()
        + " F"
        + ratio(framesPerSecond)
        + " A"
        + ratio(look.sampleAspect())
        + " C"
        + (colour.equals("420") ? "420mpeg2" : colour)
        + (look.fullRange() ? " XCOLORRANGE=FULL" : limited)
        + "\n";
  }

  /** The simplest fraction for a value; Y4M takes 0:0 for unknown. */
  private static String ratio(double value) {
    int denominator = 1;
    while (denominator < 10_000
        && Math.abs(value * denominator - Math.rint(value * denominator)) > 1e-6) {
      denominator++;
    }
    return Math.round(value * denominator) + ":" + (value > 0 ? denominator : 0);
  }
}
