package org.refscope.codec.format.h264.reconstruct;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.parse.MacroblockMap;
import org.refscope.codec.format.h264.parse.Partitions;
import org.refscope.codec.format.h264.parse.Slice;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.Structure;
import org.refscope.codec.support.simd.Prefetcher;

/** Predicts the inter macroblocks of one slice (8.4.2). */
final class InterPredictor implements Partitions.Visitor {
  static final int PREFETCH_MBS = 8;

  private final MacroblockMap map;
  private final Slice slice;
  private final Target[] planes;
  private final BlockPredictor[] predictors;
  private final ReferenceFrames references;
  private final Prefetcher prefetcher = new Prefetcher();

  /** By view, list 0 index and list 1 index; made when first used. */
  private final @Nullable Pairing[] pairings;

  /** How many values each list's index can take, -1 included. */
  private final int span0;

  private final int span1;

  /** The first frame of each list, once it has been used. */
  private final @Nullable Samples[] leading = new Samples[2];

  private int view;
  private int left;
  private int top;

  InterPredictor(
      MacroblockMap map,
      Slice slice,
      Target[] planes,
      BlockPredictor[] predictors,
      ReferenceFrames references) {
    this.map = map;
    this.slice = slice;
    this.planes = planes;
    this.predictors = predictors;
    this.references = references;
    span0 = slice.listLength(slice.viewCount() - 1, 0) + 2;
    span1 = slice.listLength(slice.viewCount() - 1, 1) + 2;
    pairings = new Pairing[slice.viewCount() * span0 * span1];
  }

  /**
   * Predicts the macroblock that the targets are at, in that column and row of its field or frame.
   */
  void predict(int mb, int listView, int mbX, int row) {
    view = listView;
    left = 16 * mbX;
    top = 16 * row;
    Partitions.forEach(map.types[mb], mb, this);
  }

  /**
   * Readies as many samples as {@link #PREFETCH_MBS} macroblocks have, in the frame and in each
   * list's first one. They lie in raster order after those of so many macroblocks. In such small
   * parts, the wait for memory overlaps other work.
   */
  void prefetch(int mbsBefore) {
    for (Target plane : planes) {
      int from = mbsBefore * plane.width * plane.height;
      int count = PREFETCH_MBS * plane.width * plane.height;
      prefetcher.fetch(plane.bytes, from, count);
      for (Samples frame : leading) {
        if (frame != null && plane.hasBytes) {
          prefetcher.fetch(frame.bytes[plane.plane], from, count);
        } else if (frame != null) {
          prefetcher.fetch(frame.chars[plane.plane], from, count);
        }
      }
    }
  }

  @Override
  public void visit(int mb, int position, int widthBlocks, int heightBlocks) {
    int block = 16 * mb + position;
    int index0 = map.referenceIndices[0][MacroblockMap.quadrantOf(block)];
    int index1 = map.referenceIndices[1][MacroblockMap.quadrantOf(block)];
    int slot = (view * span0 + index0 + 1) * span1 + index1 + 1;
    Pairing pairing = pairings[slot];
    if (pairing == null) {
      pairing = pair(index0, index1);
      pairings[slot] = pairing;
    }
    int x = left + 4 * (position & 3);
    int y = top + (position & 12);
    pairing.first.moveTo(x, y, 4 * heightBlocks, map.vectors[index0 < 0 ? 1 : 0][block]);
    if (pairing.second != null) {
      pairing.second.moveTo(x, y, 4 * heightBlocks, map.vectors[1][block]);
    }
    for (BlockPredictor predictor : predictors) {
      predictor.predict(pairing, position, widthBlocks, heightBlocks);
    }
  }

  private Pairing pair(int index0, int index1) {
    Pairing pairing =
        index0 < 0
            ? new Pairing(source(1, index1), null)
            : new Pairing(source(0, index0), index1 < 0 ? null : source(1, index1));
    for (int i = 0; i < planes.length; i++) {
      pairing.mixes[i] = Weighting.of(slice, view, index0, index1, planes[i]);
    }
    return pairing;
  }

  private Source source(int list, int index) {
    Reference reference = slice.reference(view, list, index);
    Samples frame = references.of(reference);
    if (index == 0) {
      leading[list] = frame;
    }
    Structure own = slice.structure(view);
    return new Source(frame, reference == null ? own : reference.structure(), own);
  }
}
