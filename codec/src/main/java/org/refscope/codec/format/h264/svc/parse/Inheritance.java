package org.refscope.codec.format.h264.svc.parse;

import org.refscope.codec.format.h264.parse.MacroblockMap;
import org.refscope.codec.format.h264.parse.MbType;
import org.refscope.codec.format.h264.parse.Slice;
import org.refscope.codec.support.bits.StreamException;

/**
 * Takes a macroblock's modes and motion from the layer below, which has the same size (G.8.6.1).
 */
final class Inheritance {
  private Inheritance() {}

  /** For a macroblock that the layer does not code. */
  static void copyWhole(MacroblockMap below, MacroblockMap map, int mb) {
    map.slices[mb] = below.slices[mb];
    map.types[mb] = below.types[mb];
    map.codedTypes[mb] = below.codedTypes[mb];
    map.qps[mb] = below.qps[mb];
    map.sizesBits[mb] = below.sizesBits[mb];
    map.codedBlocks[mb] = below.codedBlocks[mb];
    map.intraNeighbours[mb] = below.intraNeighbours[mb];
    copyIntra(below, map, mb);
    copyList(below, map, mb, 0);
    copyList(below, map, mb, 1);
  }

  /** The modes of its blocks, or its PCM samples. */
  static void copyIntra(MacroblockMap below, MacroblockMap map, int mb) {
    System.arraycopy(below.intraModes, 16 * mb, map.intraModes, 16 * mb, 16);
    if (MbType.is(below.types[mb], MbType.PCM)) {
      map.copyCoefficients(below, mb);
    }
  }

  /** Copies the lists that the slice has, and returns the bits of the type that give the shape. */
  static int copyMotion(MacroblockMap below, MacroblockMap map, int mb) {
    Slice slice = map.slice(mb);
    for (int list = 0; list < slice.header.type.listCount(); list++) {
      copyList(below, map, mb, list);
    }
    for (int quadrant = 4 * mb; quadrant < 4 * mb + 4; quadrant++) {
      int index0 = map.referenceIndices[0][quadrant];
      int index1 = map.referenceIndices[1][quadrant];
      if (Math.max(index0, index1) < 0
          || index0 >= slice.listLength(0, 0)
          || index1 >= slice.listLength(0, 1)) {
        throw new StreamException("base_mode_flag takes a reference that this slice's lists lack");
      }
    }
    int shape = shapeOf(map, 16 * mb, 4);
    int flags = MbType.ofShape(shape);
    for (int quadrant = 0; quadrant < 4 && shape == MbType.QUARTERS; quadrant++) {
      flags |=
          MbType.ofSubShape(quadrant, shapeOf(map, 16 * mb + MacroblockMap.cornerOf(quadrant), 2));
    }
    return flags;
  }

  private static void copyList(MacroblockMap below, MacroblockMap map, int mb, int list) {
    System.arraycopy(below.vectors[list], 16 * mb, map.vectors[list], 16 * mb, 16);
    System.arraycopy(below.referenceIndices[list], 4 * mb, map.referenceIndices[list], 4 * mb, 4);
  }

  /** The largest parts of a square of 4x4 blocks that each have one motion (G.8.6.1.3). */
  private static int shapeOf(MacroblockMap map, int corner, int size) {
    int half = size / 2;
    if (isUniform(map, corner, size, half) && isUniform(map, corner + 4 * half, size, half)) {
      return hasSameMotion(map, corner, corner + 4 * half) ? MbType.WHOLE : MbType.ROWS;
    }
    return isUniform(map, corner, half, size) && isUniform(map, corner + half, half, size)
        ? MbType.COLUMNS
        : MbType.QUARTERS;
  }

  private static boolean isUniform(MacroblockMap map, int corner, int width, int height) {
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        if (!hasSameMotion(map, corner, corner + 4 * y + x)) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean hasSameMotion(MacroblockMap map, int block, int other) {
    int quadrant = MacroblockMap.quadrantOf(block);
    int otherQuadrant = MacroblockMap.quadrantOf(other);
    return map.vectors[0][block] == map.vectors[0][other]
        && map.vectors[1][block] == map.vectors[1][other]
        && map.referenceIndices[0][quadrant] == map.referenceIndices[0][otherQuadrant]
        && map.referenceIndices[1][quadrant] == map.referenceIndices[1][otherQuadrant];
  }
}
