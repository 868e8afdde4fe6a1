package org.refscope.codec.format.h264.parse;

import org.refscope.codec.format.h264.syntax.Scans;
import org.refscope.codec.format.h264.syntax.Sps;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.support.bits.BitReader;

/** Reads and derives intra prediction modes (8.3.1.1, 8.3.2.1), and PCM samples. */
public final class IntraParser {
  private static final int DC = 2;

  /** The neighbours that constrained intra prediction may not use (8.3.1.2, G.8.3.2). */
  private static final int BARRED = MbType.INTER | MbType.INTRA_BASE;

  private final ElementReader reader;
  private final Cursor cursor;
  private final MacroblockMap map;
  private final boolean constrained;

  public IntraParser(ElementReader reader, Cursor cursor) {
    this.reader = reader;
    this.cursor = cursor;
    map = cursor.map;
    constrained = cursor.slice.header.pps.constrainedIntraPred;
  }

  /** Reads the modes of all blocks of {@code size} 4x4 blocks a side. */
  public void readModes(int size) {
    for (int i = 0; i < 16; i += size * size) {
      int position = Scans.blockPosition(i);
      int left = modeAt(cursor.leftOf(position));
      int above = modeAt(cursor.aboveOf(position));
      int predicted = left < 0 || above < 0 ? DC : Math.min(left, above);
      int coded = reader.intraMode();
      int mode =
          coded == ElementReader.PREDICTED_MODE ? predicted : coded + (coded >= predicted ? 1 : 0);
      int block = 16 * cursor.mb + position;
      map.intraModes[block] = (byte) mode;
      map.intraModes[block + size - 1] = (byte) mode;
      map.intraModes[block + 4 * (size - 1)] = (byte) mode;
      map.intraModes[block + 5 * (size - 1)] = (byte) mode;
      Derivation derivation = Derivation.within(cursor, position, size, size);
      if (derivation != null) {
        String source = "intra mode prediction, " + (size == 1 ? "8.3.1.1" : "8.3.2.1");
        derivation.add(
            source,
            "Left neighbour: "
                + describe(left)
                + ". Upper neighbour: "
                + describe(above)
                + ". The predicted mode is "
                + describe(predicted)
                + ".");
        derivation.add(
            source,
            mode == predicted
                ? "The block takes the predicted mode."
                : "The block codes another: " + describe(mode) + ".");
      }
    }
  }

  /** Notes which neighbouring samples prediction may use (8.3.1.2). */
  public void findUsableNeighbours() {
    findUsableNeighbours(cursor);
  }

  /** The same for a macroblock whose modes are not read. */
  public static void findUsableNeighbours(Cursor cursor) {
    MacroblockMap map = cursor.map;
    int usable =
        (isUsable(cursor, cursor.above) ? MacroblockMap.ABOVE : 0)
            | (isUsable(cursor, cursor.aboveRight) ? MacroblockMap.ABOVE_RIGHT : 0)
            | (isUsable(cursor, cursor.aboveLeftBlock >> 4) ? MacroblockMap.ABOVE_LEFT : 0)
            | (isUsable(cursor, cursor.leftBlockAt(7, 16, 3) >> 4) ? MacroblockMap.LEFT_MIDDLE : 0);
    for (int row = 0; row < 4; row++) {
      // Beside a field pair, odd and even rows come from different macroblocks.
      if (isUsable(cursor, cursor.leftBlocks[row] >> 4)
          && (!map.mbaff || isUsable(cursor, cursor.leftBlockAt(4 * row + 1, 16, 3) >> 4))) {
        usable |= 1 << row;
      }
    }
    map.intraNeighbours[cursor.mb] = (byte) usable;
  }

  public void readPcm() {
    Sps sps = cursor.slice.header.sps;
    Chroma chroma = sps.format.chroma();
    BitReader bits = reader.beginPcm();
    int startBits = bits.positionBits();
    bits.alignToByte();
    for (int plane = 0; plane < (sps.chromaArrayType() == 0 ? 1 : 3); plane++) {
      for (int y = 0; y < 16 >> chroma.shiftY(plane); y++) {
        for (int x = 0; x < 16 >> chroma.shiftX(plane); x++) {
          map.addCoefficient(256 * plane + 16 * y + x, bits.bits(sps.format.bits(plane)));
        }
      }
    }
    bits.requireInside("pcm_sample");
    if (cursor.trace != null) {
      cursor.trace.notePcm(startBits, bits.positionBits());
    }
    reader.endPcm();
  }

  /** A neighbour's mode; -1 if it forces DC prediction of the mode. */
  private int modeAt(int block) {
    int type = cursor.typeOf(block >> 4);
    if (block < 0 || (constrained && MbType.is(type, BARRED))) {
      return -1;
    }
    return MbType.is(type, MbType.INTRA_NXN) ? map.intraModes[block] : DC;
  }

  private static boolean isUsable(Cursor cursor, int neighbour) {
    MacroblockMap map = cursor.map;
    if (neighbour < 0 || !cursor.slice.header.pps.constrainedIntraPred) {
      return neighbour >= 0;
    }
    boolean switching = MbType.is(map.types[cursor.mb], MbType.SWITCHING_INTRA);
    return !MbType.is(map.types[neighbour], switching ? BARRED : BARRED | MbType.SWITCHING_INTRA);
  }

  private static String describe(int mode) {
    return mode < 0 ? "not available" : mode + " (" + TypeNames.intraNxN(mode) + ")";
  }
}
