package org.refscope.codec.study.loss;

import java.util.ArrayList;
import java.util.List;
import org.refscope.codec.stream.CapturedPackets;
import org.refscope.codec.stream.StreamIndex;

/** What one loss damages, summed up. */
final class Trail {
  private static final int MAX_STEPS = 3;

  /** A damaged picture, and its source as {@link Reach} gives it. */
  record Step(int picture, int source) {}

  /** The first pictures that inherit the damage. */
  final List<Step> firstSteps = new ArrayList<>();

  int dependents;
  int lastPicture = CapturedPackets.NONE;
  int firstFrame = Integer.MAX_VALUE;
  int lastFrame = StreamIndex.NOT_SHOWN;
  boolean needsLostPicture;

  void add(int picture, int frame, int source) {
    lastPicture = picture;
    needsLostPicture |= source == Reach.LOST_PICTURE;
    if (source != Reach.OWN_DATA && dependents++ < MAX_STEPS) {
      firstSteps.add(new Step(picture, source));
    }
    if (frame != StreamIndex.NOT_SHOWN) {
      firstFrame = Math.min(firstFrame, frame);
      lastFrame = Math.max(lastFrame, frame);
    }
  }

  boolean isSeen() {
    return lastFrame != StreamIndex.NOT_SHOWN;
  }
}
