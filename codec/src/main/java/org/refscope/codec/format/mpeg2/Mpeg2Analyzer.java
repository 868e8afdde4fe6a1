package org.refscope.codec.format.mpeg2;

import static java.util.Objects.requireNonNull;

import org.refscope.codec.format.anchor.MacroblockAnalyzer;
import org.refscope.codec.format.anchor.MacroblockReader;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Picture;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.NalSplitter;
import org.refscope.codec.support.bits.NalUnit;

/** Finds a picture's headers and slices again, and has their macroblocks parsed. */
public final class Mpeg2Analyzer extends MacroblockAnalyzer {

  public Mpeg2Analyzer(CodedPictures stream) {
    super(stream);
  }

  /** An interlaced sequence has a whole number of rows in each field. */
  @Override
  protected int codedRows(Picture picture) {
    int fieldRows = (requireNonNull(picture.format()).codedHeight() + 31) / 32;
    return picture.structure().isField() ? fieldRows : 2 * fieldRows;
  }

  @Override
  protected void parse(Picture picture, MacroblockReader reader) {
    Mpeg2Picture header = null;
    int slice = 0;
    for (NalUnit unit : NalSplitter.splitUnescaped(picture.location().read(stream))) {
      int code = unit.firstByte();
      BitReader bits = unit.plainPayload();
      if (code == Mpeg2Scanner.PICTURE) {
        header = new Mpeg2Picture(bits);
        header.readVectorRanges(bits);
      } else if (header != null && code <= Mpeg2Scanner.LAST_SLICE) {
        new SliceParser(header, requireNonNull(picture.format()), reader, slice++)
            .parse(code - 1, bits);
      } else if (header != null
          && code == Mpeg2Scanner.EXTENSION
          && bits.bits(4) == Mpeg2Scanner.CODING_EXTENSION) {
        header.extend(bits, false);
      }
    }
  }
}
