package org.refscope.codec.format.h264.parse;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.syntax.SliceType;

/** Reads an inter macroblock's partitions, and derives their vectors (7.3.5.1, 7.3.5.2, 8.4.1). */
final class InterParser {
  private final ElementReader reader;
  private final Cursor cursor;
  private final MacroblockMap map;
  private final MotionPredictor predictor;
  private final @Nullable DirectPredictor direct;
  private final boolean inBSlice;
  private final boolean direct8x8Inference;

  /** A bit for each list that each partition uses. */
  private final int[] lists = new int[4];

  private boolean allows8x8Transform;

  InterParser(ElementReader reader, Cursor cursor, MotionSource source) {
    this.reader = reader;
    this.cursor = cursor;
    map = cursor.map;
    predictor = new MotionPredictor(cursor);
    inBSlice = cursor.slice.header.type == SliceType.B;
    direct8x8Inference = cursor.slice.header.sps.direct8x8Inference;
    direct = inBSlice ? DirectPredictor.of(cursor, predictor, source) : null;
  }

  /** Whether no partition of the last macroblock was smaller than 8x8. */
  boolean allows8x8Transform() {
    return allows8x8Transform;
  }

  /** Derives a skipped macroblock's motion, and returns the bits of its type. */
  int deriveSkip() {
    if (direct != null) {
      return MbType.DIRECT | direct.derive(15);
    }
    int mv = predictor.skipVector();
    map.fillReference(0, 16 * cursor.mb, 4, 4, 0);
    map.fillVector(0, 16 * cursor.mb, 4, 4, mv);
    return 0;
  }

  /** Reads the motion of a macroblock with that mb_type, and completes its type in the map. */
  void read(int mbType) {
    if (direct != null && mbType == 0) {
      allows8x8Transform = direct8x8Inference;
      map.types[cursor.mb] |= MbType.DIRECT | direct.derive(15);
      return;
    }
    allows8x8Transform = true;
    int shape = InterTypes.shape(inBSlice, mbType);
    int flags = MbType.ofShape(shape);
    if (shape == MbType.QUARTERS) {
      flags |= readSubTypes();
    } else {
      lists[0] = InterTypes.lists(inBSlice, mbType, 0);
      lists[1] = InterTypes.lists(inBSlice, mbType, 1);
    }
    map.types[cursor.mb] |= flags;
    int listCount = inBSlice ? 2 : 1;
    for (int list = 0; list < listCount; list++) {
      readIndices(list, shape, !inBSlice && mbType == InterTypes.P_8X8_REF0);
    }
    for (int list = 0; list < listCount; list++) {
      readVectors(list, flags);
    }
  }

  private int readSubTypes() {
    int flags = 0;
    int directMask = 0;
    for (int quadrant = 0; quadrant < 4; quadrant++) {
      int subType = reader.subMbType();
      int shape = InterTypes.subShape(inBSlice, subType);
      map.codedTypes[cursor.mb] |= subType << (8 + 4 * quadrant);
      lists[quadrant] = InterTypes.subLists(inBSlice, subType);
      flags |= MbType.ofSubShape(quadrant, shape);
      directMask |= lists[quadrant] == 0 ? 1 << quadrant : 0;
      allows8x8Transform &= lists[quadrant] == 0 ? direct8x8Inference : shape == MbType.WHOLE;
    }
    return directMask == 0 || direct == null ? flags : flags | direct.derive(directMask);
  }

  private void readIndices(int list, int shape, boolean allZero) {
    int max = allZero ? 0 : cursor.slice.listLength(cursor.view, list) - 1;
    for (int part = 0; part < MbType.partCount(shape); part++) {
      if ((lists[part] >> list & 1) != 0) {
        int position = 4 * MbType.partY(shape, part, 4) + MbType.partX(shape, part, 4);
        int index = max > 0 ? reader.referenceIndex(list, position, max) : 0;
        map.fillReference(
            list,
            16 * cursor.mb + position,
            MbType.partWidth(shape, 4),
            MbType.partHeight(shape, 4),
            index);
      }
    }
  }

  private void readVectors(int list, int flags) {
    int shape = MbType.shape(flags);
    int width = MbType.partWidth(shape, 4);
    int height = MbType.partHeight(shape, 4);
    int derived = 0;
    for (int part = 0; part < MbType.partCount(shape); part++) {
      int position = 4 * MbType.partY(shape, part, 4) + MbType.partX(shape, part, 4);
      int subShape = MbType.subShape(flags, part);
      int subWidth = MbType.partWidth(subShape, width);
      int subHeight = MbType.partHeight(subShape, height);
      for (int sub = 0; sub < MbType.partCount(subShape); sub++) {
        int at = position + 4 * MbType.partY(subShape, sub, 2) + MbType.partX(subShape, sub, 2);
        if ((lists[part] >> list & 1) != 0) {
          readVector(list, at, subWidth, subHeight, derived);
        }
        derived |= MacroblockMap.blockBits(at, subWidth, subHeight);
      }
    }
  }

  private void readVector(int list, int position, int width, int height, int derived) {
    int block = 16 * cursor.mb + position;
    int index = map.referenceIndices[list][MacroblockMap.quadrantOf(block)];
    int predicted = predictor.predict(list, index, position, width, height, derived);
    int difference = reader.vectorDifference(list, position, width, height);
    int mv = Mv.add(predicted, difference);
    map.fillVector(list, block, width, height, mv);
    Derivation derivation = Derivation.within(cursor, position, width, height);
    if (derivation != null) {
      derivation.add(
          "mvd_l" + list + ", 8.4.1",
          "Predictor "
              + Mv.describe(predicted)
              + " + coded difference "
              + Mv.describe(difference)
              + " = "
              + Mv.describe(mv)
              + ", to index "
              + index
              + ".");
    }
  }
}
