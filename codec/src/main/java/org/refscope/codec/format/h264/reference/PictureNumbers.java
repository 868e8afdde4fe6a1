package org.refscope.codec.format.h264.reference;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.syntax.SliceHeader;
import org.refscope.codec.format.h264.syntax.Sps;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.Structure;

/** The numbers by which a slice addresses stored pictures (8.2.4.1). */
final class PictureNumbers {
  private PictureNumbers() {}

  static int frameNumWrap(BufferEntry entry, int currentFrameNum, Sps sps) {
    return entry.number() > currentFrameNum ? entry.number() - sps.maxFrameNum() : entry.number();
  }

  /** The PicNum or LongTermPicNum by which a slice addresses a frame or field. */
  static int of(Reference reference, SliceHeader slice) {
    int number =
        reference.isLongTerm()
            ? reference.entry().longTermIndex()
            : frameNumWrap(reference.entry(), slice.frameNum, slice.sps);
    if (!slice.structure.isField()) {
      return number;
    }
    return 2 * number + (reference.structure() == slice.structure ? 1 : 0);
  }

  /** The frame or field with that PicNum or LongTermPicNum, as {@code marking} has it. */
  static @Nullable Reference find(
      List<BufferEntry> entries, SliceHeader slice, Marking marking, int picNum) {
    boolean field = slice.structure.isField();
    // An odd number names a field of the current parity, an even one the other.
    Structure part = field && (picNum & 1) == 0 ? slice.structure.opposite() : slice.structure;
    int wanted = field ? picNum >> 1 : picNum;
    for (BufferEntry entry : entries) {
      int number =
          marking == Marking.LONG_TERM
              ? entry.longTermIndex()
              : frameNumWrap(entry, slice.frameNum, slice.sps);
      if (number == wanted && entry.is(part, marking)) {
        return new Reference(entry, part);
      }
    }
    return null;
  }
}
