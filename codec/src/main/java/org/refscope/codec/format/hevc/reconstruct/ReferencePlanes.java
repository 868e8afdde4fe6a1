package org.refscope.codec.format.hevc.reconstruct;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.dpb.Needs;
import org.refscope.codec.format.hevc.parse.CodingMap;
import org.refscope.codec.format.hevc.scan.HevcState;
import org.refscope.codec.format.pipeline.GrowingFrame;
import org.refscope.codec.format.pipeline.RowProgress;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Reference;
import org.refscope.codec.support.simd.Prefetcher;

/** The samples of the frames that one picture may refer to. */
final class ReferencePlanes {
  private static final class Known {
    final int picture;
    final Plane[] planes;
    final RowProgress progress;

    /** How many blocks have asked for it since the last prefetch. */
    int uses;

    Known(int picture, Plane[] planes, RowProgress progress) {
      this.picture = picture;
      this.planes = planes;
      this.progress = progress;
    }
  }

  /** A band of a reference is worth reading whole if one block in this many uses it. */
  private static final int BLOCKS_PER_USE = 6;

  private final FrameFormat format;
  private final IntFunction<@Nullable GrowingFrame> frames;
  private final int standInPicture;
  private final Prefetcher prefetcher = new Prefetcher();
  private final List<Known> known = new ArrayList<>();

  ReferencePlanes(CodingMap map, IntFunction<@Nullable GrowingFrame> frames) {
    this.frames = frames;
    format = map.sps.format;
    standInPicture = HevcState.of(map.picture()).otherNeeds().standIn();
  }

  /**
   * A reference's planes, once that many luma rows of them are final. For a missing one, what
   * conceals anything lost: the nearest reference, or else grey.
   */
  Plane[] of(@Nullable Reference reference, int rows) {
    Known found = find(reference == null ? standInPicture : reference.picture());
    found.uses++;
    found.progress.await(Math.max(1, rows));
    return found.planes;
  }

  /**
   * Readies a band of luma rows, with their chroma, of the frame being made and of each reference
   * that the band above made much use of.
   */
  void prefetch(Plane[] target, int top, int rows) {
    int allUses = 0;
    for (Known reference : known) {
      allUses += reference.uses;
    }
    for (Known reference : known) {
      if (reference.uses * BLOCKS_PER_USE > allUses) {
        fetch(reference.planes, top, rows);
      }
      reference.uses = 0;
    }
    fetch(target, top, rows);
  }

  private void fetch(Plane[] planes, int top, int rows) {
    for (Plane plane : planes) {
      int pitch = plane.bytes.length / format.codedHeight();
      prefetcher.fetch(plane.bytes, top * pitch, rows * pitch);
    }
  }

  private Known find(int picture) {
    for (int i = 0; i < known.size(); i++) {
      if (known.get(i).picture == picture) {
        return known.get(i);
      }
    }
    GrowingFrame frame = picture == Needs.NONE ? null : frames.apply(picture);
    if (frame == null || !frame.frame().format().hasSameLayout(format)) {
      frame = GrowingFrame.whole(Frame.grey(format));
    }
    Known added = new Known(picture, Plane.of(frame.frame(), format), frame.progress());
    known.add(added);
    return added;
  }
}
