package org.refscope.codec.format.h264.svc.parse;

import java.util.Arrays;
import org.refscope.codec.format.h264.parse.Cursor;
import org.refscope.codec.format.h264.parse.Derivation;
import org.refscope.codec.format.h264.parse.ElementReader;
import org.refscope.codec.format.h264.parse.InterTypes;
import org.refscope.codec.format.h264.parse.MacroblockMap;
import org.refscope.codec.format.h264.parse.MbType;
import org.refscope.codec.format.h264.parse.MotionPredictor;
import org.refscope.codec.format.h264.parse.Mv;
import org.refscope.codec.format.h264.parse.Partitions;
import org.refscope.codec.format.h264.syntax.SliceHeader;
import org.refscope.codec.format.h264.syntax.SliceType;
import org.refscope.codec.support.bits.StreamException;

/**
 * Reads an inter macroblock's partitions in scalable extension, and derives their vectors
 * (G.7.3.6.1, G.7.3.6.2, G.8.4.1). A direct quadrant depends on those before it, so all is read
 * first.
 */
final class LayerMotionParser {
  /** The ctxIdx of motion_prediction_flag_l0 (Table G-14). */
  private static final int PREDICTION_CONTEXT = 1027;

  private static final String DIRECT = "direct prediction in an SVC layer, G.8.4.1.2";

  private final ElementReader reader;
  private final Cursor cursor;
  private final LayerMaps maps;
  private final MacroblockMap map;
  private final MotionPredictor predictor;
  private final SliceHeader header;
  private final boolean inBSlice;

  /** By a partition's first quadrant, a bit for each list that it uses; 0 for a direct one. */
  private final int[] lists = new int[4];

  /** In the same way, a bit for each list whose motion_prediction_flag is 1. */
  private final int[] fromBelow = new int[4];

  /** By list and the raster position of a partition's first block. */
  private final int[][] differences = new int[2][16];

  /** A bit for each of the macroblock's blocks whose motion is derived. */
  private int derived;

  private boolean allows8x8Transform;

  LayerMotionParser(ElementReader reader, Cursor resolved, LayerMaps maps) {
    this.reader = reader;
    this.maps = maps;
    cursor = resolved;
    map = maps.resolved;
    predictor = new MotionPredictor(resolved);
    header = resolved.slice.header;
    inBSlice = header.type == SliceType.B;
  }

  /** Whether no partition of the last macroblock was smaller than 8x8. */
  boolean allows8x8Transform() {
    return allows8x8Transform;
  }

  /** Derives a skipped macroblock's motion, and returns the bits of its type. */
  int deriveSkip() {
    derived = 0;
    if (inBSlice) {
      deriveDirect(0, 4);
      return MbType.DIRECT | MbType.ofDirectQuadrants(15);
    }
    store(0, 0, 4, 4, 0, predictor.skipVector());
    return 0;
  }

  /** Reads the motion of a macroblock with that mb_type, and returns the bits of its type. */
  int read(int mbType) {
    if (inBSlice && mbType == 0) {
      allows8x8Transform = header.sps.direct8x8Inference;
      return deriveSkip();
    }
    allows8x8Transform = true;
    int shape = InterTypes.shape(inBSlice, mbType);
    int flags = MbType.ofShape(shape) | (shape == MbType.QUARTERS ? readSubTypes() : 0);
    for (int part = 0; part < MbType.partCount(shape) && shape != MbType.QUARTERS; part++) {
      lists[quadrantOf(shape, part)] = InterTypes.lists(inBSlice, mbType, part);
    }
    int listCount = header.type.listCount();
    Arrays.fill(fromBelow, 0);
    for (int list = 0; list < listCount; list++) {
      readPredictionFlags(list, shape);
    }
    for (int list = 0; list < listCount; list++) {
      readIndices(list, shape, !inBSlice && mbType == InterTypes.P_8X8_REF0);
    }
    for (int list = 0; list < listCount; list++) {
      readDifferences(list, flags | MbType.INTER);
    }
    derived = 0;
    Partitions.forEach(flags | MbType.INTER, cursor.mb, this::derive);
    return flags;
  }

  private int readSubTypes() {
    int flags = 0;
    for (int quadrant = 0; quadrant < 4; quadrant++) {
      int subType = reader.subMbType();
      int shape = InterTypes.subShape(inBSlice, subType);
      map.codedTypes[cursor.mb] |= subType << (8 + 4 * quadrant);
      lists[quadrant] = InterTypes.subLists(inBSlice, subType);
      boolean direct = lists[quadrant] == 0;
      flags |=
          direct ? MbType.ofDirectQuadrants(1 << quadrant) : MbType.ofSubShape(quadrant, shape);
      allows8x8Transform &= direct ? header.sps.direct8x8Inference : shape == MbType.WHOLE;
    }
    return flags;
  }

