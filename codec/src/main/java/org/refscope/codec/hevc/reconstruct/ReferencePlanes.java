package org.refscope.codec.hevc.reconstruct;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.hevc.parse.CodingMap;
import org.refscope.codec.hevc.scan.HevcState;
import org.refscope.codec.hevc.scan.Needs;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Reference;

/** The samples of the frames that one picture may refer to. */
final class ReferencePlanes {
  private final FrameFormat format;
  private final IntFunction<@Nullable Frame> frames;
  private final int standInPicture;
  private final Map<Integer, Plane[]> known = new HashMap<>();

  ReferencePlanes(CodingMap map, IntFunction<@Nullable Frame> frames) {
    this.frames = frames;
    format = map.sps.format;
    standInPicture = HevcState.of(map.picture()).otherNeeds().standIn();
  }

  /** A reference's planes, or the {@link #standIn} if it is missing. */
  Plane[] of(@Nullable Reference reference) {
    return reference == null ? standIn() : ofPicture(reference.picture());
  }

  /** What conceals anything lost: the nearest reference, or else grey. */
  Plane[] standIn() {
    return ofPicture(standInPicture);
  }

  private Plane[] ofPicture(int picture) {
    Plane[] planes = known.get(picture);
    if (planes == null) {
      Frame frame = picture == Needs.NONE ? null : frames.apply(picture);
      planes =
          Plane.of(
              frame != null && frame.format().hasSameLayout(format) ? frame : Frame.grey(format),
              format);
      known.put(picture, planes);
    }
    return planes;
  }
}
