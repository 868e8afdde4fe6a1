package org.refscope.codec.format.h264.parse;

import org.refscope.codec.support.bits.BitReader;

/** Reads the syntax elements of slice data, in one of the two entropy codes. */
public interface ElementReader {
  /** What {@link #intraMode} gives when the predicted mode is taken. */
  int PREDICTED_MODE = -1;

  /** A reader of the cursor's slice, whose data are not partitioned. */
  static ElementReader of(BitReader bits, Cursor cursor, EntropyContext context) {
    return cursor.slice.header.pps.cabac
        ? new CabacReader(bits, cursor, context)
        : new CavlcReader(new SliceData(bits, bits, bits), cursor, context, complaint -> {});
  }

  /** How many bits have been read so far. */
  int positionBits();

  /** The same, with the fraction of a bit that an arithmetic decoder has used. */
  default double exactPositionBits() {
    return positionBits();
  }

  boolean skipped();

  boolean fieldPair();

  /** A flag that SVC adds, with the ctxIdx that CABAC reads it by (G.9.3). */
  boolean layerFlag(String element, int contextIndex);

  /** Whether another macroblock follows. Fails if the data ended inside the last one. */
  boolean hasMore();

  /** The mb_type, numbered as for the slice's type. */
  int mbType();

  int subMbType();

  boolean transform8x8();

  int intraMode();

  int chromaMode();

  int referenceIndex(int list, int position, int max);

  /** A packed vector difference, for the partition at that position and of that size in blocks. */
  int vectorDifference(int list, int position, int width, int height);

  int codedBlockPattern(boolean intra);

  int qpDelta(boolean previousWasNonZero);

  /** The reader at the first PCM sample. Call {@link #endPcm} after the last. */
  BitReader beginPcm();

  void endPcm();

  /** Reads a block's levels into the map, from place {@code base} on; returns how many. */
  int residual(ResidualBlock kind, int plane, int position, int base);
}
