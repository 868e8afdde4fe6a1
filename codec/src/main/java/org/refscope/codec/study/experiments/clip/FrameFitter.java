package org.refscope.codec.study.experiments.clip;

import java.util.Arrays;
import org.refscope.codec.format.lab.file.SequenceHeader;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;

/**
 * Makes any frame 8-bit 4:2:0 of a given size, by averaging the samples that each new one covers.
 */
final class FrameFitter {
  /** From green, blue and red to BT.601 in limited range, in 256ths. */
  private static final int[][] FROM_RGB = {
    {129, 25, 66, 16}, {-74, 112, -38, 128}, {-94, -18, 112, 128}
  };

  private FrameFitter() {}

  /** The appearance that frames have once they are fitted. */
  static Appearance fitted(Appearance look) {
    return look.matrix() == Appearance.MATRIX_RGB
        ? new Appearance(Appearance.MATRIX_BT601, false, look.sampleAspect())
        : look;
  }

  static Frame fit(Frame frame, SequenceHeader.Video video) {
    FrameFormat from = frame.format();
    Area shown = from.crop();
    Area whole = new Area(0, 0, video.width(), video.height());
    boolean sameSize =
        (shown.width() & ~1) == whole.width() && (shown.height() & ~1) == whole.height();
    if (from.chroma() == Chroma.YUV420
        && from.maxBits() == 8
        && shown.width() == whole.width()
        && shown.height() == whole.height()) {
      return frame;
    }
    // An odd last row or column is left out, which keeps the rest sharp.
    Area used = sameSize ? new Area(shown.x(), shown.y(), whole.width(), whole.height()) : shown;
    FrameFormat format =
        FrameFormat.uncropped(whole.width(), whole.height(), Chroma.YUV420, 8, video.appearance());
    byte[][] planes = new byte[3][];
    Arrays.setAll(
        planes,
        plane -> fitPlane(frame, used, plane, format.planeWidth(plane), format.planeHeight(plane)));
    return new Frame(format, planes);
  }

  private static byte[] fitPlane(Frame frame, Area used, int plane, int width, int height) {
    byte[] samples = new byte[width * height];
    FrameFormat from = frame.format();
    if (plane >= from.chroma().planeCount()) {
      Arrays.fill(samples, (byte) 128);
      return samples;
    }
    Area area = from.inPlane(plane, used);
    for (int y = 0; y < height; y++) {
      int top = area.y() + y * area.height() / height;
      int rows = Math.max(1, area.y() + (y + 1) * area.height() / height - top);
      for (int x = 0; x < width; x++) {
        int left = area.x() + x * area.width() / width;
        int columns = Math.max(1, area.x() + (x + 1) * area.width() / width - left);
        samples[y * width + x] = (byte) mean(frame, plane, new Area(left, top, columns, rows));
      }
    }
    return samples;
  }

  private static int mean(Frame frame, int plane, Area area) {
    boolean rgb =
        frame.format().appearance().matrix() == Appearance.MATRIX_RGB
            && frame.format().chroma() == Chroma.YUV444;
    int extraBits = frame.format().bits(plane) - 8;
    int[] weights = FROM_RGB[plane];
    long sum = 0;
    for (int y = area.y(); y < area.bottom(); y++) {
      for (int x = area.x(); x < area.right(); x++) {
        sum +=
            rgb
                ? weights[0] * frame.sample(0, x, y)
                    + weights[1] * frame.sample(1, x, y)
                    + weights[2] * frame.sample(2, x, y)
                    + (weights[3] << (8 + extraBits))
                : frame.sample(plane, x, y) << 8;
      }
    }
    return (int)
        Math.min(255, Math.round((double) sum / area.width() / area.height() / (256 << extraBits)));
  }
}
