package org.refscope.codec.format.vp9.reconstruct;

import java.util.Arrays;
import org.refscope.codec.format.pipeline.GrowingFrame;
import org.refscope.codec.format.pipeline.RowProgress;
import org.refscope.codec.model.FrameFormat;

/** A frame to predict from, which may have another size and may still be growing. */
final class ReferenceFrame {
  final Plane[] planes = new Plane[3];
  final RowProgress progress;
  final Scaling across;
  final Scaling down;

  /** How many samples the latest row of superblocks has predicted from it. */
  int samplesUsed;

  ReferenceFrame(GrowingFrame source, FrameFormat own) {
    Arrays.setAll(planes, plane -> Plane.of(source.frame(), plane));
    progress = source.progress();
    across = Scaling.of(planes[0].width, own.codedWidth());
    down = Scaling.of(planes[0].height, own.codedHeight());
  }

  boolean isScaled() {
    return !across.isNone() || !down.isNone();
  }
}
