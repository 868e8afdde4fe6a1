package org.refscope.codec.format.h264.reconstruct;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.parse.MacroblockMap;
import org.refscope.codec.format.h264.parse.MbType;
import org.refscope.codec.format.h264.parse.PairGeometry;
import org.refscope.codec.format.h264.parse.Slice;
import org.refscope.codec.format.h264.syntax.Pps;
import org.refscope.codec.format.h264.syntax.SliceHeader;
import org.refscope.codec.model.BlockEdge;

/** Runs the deblocking filter over a picture's edges, in the standard's order (8.7). */
final class Deblocker {
  private static final int NONE = -1;

  /** Hears the strength between two luma 4x4 blocks, given by block index. */
  interface Watcher {
    void between(boolean vertical, int p, int q, int strength, BlockEdge.Cause cause);
  }

  private final MacroblockMap map;
  private final Target[] planes;
  private final EdgeFilter[] filters;
  private final EdgeStrengths strengths;

  /** The quantiser that the filter goes by, by plane and macroblock. */
  private final byte[][] qps;

  private final boolean hasTallChroma;
  private int mb;

  /** SVC can leave the chroma planes of a slice unfiltered. */
  private int filteredPlanes;

  private boolean inSecondStage;
  private @Nullable Watcher watcher;

  Deblocker(MacroblockMap map, Target[] planes) {
    this(map, planes, index -> map.slice(index).header.pps);
  }

  /** {@code sets} gives the parameter set with a macroblock's chroma quantiser offsets. */
  Deblocker(MacroblockMap map, Target[] planes, IntFunction<Pps> sets) {
    this.map = map;
    this.planes = planes;
    EdgeKernels vector = Contenders.EDGES.forPicture(256L * map.types.length);
    filters =
        Arrays.stream(planes)
            .map(plane -> new EdgeFilter(plane.samples, plane.lumaLike, plane.max, vector))
            .toArray(EdgeFilter[]::new);
    strengths = new EdgeStrengths(map);
    qps = Arrays.stream(planes).map(plane -> filterQps(plane, sets)).toArray(byte[][]::new);
    hasTallChroma = planes.length > 1 && planes[1].height > planes[1].width;
  }

  void watchWith(Watcher edges) {
    watcher = edges;
  }

  /** Filters one row of macroblocks, or in an MBAFF frame the row of pairs that starts there. */
  void filterRow(int firstY) {
    int step = map.mbaff ? 2 : 1;
    for (int i = 0; i < step * map.widthInMbs; i++) {
      int mbX = i >> (step - 1);
      int mbY = firstY + (i & (step - 1));
      mb = mbY * map.widthInMbs + mbX;
      Slice slice = map.slices[mb];
      if (slice != null && slice.header.disableDeblockingFilterIdc != 1) {
        moveTo(mbX, mbY, slice);
        leftEdge(mbX, mbY, slice);
        innerEdges(true, slice.header);
        topEdge(mbY, slice);
        innerEdges(false, slice.header);
      }
    }
  }

  /** The second stage of the SVC slices that filter their boundaries last (G.8.7.2). */
  void filterSliceBoundaries() {
    inSecondStage = true;
    for (mb = 0; mb < map.types.length; mb++) {
      Slice slice = map.slices[mb];
      if (slice != null && slice.header.filtersBoundariesLast()) {
        moveTo(mb % map.widthInMbs, mb / map.widthInMbs, slice);
        leftEdge(mb % map.widthInMbs, mb / map.widthInMbs, slice);
        topEdge(mb / map.widthInMbs, slice);
      }
    }
  }

  private void moveTo(int mbX, int mbY, Slice slice) {
    int view = slice.view(map.types[mb], mbY);
    for (Target plane : planes) {
      plane.moveTo(mbX, view == 0 ? mbY : mbY >> 1, slice.structure(view));
    }
    filteredPlanes = slice.header.filtersChroma() ? planes.length : 1;
  }

  private void leftEdge(int mbX, int mbY, Slice slice) {
    if (mbX == 0 || !isFilteredAgainst(mb - 1, slice)) {
      return;
    }
    if (MbType.is(map.types[mb] ^ map.types[mb - 1], MbType.FIELD)) {
      mixedLeftEdge(mbY, slice.header);
    } else {
      edge(mb - 1, 0, true, slice.header);
    }
  }

  private void topEdge(int mbY, Slice slice) {
    int width = map.widthInMbs;
    boolean field = map.mbaff && MbType.is(map.types[mb], MbType.FIELD);
    int aboveRow = field ? (mbY & ~1) - 1 : mbY - 1;
    int above = aboveRow < 0 ? NONE : mb + (aboveRow - mbY) * width;
    if (above == NONE || !isFilteredAgainst(above, slice)) {
      return;
    }
    boolean aboveField = map.mbaff && MbType.is(map.types[above], MbType.FIELD);
    if (aboveField && !field) {
      // A frame macroblock under a field pair is filtered against each field in turn.
      for (int parity = 0; parity < 2; parity++) {
        int neighbour = above - (1 - parity) * width;
        int bs = strengthsAlong(neighbour, 0, false);
        for (int i = 0; i < planes.length; i++) {
          if (setQp(i, neighbour, slice.header)) {
            filters[i].filter(
                planes[i].at + parity * planes[i].stride,
                2 * planes[i].stride,
                1,
                planes[i].width / 4,
                bs);
          }
        }
      }
    } else {
      edge(aboveField && (mbY & 1) == 0 ? above - width : above, 0, false, slice.header);
    }
  }

