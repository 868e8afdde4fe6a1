package org.refscope.codec.format.av1.predict;

import java.util.Arrays;
import org.refscope.codec.format.av1.picture.Arithmetic;
import org.refscope.codec.format.av1.picture.Plane;
import org.refscope.codec.format.av1.picture.Planes;
import org.refscope.codec.format.pipeline.RowProgress;

/**
 * A frame to predict from, which another thread may still be writing from the top down.
 *
 * @param planes its samples
 * @param progress how many luma rows are final
 * @param width beyond this many luma columns, the last one repeats
 * @param height and beyond this many rows
 */
public record ReferenceFrame(Planes planes, RowProgress progress, int width, int height) {
  public ReferenceFrame(Planes planes, RowProgress progress) {
    this(planes, progress, planes.plane(0).width, planes.plane(0).height);
  }

  /**
   * Points a window at a rectangle of one plane, once that is decoded. If the rectangle crosses the
   * frame's edge, it is built in {@code spare}.
   */
  void locate(int plane, int x, int y, int columns, int rows, Window window, Window spare) {
    int shiftX = planes.chroma.shiftX(plane);
    int shiftY = planes.chroma.shiftY(plane);
    int planeWidth = (width + shiftX) >> shiftX;
    int planeHeight = (height + shiftY) >> shiftY;
    progress.await(Math.max(1, y + rows) << shiftY);
    Plane source = planes.plane(plane);
    if (x >= 0 && y >= 0 && x + columns <= planeWidth && y + rows <= planeHeight) {
      window.moveTo(source, x, y);
      return;
    }
    int before = Arithmetic.clamp(-x, 0, columns);
    int inside = Arithmetic.clamp(planeWidth - x, 0, columns) - before;
    for (int i = 0, to = 0; i < rows; i++, to += spare.stride) {
      int row = Arithmetic.clamp(y + i, 0, planeHeight - 1) * source.stride;
      Arrays.fill(spare.samples, to, to + before, source.samples[row]);
      if (inside > 0) {
        System.arraycopy(source.samples, row + x + before, spare.samples, to + before, inside);
      }
      Arrays.fill(
          spare.samples, to + before + inside, to + columns, source.samples[row + planeWidth - 1]);
    }
    window.moveTo(spare.samples, 0, spare.stride);
  }
}
