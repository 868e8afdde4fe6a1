package org.refscope.codec.study.findings;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.CodecState;
import org.refscope.codec.model.DeclaredBuffer;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Rule;
import org.refscope.codec.stream.StreamIndex;

/**
 * Holds the frame buffers that a stream declares against those that it needs: its references, and
 * the frames that must wait if all are to be shown in order. Each declaration is reported once.
 */
final class BufferRules {
  private final StreamIndex index;
  private final Consumer<Finding> findings;

  /** By picture: the first frame that it or any later picture shows. */
  private final int[] firstFrameFrom;

  /** The frames that are decoded but cannot be shown yet, by their first pictures. */
  private final Set<Integer> waiting = new HashSet<>();

  private BufferRules(StreamIndex index, Consumer<Finding> findings) {
    this.index = index;
    this.findings = findings;
    firstFrameFrom = new int[index.pictureCount() + 1];
    firstFrameFrom[index.pictureCount()] = Integer.MAX_VALUE;
    for (int number = index.pictureCount() - 1; number >= 0; number--) {
      int frame = index.frameOf(number);
      boolean shows = frame != StreamIndex.NOT_SHOWN && !index.picture(number).isSecondField();
      firstFrameFrom[number] =
          Math.min(firstFrameFrom[number + 1], shows ? frame : Integer.MAX_VALUE);
    }
  }

  static void check(StreamIndex index, Consumer<Finding> findings) {
    BufferRules rules = new BufferRules(index, findings);
    for (int first = 0, end = 0; first < index.pictureCount(); first = end) {
      DeclaredBuffer declared = CodecState.orBlank(index.picture(first)).declaredBuffer();
      while (end < index.pictureCount()
          && CodecState.orBlank(index.picture(end)).declaredBuffer().equals(declared)) {
        end++;
      }
      if (!declared.equals(DeclaredBuffer.NONE)) {
        rules.checkSpan(first, end, declared);
      }
    }
  }

  private void checkSpan(int first, int end, DeclaredBuffer declared) {
    Set<Rule> reported = EnumSet.noneOf(Rule.class);
    int mostFrames = 1;
    waiting.clear();
    for (int number = first; number < end; number++) {
      Picture picture = index.picture(number);
      if (picture.isSecondField()) {
        continue;
      }
      int frame = index.frameOf(number);
      long overtaken =
          frame == StreamIndex.NOT_SHOWN
              ? 0
              : waiting.stream().filter(other -> index.frameOf(other) > frame).count();
      int frames = framesNeeded(picture);
      mostFrames = Math.max(mostFrames, frames);
      if (exceeds(overtaken, declared.reorderFrames()) && reported.add(Rule.REORDER_EXCEEDED)) {
        findings.accept(
            Finding.at(
                picture,
                Rule.REORDER_EXCEEDED,
                "it needs a reordering depth of "
                    + overtaken
                    + ", but the stream declares "
                    + declared.reorderFrames()));
      }
      if (exceeds(frames, declared.frames()) && reported.add(Rule.BUFFER_EXCEEDED)) {
        findings.accept(
            Finding.at(
                picture,
                Rule.BUFFER_EXCEEDED,
                "references and waiting frames need "
                    + frames
                    + " frame buffers here, but "
                    + (declared.isExplicit() ? "the stream declares " : "its level allows ")
                    + declared.frames()));
      }
    }
    Picture start = index.picture(first);
    if (exceeds(declared.frames(), declared.levelFrames())) {
      findings.accept(
          Finding.at(
              start,
              Rule.LEVEL_EXCEEDED,
              "the stream asks for "
                  + declared.frames()
                  + " frame buffers, but at this picture size its level allows "
                  + declared.levelFrames()));
    }
    if (declared.isExplicit() && declared.frames() > mostFrames) {
      findings.accept(
          Finding.at(
              start,
              Rule.OVERSIZED_BUFFER,
              "the stream declares "
                  + declared.frames()
                  + " frame buffers, but never needs more than "
                  + mostFrames));
    }
  }

  /** A frame that is no reference and is due at once needs no buffer of its own (C.4.5.2). */
  private int framesNeeded(Picture picture) {
    int nextFrame = firstFrameFrom[picture.number() + 1];
    if (index.frameOf(picture.number()) > nextFrame) {
      waiting.add(picture.number());
    }
    Set<Integer> held = new HashSet<>(waiting);
    int standIns = 0;
    for (BufferEntry entry : requireNonNull(picture.marking()).after().entries()) {
      if (entry.role() == BufferEntry.Role.GAP) {
        standIns++;
      } else if (entry.isReference()) {
        held.add(entry.picture());
      }
    }
    waiting.removeIf(other -> index.frameOf(other) < nextFrame);
    return held.size() + standIns;
  }

  private static boolean exceeds(long needed, int limit) {
    return limit != DeclaredBuffer.UNSTATED && needed > limit;
  }
}
