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
  private final PlaneFilter[] filters;
  private final @Nullable PackedChromaFilter bothChroma;
  private final EdgeStrengths strengths;

  /** The quantiser that the filter goes by, by plane and macroblock. */
  private final byte[][] qps;

  private final boolean hasTallChroma;
  private int mb;
  private int placedMb = NONE;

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
    EdgeKernels vector =
        planes[0].hasBytes ? Contenders.EDGES.forPicture(256L * map.types.length) : null;
    filters =
        Arrays.stream(planes)
            .map(plane -> PlaneFilter.of(plane, vector))
            .toArray(PlaneFilter[]::new);
    boolean has420 = planes.length > 1 && planes[1].height == 8;
    bothChroma =
        vector != null && has420
            ? new PackedChromaFilter(planes[1].bytes, planes[2].bytes, vector)
            : null;
    strengths = new EdgeStrengths(map);
    qps = filterQps(sets);
    hasTallChroma = planes.length > 1 && planes[1].height > planes[1].width;
  }

  void watchWith(Watcher edges) {
    watcher = edges;
  }

  /** Filters one row of macroblocks, or in an MBAFF frame the row of pairs that starts there. */
  void filterRow(int firstY) {
    // The reconstructor moves the same targets.
    placedMb = NONE;
    int step = map.mbaff ? 2 : 1;
    for (int i = 0; i < step * map.widthInMbs; i++) {
      int mbX = i >> (step - 1);
      int mbY = firstY + (i & (step - 1));
      mb = mbY * map.widthInMbs + mbX;
      Slice slice = map.slices[mb];
      if (slice != null && slice.header.isDeblocked()) {
        filterMacroblock(mbX, mbY, slice);
      }
    }
  }

  private void filterMacroblock(int mbX, int mbY, Slice slice) {
    boolean smooth = strengths.isSmoothInside(mb);

    leftEdge(mbX, mbY, slice);
    if (!smooth) {
      innerEdges(true, slice.header);
    }
    topEdge(mbY, slice);
    if (!smooth) {
      innerEdges(false, slice.header);
    }
  }

  /** The second stage of the SVC slices that filter their boundaries last (G.8.7.2). */
  void filterSliceBoundaries() {
    inSecondStage = true;
    for (mb = 0; mb < map.types.length; mb++) {
      Slice slice = map.slices[mb];
      if (slice != null && slice.header.filtersBoundariesLast()) {

        leftEdge(mb % map.widthInMbs, mb / map.widthInMbs, slice);
        topEdge(mb / map.widthInMbs, slice);
      }
    }
  }

  /** Moves the targets to the macroblock. Many have no edge to filter, so this is put off. */
  private void placeTargets() {
    if (placedMb == mb) {
      return;
    }
    placedMb = mb;
    Slice slice = map.slice(mb);
    int mbY = mb / map.widthInMbs;
    int view = slice.view(map.types[mb], mbY);
    for (Target plane : planes) {
      plane.moveTo(mb - mbY * map.widthInMbs, view == 0 ? mbY : mbY >> 1, slice.structure(view));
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
      mixedTopEdge(above, slice.header);
    } else {
      edge(aboveField && (mbY & 1) == 0 ? above - width : above, 0, false, slice.header);
    }
  }

  /** A frame macroblock under a field pair is filtered against each field in turn. */
  private void mixedTopEdge(int above, SliceHeader slice) {
    placeTargets();
    for (int parity = 0; parity < 2; parity++) {
      int neighbour = above - (1 - parity) * map.widthInMbs;
      int bs = strengthsAlong(neighbour, 0, false);
      for (int i = 0; i < planes.length; i++) {
        Target plane = planes[i];
        if (setQp(i, neighbour, slice)) {
          filters[i].filter(
              plane.frameAt + parity * plane.frameStride,
              2 * plane.frameStride,
              1,
              plane.width / 4,
              bs);
        }
      }
    }
  }

  private void innerEdges(boolean vertical, SliceHeader slice) {
    boolean evenOnly =
        MbType.is(map.types[mb], MbType.TRANSFORM_8X8) && (vertical || !hasTallChroma);
    for (int edge = evenOnly ? 2 : 1; edge < 4; edge += evenOnly ? 2 : 1) {
      edge(mb, edge, vertical, slice);
    }
  }

  private void edge(int neighbour, int edge, boolean vertical, SliceHeader slice) {
    int bs = strengthsAlong(neighbour, edge, vertical);
    if (bs != 0) {
      placeTargets();
      filterEdge(neighbour, edge, vertical, bs, slice);
    }
  }

  private void filterEdge(int neighbour, int edge, boolean vertical, int bs, SliceHeader slice) {
    for (int i = 0; i < filteredPlanes; i++) {
      Target plane = planes[i];
      int depth = vertical ? plane.width : plane.height;
      boolean isTransformEdge =
          (edge & 1) == 0
              || (plane.lumaLike ? !MbType.is(map.types[mb], MbType.TRANSFORM_8X8) : depth == 16);
      if (!isTransformEdge || !setQp(i, neighbour, slice)) {
        continue;
      }
      int stride = plane.frameStride;
      int across = vertical ? 1 : stride;
      int at = plane.frameAt + ((edge * depth) >> 2) * across;
      if (i == 1 && bothChroma != null && (bs & 4) == 0 && isChromaAlike(neighbour, slice)) {
        bothChroma.filter(at, stride, vertical, bs, filters[1]);
        return;
      }
      filters[i].filter(
          at, across, vertical ? stride : 1, (vertical ? plane.height : plane.width) >> 2, bs);
    }
  }

  /** Whether Cb and Cr have the same thresholds, and no sample is protected. */
  private boolean isChromaAlike(int neighbour, SliceHeader slice) {
    return qps[1][mb] + qps[1][neighbour] == qps[2][mb] + qps[2][neighbour]
        && !slice.sps.transformBypass;
  }

  private int strengthsAlong(int neighbour, int edge, boolean vertical) {
    int bs = strengths.along(mb, neighbour, edge, vertical);
    if (watcher != null) {
      tellAlong(neighbour, edge, vertical, bs);
    }
    return bs;
  }

  private void tellAlong(int neighbour, int edge, boolean vertical, int bs) {
    if ((edge & 1) == 0 || !MbType.is(map.types[mb], MbType.TRANSFORM_8X8)) {
      int across = vertical ? 1 : 4;
      for (int piece = 0; piece < 4; piece++) {
        int along = piece * (vertical ? 4 : 1);
        int p = 16 * neighbour + ((edge + 3) & 3) * across + along;
        tell(vertical, p, 16 * mb + edge * across + along, bs >> (8 * piece) & 0xff);
      }
    }
  }

  private void tell(boolean vertical, int p, int q, int strength) {
    if (watcher != null) {
      watcher.between(vertical, p, q, strength, strengths.causeOf(p, q, strength));
    }
  }

  /** Between a field and a frame pair, each row may meet another macroblock. */
  private void mixedLeftEdge(int mbY, SliceHeader slice) {
    placeTargets();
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
          filters[i].filter(plane.frameAt + y * plane.frameStride, 1, 0, 1, bs);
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

  @SuppressWarnings("ReferenceEquality")
  private byte[][] filterQps(IntFunction<Pps> sets) {
    byte[][] values = new byte[3][map.types.length];
    Pps pps = null;
    byte[] cbQps = new byte[256];
    byte[] crQps = new byte[256];
    for (int i = 0; i < map.types.length; i++) {
      if (map.slices[i] == null) {
        continue;
      }
      if (sets.apply(i) != pps) {
        pps = sets.apply(i);
        for (int qp = -pps.sps.qpOffset(0); qp <= 51; qp++) {
          cbQps[qp & 0xff] = (byte) Quantiser.qpOf(1, qp, pps);
          crQps[qp & 0xff] = (byte) Quantiser.qpOf(2, qp, pps);
        }
      }
      byte qp = MbType.is(map.types[i], MbType.PCM) ? 0 : map.qps[i];
      values[0][i] = qp;
      values[1][i] = cbQps[qp & 0xff];
      values[2][i] = crQps[qp & 0xff];
    }
    return values;
  }
}
