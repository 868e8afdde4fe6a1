package org.refscope.codec.format.hevc.parse;

import java.util.List;
import org.refscope.codec.format.hevc.syntax.ChromaOffsets;
import org.refscope.codec.support.bits.StreamException;

/** Predicts each group's quantiser, and reads the changes to it. */
final class Quantisers {
  private final Cursor cursor;
  private int predicted;
  private int current;
  private boolean deltaIsDue;
  private boolean chromaOffsetIsDue;
  private ChromaOffsets unitOffsets = ChromaOffsets.NONE;

  Quantisers(Cursor cursor) {
    this.cursor = cursor;
    restart();
  }

  /** Goes back to the slice's quantiser, as at the start of a tile or a wavefront row. */
  void restart() {
    current = cursor.slice.tools.qp;
  }

  void startSegment() {
    unitOffsets = ChromaOffsets.NONE;
  }

  /** Called at each node of a coding tree, which may start a group. */
  void enter(int x, int y, int depth) {
    if (cursor.pps.cuQpDeltaEnabled && depth <= cursor.pps.cuQpDeltaDepth) {
      int inTree = cursor.map.treeSize() - 1;
      int left = (x & inTree) == 0 ? current : cursor.map.partitionAt(x - 1, y).unit.qp;
      int above = (y & inTree) == 0 ? current : cursor.map.partitionAt(x, y - 1).unit.qp;
      predicted = (left + above + 1) >> 1;
      deltaIsDue = true;
    }
    chromaOffsetIsDue |=
        cursor.slice.tools.cuChromaOffsetsEnabled && depth <= cursor.pps.range.chromaOffsetDepth();
  }

  /** Called for a transform unit with levels; only the first of a group carries changes. */
  void readChanges(boolean quantisesChroma) {
    if (deltaIsDue) {
      int offset = cursor.sps.qpOffset(0);
      current =
          Math.floorMod(predicted + readDelta(26 + offset / 2) + offset, 52 + offset) - offset;
      deltaIsDue = false;
    }
    if (chromaOffsetIsDue && quantisesChroma) {
      unitOffsets =
          cursor.flag(DataElements.CHROMA_OFFSET, Contexts.CHROMA_OFFSET_FLAG)
              ? readChromaOffsets()
              : ChromaOffsets.NONE;
      chromaOffsetIsDue = false;
    }
  }

  /** The luma quantiser of the coding unit that has just been read. */
  int finishUnit() {
    current = deltaIsDue ? predicted : current;
    return current;
  }

  /** The quantiser of a block with levels, counted from 0 whatever the bit depth. */
  int of(int plane) {
    int offset = cursor.sps.qpOffset(plane);
    if (plane == 0) {
      return current + offset;
    }
    int index =
        current
            + cursor.pps.chromaOffsets.of(plane)
            + cursor.slice.tools.chromaOffsets.of(plane)
            + unitOffsets.of(plane);
    return ChromaOffsets.chromaQp(
            Math.max(-offset, Math.min(57, index)), cursor.sps.format.chroma())
        + offset;
  }

  private int readDelta(int limit) {
    int size = 0;
    while (size < 5 && cursor.flag(Contexts.QP_DELTA + Math.min(size, 1))) {
      size++;
    }
    size += size == 5 ? cursor.cabac.bypassExpGolomb("cu_qp_delta_abs", 0) : 0;
    cursor.noted(DataElements.QP_DELTA, size);
    int delta =
        size != 0 && cursor.noted(DataElements.QP_DELTA_SIGN, cursor.cabac.bypass()) != 0
            ? -size
            : size;
    if (delta < -limit || delta >= limit) {
      throw StreamException.outOfRange("CuQpDeltaVal", delta, -limit, limit - 1);
    }
    return delta;
  }

  private ChromaOffsets readChromaOffsets() {
    List<ChromaOffsets> choices = cursor.pps.range.chromaOffsets();
    int index = 0;
    while (index < choices.size() - 1 && cursor.flag(Contexts.CHROMA_OFFSET_INDEX)) {
      index++;
    }
    return choices.get(
        choices.size() > 1 ? cursor.noted(DataElements.CHROMA_OFFSET_INDEX, index) : 0);
  }
}
