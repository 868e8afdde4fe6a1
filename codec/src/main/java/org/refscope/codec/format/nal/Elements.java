package org.refscope.codec.format.nal;

import java.util.List;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/** Header elements that the codecs code alike. */
public final class Elements {
  /** By chroma_format_idc, which is also from the fewest chroma samples to the most. */
  public static final List<Chroma> CHROMA_FORMATS =
      List.of(Chroma.MONOCHROME, Chroma.YUV420, Chroma.YUV422, Chroma.YUV444);

  private Elements() {}

  /** One of {@code count} choices, in as few bits as hold them all. */
  public static int index(BitReader bits, String element, int count) {
    int length = count <= 1 ? 0 : 32 - Integer.numberOfLeadingZeros(count - 1);
    return atMost(bits, element, length, count - 1);
  }

  public static int atMost(BitReader bits, String element, int lengthBits, int max) {
    int value = bits.bits(element, lengthBits);
    if (value > max) {
      throw StreamException.outOfRange(element, value, 0, max);
    }
    return value;
  }
}
