package org.refscope.codec.format.h264.scan;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.reference.CurrentPicture;
import org.refscope.codec.format.h264.syntax.RecoveryPoint;
import org.refscope.codec.format.h264.syntax.SliceHeader;
import org.refscope.codec.model.Access;

/** Follows IDR pictures and recovery points (D.2.8) to tell where decoding must start. */
final class EntryPoints {
  private static final int NONE = -1;
  private static final int MAX_PENDING = 64;
  private static final int MAX_RECOVERED = 3;

  /** A place to start, and how far its recovery has come. */
  private static final class Candidate {
    final int picture;
    int framesToGo;
    boolean recovered;
    long recoveredPoc;

    Candidate(int picture, int framesToGo) {
      this.picture = picture;
      this.framesToGo = framesToGo;
    }
  }

  private final Deque<Candidate> candidates = new ArrayDeque<>();
  private @Nullable Access firstField;
  private int start = NONE;
  private long startPoc = Long.MIN_VALUE;
  private int lastFrameNum;

  /** How to reach the next picture in decode order. */
  Access next(CurrentPicture picture, boolean intra, @Nullable RecoveryPoint recovery) {
    if (picture.isSecondField() && firstField != null) {
      return new Access(
          false, firstField.entryPicture(), firstField.decodable(), firstField.prerequisite());
    }
    SliceHeader slice = picture.slice();
    int poc = picture.counts().picture();
    advance(slice, poc);
    // Broadcast encoders deny an exact match at intra pictures that do give one.
    boolean recovers =
        recovery != null && (recovery.exactMatch() || (intra && recovery.recoveryFrameCnt() == 0));
    boolean opens = start == NONE && (intra || recovery != null);
    boolean randomAccess = slice.idr || recovers || opens;
    if (opens) {
      start = picture.number();
      startPoc = poc;
    }
    if (randomAccess && candidates.size() < MAX_PENDING) {
      candidates.addFirst(
          new Candidate(
              picture.number(), slice.idr || recovery == null ? 0 : recovery.recoveryFrameCnt()));
      advance(slice, poc);
    }
    if (slice.idr) {
      startPoc = Long.MIN_VALUE;
      candidates.removeIf(candidate -> candidate.picture != picture.number());
      candidates.forEach(candidate -> candidate.recoveredPoc = Long.MIN_VALUE);
    }
    // Pictures shown before the one that opens the stream lean on pictures that it does not hold.
    boolean decodable = start != NONE && (intra || poc >= startPoc);
    firstField =
        new Access(randomAccess, entryFor(poc), decodable, slice.nalRefIdc != 0 || randomAccess);
    if (slice.marking.dropsAll()) {
      startPoc = Long.MIN_VALUE;
      candidates.forEach(candidate -> candidate.recoveredPoc = Long.MIN_VALUE);
      lastFrameNum = 0;
    }
    return firstField;
  }

  private void advance(SliceHeader slice, int poc) {
    int step = Math.floorMod(slice.frameNum - lastFrameNum, slice.sps.maxFrameNum());
    lastFrameNum = slice.frameNum;
    for (Candidate candidate : candidates) {
      if (!candidate.recovered) {
        candidate.framesToGo -= step;
        // The recovery point is a reference picture, unless it is the picture with the message.
        candidate.recovered = candidate.framesToGo <= 0 && (slice.nalRefIdc != 0 || step == 0);
        candidate.recoveredPoc = poc;
      }
    }
    // An older start is needed only for the pictures that lead the newer ones.
    while (candidates.size() > MAX_RECOVERED
        && candidates.stream().filter(candidate -> candidate.recovered).count() > MAX_RECOVERED) {
      candidates.removeLast();
    }
  }

  private int entryFor(int poc) {
    for (Candidate candidate : candidates) {
      if (candidate.recovered && poc >= candidate.recoveredPoc) {
        return candidate.picture;
      }
    }
    return Math.max(start, 0);
  }
}