  private void readPredictionFlags(int list, int shape) {
    String element = list == 0 ? "motion_prediction_flag_l0" : "motion_prediction_flag_l1";
    for (int part = 0; part < MbType.partCount(shape); part++) {
      int quadrant = quadrantOf(shape, part);
      if (has(lists, quadrant, list)
          && LayerMacroblockParser.flag(
              reader, header.layer.motionPrediction, element, PREDICTION_CONTEXT + list)) {
        fromBelow[quadrant] |= 1 << list;
      }
    }
  }

  private void readIndices(int list, int shape, boolean allZero) {
    int max = allZero ? 0 : cursor.slice.listLength(0, list) - 1;
    for (int part = 0; part < MbType.partCount(shape); part++) {
      int quadrant = quadrantOf(shape, part);
      if (has(lists, quadrant, list)) {
        int position = MacroblockMap.cornerOf(quadrant);
        boolean isCoded = max > 0 && !has(fromBelow, quadrant, list);
        maps.coded.fillReference(
            list,
            16 * cursor.mb + position,
            MbType.partWidth(shape, 4),
            MbType.partHeight(shape, 4),
            isCoded ? reader.referenceIndex(list, position, max) : 0);
      }
    }
  }

  private void readDifferences(int list, int type) {
    Partitions.forEach(
        type,
        cursor.mb,
        (mb, position, width, height) -> {
          if (has(lists, MacroblockMap.quadrantOf(position), list)) {
            differences[list][position] = reader.vectorDifference(list, position, width, height);
          }
        });
  }

  private void derive(int mb, int position, int width, int height) {
    int quadrant = MacroblockMap.quadrantOf(position);
    if (lists[quadrant] == 0) {
      deriveDirect(position, 2);
    }
    for (int list = 0; list < 2; list++) {
      if (has(lists, quadrant, list)) {
        deriveVector(list, position, width, height);
      }
    }
    derived |= MacroblockMap.blockBits(position, width, height);
  }

  // G.8.4.1.1
  private void deriveVector(int list, int position, int width, int height) {
    int block = 16 * cursor.mb + position;
    boolean inherits = has(fromBelow, MacroblockMap.quadrantOf(position), list);
    MacroblockMap source = inherits ? maps.below(cursor.mb) : maps.coded;
    int index = source.referenceIndices[list][MacroblockMap.quadrantOf(block)];
    if (index < 0 || index >= cursor.slice.listLength(0, list)) {
      throw new StreamException(
          "motion_prediction_flag_l" + list + " is 1, but the layer below has no such reference");
    }
    int predicted =
        inherits
            ? source.vectors[list][block]
            : predictor.predict(list, index, position, width, height, derived);
    int mv = Mv.add(predicted, differences[list][position]);
    store(list, position, width, height, index, mv);
    Derivation derivation = Derivation.within(cursor, position, width, height);
    if (derivation == null) {
      return;
    }
    if (inherits) {
      derivation.add(
          "motion_prediction_flag_l" + list + ", G.8.4.1.1",
          "List "
              + list
              + " takes its index and its predictor from the same place in layer "
              + maps.labelBelow()
              + ".");
    }
    derivation.add(
        "mvd_l" + list + ", G.8.4.1.1",
        "Predictor "
            + Mv.describe(predicted)
            + " + coded difference "
            + Mv.describe(differences[list][position])
            + " = "
            + Mv.describe(mv)
            + ", to index "
            + index
            + ".");
  }

  /**
   * Unlike the base layer's, it goes by the partition's own neighbours and by no co-located block.
   */
  private void deriveDirect(int position, int size) {
    Derivation derivation = Derivation.within(cursor, position, size, size);
    boolean usesAny = false;
    for (int list = 0; list < 2; list++) {
      int index = predictor.lowestNeighbourIndex(list, position, size, derived, derivation);
      if (derivation != null) {
        derivation.add(
            DIRECT,
            index < 0
                ? "No neighbour uses list " + list + "."
                : "List " + list + " takes the lowest of their indices, " + index + ".");
      }
      if (index >= 0) {
        usesAny = true;
        store(list, position, size, size, index, predictor.predictFromGathered(index, derivation));
      }
    }
    if (!usesAny) {
      store(0, position, size, size, 0, 0);
      store(1, position, size, size, 0, 0);
    }
    if (derivation != null) {
      derivation.add(
          DIRECT,
          usesAny
              ? "The predictors are the vectors: above the base layer, no co-located block is consulted."
              : "So both lists use index 0, with vector (0, 0).");
    }
  }

  private void store(int list, int position, int width, int height, int index, int mv) {
    map.fillReference(list, 16 * cursor.mb + position, width, height, index);
    map.fillVector(list, 16 * cursor.mb + position, width, height, mv);
  }

  /** The quadrant in which a partition starts. */
  private static int quadrantOf(int shape, int part) {
    return shape == MbType.ROWS ? 2 * part : part;
  }

  private static boolean has(int[] bitsByQuadrant, int quadrant, int list) {
    return (bitsByQuadrant[quadrant] >> list & 1) != 0;
  }
}
