package org.refscope.ui.compare;

import org.refscope.codec.model.Area;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.RgbImage;

/** Shows where two frames differ, so that even one step in one sample can be seen. */
final class DifferenceImage {
  static final String KEY = "grey: equal  ·  magenta: differs by 1  ·  white: by 32 or more";

  private static final int FULL_STEPS = 32;

  private DifferenceImage() {}

  /** The frames must be alike in size and format. Steps count as in 8-bit samples. */
  static RgbImage of(Frame one, Frame other) {
    FrameFormat format = one.format();
    Area crop = format.crop();
    RgbImage image = new RgbImage(crop.width(), crop.height());
    int shift = Math.max(0, format.maxBits() - 8);
    for (int y = 0; y < crop.height(); y++) {
      for (int x = 0; x < crop.width(); x++) {
        int largest = 0;
        for (int plane = 0; plane < format.chroma().planeCount(); plane++) {
          largest =
              Math.max(largest, Math.abs(shown(one, plane, x, y) - shown(other, plane, x, y)));
        }
        int level = Math.min(FULL_STEPS, largest >> shift) * 255 / FULL_STEPS;
        int dimmed = Math.min(255, shown(one, 0, x, y) >> shift) / 3;
        image.argb()[y * crop.width() + x] =
            0xff000000
                | (largest == 0
                    ? dimmed * 0x010101
                    : (170 + level / 3) << 16 | level << 8 | (150 + level * 105 / 255));
      }
    }
    return image;
  }

  private static int shown(Frame frame, int plane, int x, int y) {
    Area crop = frame.format().crop();
    Chroma chroma = frame.format().chroma();
    return frame.sample(
        plane, (crop.x() + x) >> chroma.shiftX(plane), (crop.y() + y) >> chroma.shiftY(plane));
  }
}