  private void innerEdges(boolean vertical, SliceHeader slice) {
    if (strengths.isSmoothInside(mb)) {
      return;
    }
    boolean evenOnly =
        MbType.is(map.types[mb], MbType.TRANSFORM_8X8) && (vertical || !hasTallChroma);
    for (int edge = evenOnly ? 2 : 1; edge < 4; edge += evenOnly ? 2 : 1) {
      edge(mb, edge, vertical, slice);
    }
  }

  private void edge(int neighbour, int edge, boolean vertical, SliceHeader slice) {
    int bs = strengthsAlong(neighbour, edge, vertical);
    for (int i = 0; i < filteredPlanes && bs != 0; i++) {
      Target plane = planes[i];
      int depth = vertical ? plane.width : plane.height;
      boolean isTransformEdge =
          (edge & 1) == 0
              || (plane.lumaLike ? !MbType.is(map.types[mb], MbType.TRANSFORM_8X8) : depth == 16);
      if (isTransformEdge && setQp(i, neighbour, slice)) {
        int across = vertical ? 1 : plane.stride;
        filters[i].filter(
            plane.at + ((edge * depth) >> 2) * across,
            across,
            vertical ? plane.stride : 1,
            (vertical ? plane.height : plane.width) >> 2,
            bs);
      }
    }
  }

  private int strengthsAlong(int neighbour, int edge, boolean vertical) {
    int bs = strengths.along(mb, neighbour, edge, vertical);
    if (watcher != null && ((edge & 1) == 0 || !MbType.is(map.types[mb], MbType.TRANSFORM_8X8))) {
      int across = vertical ? 1 : 4;
      for (int piece = 0; piece < 4; piece++) {
        int along = piece * (vertical ? 4 : 1);
        int p = 16 * neighbour + ((edge + 3) & 3) * across + along;
        tell(vertical, p, 16 * mb + edge * across + along, bs >> (8 * piece) & 0xff);
      }
    }
    return bs;
  }

  private void tell(boolean vertical, int p, int q, int strength) {
    if (watcher != null) {
      watcher.between(vertical, p, q, strength, strengths.causeOf(p, q, strength));
    }
  }

  /** Between a field and a frame pair, each row may meet another macroblock. */
  private void mixedLeftEdge(int mbY, SliceHeader slice) {
    boolean field = MbType.is(map.types[mb], MbType.FIELD);
    int leftPair = mb - 1 - (mbY & 1) * map.widthInMbs;
    for (int i = 0; i < planes.length; i++) {
      Target plane = planes[i];
      for (int y = 0; y < plane.height; y++) {
        // A 4:2:0 chroma row goes by a luma row of the same field.
        int lumaRow = plane.height == 16 ? y : 2 * y - (field ? 0 : y & 1);
        int beside = PairGeometry.rowBeside(lumaRow, 16, (mbY & 1) != 0, field, !field);
        int neighbour = leftPair + (beside >> 4) * map.widthInMbs;
        int bs = strengths.betweenMixed(mb, lumaRow, neighbour, beside & 15);
        tell(true, 16 * neighbour + (beside & 12) + 3, 16 * mb + (lumaRow & 12), bs);
        if (setQp(i, neighbour, slice)) {
          filters[i].filter(plane.at + y * plane.stride, 1, 0, 1, bs);
        }
      }
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean isFilteredAgainst(int neighbour, Slice slice) {
    Slice other = map.slices[neighbour];
    if (other == slice) {
      return !inSecondStage;
    }
    return other != null && (inSecondStage || slice.header.filtersBoundariesInTurn());
  }

  private boolean setQp(int plane, int neighbour, SliceHeader slice) {
    if (slice.sps.transformBypass) {
      filters[plane].protect(
          slice.sps.isLossless(map.qps[neighbour]), slice.sps.isLossless(map.qps[mb]));
    }
    return filters[plane].setQp(
        (qps[plane][mb] + qps[plane][neighbour] + 1) >> 1,
        slice.filterOffsetA,
        slice.filterOffsetB);
  }

  private byte[] filterQps(Target plane, IntFunction<Pps> sets) {
    byte[] values = new byte[map.types.length];
    for (int i = 0; i < values.length; i++) {
      if (map.slices[i] != null) {
        values[i] =
            (byte)
                Quantiser.qpOf(
                    plane.codedPlane,
                    MbType.is(map.types[i], MbType.PCM) ? 0 : map.qps[i],
                    sets.apply(i));
      }
    }
    return values;
  }
}
