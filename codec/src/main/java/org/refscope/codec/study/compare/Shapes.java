package org.refscope.codec.study.compare;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.FrameFormat;

/** The shown size and the pixel format of frames, which must agree before samples can. */
public final class Shapes {
  private Shapes() {}

  public static boolean areAlike(FrameFormat one, FrameFormat other) {
    return hasSize(one, other.crop().width(), other.crop().height())
        && one.chroma() == other.chroma()
        && one.maxBits() == other.maxBits();
  }

  static boolean hasSize(FrameFormat format, int width, int height) {
    return format.crop().width() == width && format.crop().height() == height;
  }

  /** The format of a frame once it has been written out, cropped. */
  static FrameFormat cropped(FrameFormat format) {
    Area crop = format.crop();
    return FrameFormat.uncropped(
        crop.width(), crop.height(), format.chroma(), format.maxBits(), format.appearance());
  }

  /** Such as "352×288 4:2:0 8-bit". */
  static String describe(FrameFormat format) {
    return format.crop().width() + "×" + format.crop().height() + " " + pixelFormat(format);
  }

  static Optional<String> whyUnlike(FrameFormat own, FrameFormat other) {
    if (!hasSize(own, other.crop().width(), other.crop().height())) {
      return Optional.of(wrongSize(own, other.crop().width(), other.crop().height()));
    }
    return areAlike(own, other)
        ? Optional.empty()
        : Optional.of(
            "the pixel format differs: it has "
                + pixelFormat(other)
                + ", and the stream "
                + pixelFormat(own));
  }

  static String wrongSize(FrameFormat own, int width, int height) {
    boolean uncropped = width == own.codedWidth() && height == own.codedHeight();
    String rotated =
        hasSize(own, /* width= */ height, /* height= */ width)
            ? " (it is rotated; FFmpeg needs -noautorotate)"
            : "";
    return "the size differs: it has "
        + width
        + "×"
        + height
        + ", and the stream "
        + own.crop().width()
        + "×"
        + own.crop().height()
        + (uncropped ? " (it is not cropped)" : rotated);
  }

  /** The other ways to write such a frame that would take {@code sizeBytes}; empty if none does. */
  static String takingBytes(FrameFormat own, long sizeBytes) {
    List<String> fitting = new ArrayList<>();
    for (Area size : List.of(own.crop(), new Area(0, 0, own.codedWidth(), own.codedHeight()))) {
      for (Chroma chroma :
          EnumSet.of(Chroma.MONOCHROME, Chroma.YUV420, Chroma.YUV422, Chroma.YUV444)) {
        for (int bits : new int[] {8, 16}) {
          FrameFormat other =
              FrameFormat.uncropped(size.width(), size.height(), chroma, bits, own.appearance());
          if (other.sizeBytes() == sizeBytes) {
            fitting.add(
                size.width()
                    + "×"
                    + size.height()
                    + " "
                    + chroma.label()
                    + (bits == 8 ? " 8-bit" : " with two bytes a sample"));
          }
        }
      }
    }
    return fitting.stream().distinct().collect(Collectors.joining(" or "));
  }

  private static String pixelFormat(FrameFormat format) {
    return format.chroma().label() + " " + format.maxBits() + "-bit";
  }
}
