package org.refscope.codec.format.pipeline;

import java.util.Arrays;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;

/** A frame that another thread may still be writing, from the top down. */
public record GrowingFrame(Frame frame, RowProgress progress) {
  /** A frame with no row written yet. */
  public static GrowingFrame blank(FrameFormat format) {
    byte[][] bytes = new byte[format.chroma().planeCount()][];
    Arrays.setAll(
        bytes,
        plane ->
            new byte
                [format.planeWidth(plane) * format.planeHeight(plane) * format.bytesPerSample()]);
    return new GrowingFrame(new Frame(format, bytes), new RowProgress());
  }

  public static GrowingFrame whole(Frame frame) {
    return new GrowingFrame(frame, RowProgress.complete());
  }
}
