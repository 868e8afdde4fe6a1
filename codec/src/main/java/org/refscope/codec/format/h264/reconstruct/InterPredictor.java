package org.refscope.codec.format.h264.reconstruct;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.parse.MacroblockMap;
import org.refscope.codec.format.h264.parse.Mv;
import org.refscope.codec.format.h264.parse.Partitions;
import org.refscope.codec.format.h264.parse.Slice;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.Structure;
import org.refscope.codec.support.simd.Prefetcher;

/** Predicts the inter macroblocks of one slice (8.4.2). */
final class InterPredictor implements Partitions.Visitor {
  /** How far below a block its luma and chroma filters read, in luma rows. */
  private static final int MARGIN_ROWS = 4;

  private final MacroblockMap map;
  private final Slice slice;
  private final Target[] planes;
  private final ReferenceFrames references;
  private final Weighting weighting;
  private final Interpolator interpolator;
  private final Prefetcher prefetcher = new Prefetcher();
  private final int widthUnit;

  /** Without vector kernels, the packed bytes of a finished frame are the fastest to read. */
  private final boolean prefersPacked;

  private final PackedInterpolator packed = new PackedInterpolator();
  private final long[][] blocks = new long[2][PackedInterpolator.BLOCK_LONGS];
  private final Window out = new Window(0, 0);
  private final Window second = new Window(16, 16);

  /** Takes a block that is narrower than the kernels can write. */
  private final Window widened = new Window(16, 16);

  /** By list and index into the picture's own list; fetched when first used. */
  private final @Nullable Samples[][] frames = new Samples[2][32];

  private int view;
  private Structure structure = Structure.FRAME;
  private int left;
  private int top;

  InterPredictor(
      MacroblockMap map,
      Slice slice,
      Target[] planes,
      ReferenceFrames references,
      @Nullable PredictionKernels vector) {
    this.map = map;
    this.slice = slice;
    this.planes = planes;
    this.references = references;
    PredictionKernels kernels = vector == null ? PredictionKernels.SCALAR : vector;
    weighting = new Weighting(slice, kernels);
    interpolator = new Interpolator(kernels);
    widthUnit = kernels.widthUnit();
    prefersPacked = vector == null;
  }

  /**
   * Predicts the macroblock that the targets are at, in that column and row of its field or frame.
   */
  void predict(int mb, int listView, int mbX, int row) {
    view = listView;
    structure = slice.structure(listView);
    left = 16 * mbX;
    top = 16 * row;
    Partitions.forEach(map.types[mb], mb, this);
  }

  /** Readies the frame's own row of macroblocks, and the next one of each list's first frame. */
  void prefetch(int row) {
    for (Target plane : planes) {
      int length = plane.height * plane.planeWidth;
      prefetcher.fetch(plane.samples, row * length, length);
      for (int list = 0; list < 2; list++) {
        Samples frame = frames[list][0];
        Frame finished = frame != null && prefersPacked ? frame.packed : null;
        if (finished != null) {
          prefetcher.fetch(finished.plane(plane.plane), (row + 1) * length, length);
        } else if (frame != null) {
          prefetcher.fetch(frame.planes[plane.plane], (row + 1) * length, length);
        }
      }
    }
  }

  @Override
  public void visit(int mb, int position, int widthBlocks, int heightBlocks) {
    for (Target plane : planes) {
      int width = widthBlocks * (plane.width >> 2);
      int height = heightBlocks * (plane.height >> 2);
      int at =
          plane.at
              + (position >> 2) * (plane.height >> 2) * plane.stride
              + (position & 3) * (plane.width >> 2);
      boolean narrow = width < widthUnit;
      Window to = narrow ? widened : out.set(plane.samples, at, plane.stride);
      predictBlock(16 * mb + position, plane, Math.max(width, widthUnit), height, to);
      if (narrow) {
        copyNarrow(plane, at, width, height);
      }
    }
  }

  private void predictBlock(int block, Target plane, int width, int height, Window to) {
    int index0 = map.referenceIndices[0][MacroblockMap.quadrantOf(block)];
    int index1 = map.referenceIndices[1][MacroblockMap.quadrantOf(block)];
    int first = index0 < 0 ? 1 : 0;
    int firstIndex = index0 < 0 ? index1 : index0;
    boolean firstPacked =
        interpolate(first, firstIndex, block, plane, width, height, to, blocks[0]);
    if (index0 < 0 || index1 < 0) {
      unpackIf(firstPacked, blocks[0], to, width, height);
      weighting.weighOne(view, first, firstIndex, plane, to, width, height);
      return;
    }
    boolean secondPacked = interpolate(1, index1, block, plane, width, height, second, blocks[1]);
    int weight = firstPacked && secondPacked ? weighting.plainWeight(view, index0, index1) : -1;
    if (weight >= 0) {
      packed.blend(blocks[0], blocks[1], weight);
      PackedInterpolator.unpack(blocks[0], to, width, height);
    } else {
      unpackIf(firstPacked, blocks[0], to, width, height);
      unpackIf(secondPacked, blocks[1], second, width, height);
      weighting.weighBoth(view, index0, index1, plane, second, to, width, height);
    }
  }

  private void copyNarrow(Target plane, int first, int width, int height) {
    char[] in = widened.samples;
    char[] to = plane.samples;
    for (int y = 0, from = 0, at = first;
        y < height;
        y++, from += widened.stride, at += plane.stride) {
      to[at] = in[from];
      to[at + 1] = in[from + 1];
      to[at + width - 2] = in[from + width - 2];
      to[at + width - 1] = in[from + width - 1];
    }
  }

  private static void unpackIf(boolean isPacked, long[] block, Window to, int width, int height) {
    if (isPacked) {
      PackedInterpolator.unpack(block, to, width, height);
    }
  }

  /** Predicts into {@code packedTo} and returns true where it can; else into {@code to}. */
  private boolean interpolate(
      int list,
      int index,
      int block,
      Target plane,
      int width,
      int height,
      Window to,
      long[] packedTo) {
    Reference reference = slice.reference(view, list, index);
    Structure part = reference == null ? structure : reference.structure();
    int entry = view == 0 ? index : index >> 1;
    Samples frame = frames[list][entry];
    if (frame == null) {
      frame = references.of(reference);
      frames[list][entry] = frame;
    }
    int mv = map.vectors[list][block];
    int x = 4 * (left + 4 * (block & 3)) + Mv.x(mv);
    int y = 4 * (top + (block & 12)) + Mv.y(mv);
    if (plane == planes[0]) {
      int rows = Math.max(0, (y >> 2) + height) + MARGIN_ROWS;
      frame.progress().await(part.isField() ? 2 * rows : rows);
    }
    Frame finished = prefersPacked ? frame.packed : null;
    byte[] bytes = finished == null ? null : finished.plane(plane.plane);
    if (plane.lumaLike) {
      if (bytes != null
          && packed.luma(bytes, part, plane.planeWidth, x, y, width, height, packedTo)) {
        return true;
      }
      interpolator.luma(frame, part, plane, x, y, width, height, to);
      return false;
    }
    // Table 8-9: 4:2:0 chroma sits at another height in the two fields.
    int offset = 2 * ((structure == Structure.BOTTOM ? 1 : 0) - (part == Structure.BOTTOM ? 1 : 0));
    int chromaY = plane.height == 16 ? 2 * y : y + offset;
    if (bytes != null
        && packed.chroma(bytes, part, plane.planeWidth, x, chromaY, width, height, packedTo)) {
      return true;
    }
    interpolator.chroma(frame, part, plane, x, chromaY, width, height, to);
    return false;
  }
}
