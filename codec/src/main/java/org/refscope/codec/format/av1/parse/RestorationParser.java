package org.refscope.codec.format.av1.parse;

import java.util.Arrays;
import org.refscope.codec.format.av1.entropy.Symbol;
import org.refscope.codec.format.av1.entropy.SymbolReader;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.av1.picture.RestorationUnits;
import org.refscope.codec.format.av1.syntax.FrameSize;
import org.refscope.codec.format.av1.syntax.Recentring;
import org.refscope.codec.format.av1.syntax.Restoration;
import org.refscope.codec.format.trace.Element;
import org.refscope.codec.model.BitKind;

/** Reads the loop restoration units whose top left corner lies in a superblock (5.11.57). */
final class RestorationParser {
  private static final BitKind KIND = BitKind.FILTER_PARAMETERS;
  private static final Symbol USE_WIENER = Symbol.flag("use_wiener", KIND);
  private static final Symbol USE_SGRPROJ = Symbol.flag("use_sgrproj", KIND);
  private static final Symbol TYPE =
      Symbol.choice("restoration_type", KIND, "none", "Wiener", "self-guided");
  private static final Element SET = new Element("lr_sgr_set", KIND);
  private static final Element MORE = new Element("subexp_more_bools", KIND);
  private static final Element BITS = new Element("subexp_bools", KIND);
  private static final Element LAST_BITS = new Element("subexp_unif_bools", KIND);

  /** A coefficient's range, the value that a tile starts from, and the bits of the first class. */
  private record Range(int min, int max, int start, int classBits) {}

  private static final Range[] TAPS = {
    new Range(-5, 10, 3, 1), new Range(-23, 8, -7, 2), new Range(-17, 46, 15, 3)
  };
  private static final Range[] WEIGHTS = {new Range(-96, 31, -32, 4), new Range(-32, 95, 31, 4)};

  /** The sets from here on lack the first of the two filters, and then instead the second. */
  private static final int FIRST_SET_WITHOUT_FIRST = 10;

  private static final int FIRST_SET_WITHOUT_SECOND = 14;

  private final ParsedFrame frame;
  private final SymbolReader reader;

  /** By plane. Each coefficient is coded relative to the last of its kind. */
  private final int[][] latestTaps = new int[3][2 * TAPS.length];

  private final int[][] latestWeights = new int[3][WEIGHTS.length];

  RestorationParser(Cursor cursor) {
    frame = cursor.frame;
    reader = cursor.reader;
    for (int plane = 0; plane < 3; plane++) {
      Arrays.setAll(latestTaps[plane], i -> TAPS[i % TAPS.length].start);
      Arrays.setAll(latestWeights[plane], i -> WEIGHTS[i].start);
    }
  }

  void read(int miRow, int miCol) {
    for (int plane = 0; plane < frame.restoration.length; plane++) {
      if (frame.tools.restoration.type(plane) == Restoration.NONE) {
        continue;
      }
      int endRow = firstRowFrom(plane, miRow + frame.superblockCells);
      int endColumn = firstColumnFrom(plane, miCol + frame.superblockCells);
      for (int row = firstRowFrom(plane, miRow); row < endRow; row++) {
        for (int column = firstColumnFrom(plane, miCol); column < endColumn; column++) {
          readUnit(plane, row * frame.restoration[plane].columns + column);
        }
      }
    }
  }

  private int firstRowFrom(int plane, int miRow) {
    RestorationUnits units = frame.restoration[plane];
    int y = (4 * miRow) >> frame.chroma.shiftY(plane);
    return Math.min(units.rows, (y + units.size - 1) / units.size);
  }

  /** Units lie on the upscaled frame. */
  private int firstColumnFrom(int plane, int miCol) {
    RestorationUnits units = frame.restoration[plane];
    int x = ((4 * miCol) >> frame.chroma.shiftX(plane)) * frame.size.denominator();
    int width = units.size * FrameSize.SCALE_NUMERATOR;
    return Math.min(units.columns, (x + width - 1) / width);
  }

  private void readUnit(int plane, int unit) {
    RestorationUnits units = frame.restoration[plane];
    int type = readType(frame.tools.restoration.type(plane));
    int at = RestorationUnits.COEFFICIENTS * unit;
    if (type == Restoration.WIENER) {
      int[] taps = latestTaps[plane];
      for (int i = 0; i < taps.length; i++) {
        boolean absent = plane > 0 && i % TAPS.length == 0;
        taps[i] = absent ? 0 : readCoefficient(TAPS[i % TAPS.length], taps[i]);
        units.coefficients[at + i] = taps[i];
      }
    } else if (type == Restoration.SELF_GUIDED) {
      int set = reader.readLiteral(SET, 4);
      int[] weights = latestWeights[plane];
      boolean hasSecond = set < FIRST_SET_WITHOUT_SECOND;
      boolean hasFirst = set < FIRST_SET_WITHOUT_FIRST || !hasSecond;
      weights[0] = hasFirst ? readCoefficient(WEIGHTS[0], weights[0]) : 0;
      weights[1] =
          hasSecond
              ? readCoefficient(WEIGHTS[1], weights[1])
              : Math.min(WEIGHTS[1].max, 128 - weights[0]);
      units.coefficients[at] = set;
      System.arraycopy(weights, 0, units.coefficients, at + 1, weights.length);
    }
    units.types[unit] = (byte) type;
  }

  private int readType(int ofFrame) {
    if (ofFrame == Restoration.SWITCHABLE) {
      int coded = reader.read(TYPE, 0);
      return coded == 0
          ? Restoration.NONE
          : coded == 1 ? Restoration.WIENER : Restoration.SELF_GUIDED;
    }
    return reader.readFlag(ofFrame == Restoration.WIENER ? USE_WIENER : USE_SGRPROJ, 0)
        ? ofFrame
        : Restoration.NONE;
  }

  private int readCoefficient(Range range, int latest) {
    int count = range.max - range.min + 1;
    return range.min
        + Recentring.valueAt(readRank(range.classBits, count), latest - range.min, count);
  }

  /** In classes that double in size. */
  private int readRank(int firstClassBits, int count) {
    int first = 0;
    for (int step = 0; ; step++) {
      int classBits = firstClassBits + Math.max(0, step - 1);
      if (count - first <= 3 << classBits) {
        return first + reader.readBelow(LAST_BITS, count - first);
      }
      if (reader.readBit(MORE) == 0) {
        return first + reader.readLiteral(BITS, classBits);
      }
      first += 1 << classBits;
    }
  }
}
