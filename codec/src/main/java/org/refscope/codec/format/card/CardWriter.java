package org.refscope.codec.format.card;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.support.bits.BitWriter;
import org.refscope.codec.support.bits.NalUnit;

/** A codec's part in making a stream: it writes the cards of one script. */
public interface CardWriter {
  /** A level's level_idc, and its number, such as 3.1. */
  record ChosenLevel(int idc, double number) {
    String name() {
      return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
  }

  /** The picture with that place in decode order, with all the units that go with it. */
  List<NalUnit> accessUnit(int picture, Card card, int levelIdc);

  /** The lowest level that holds the stream, if any does. */
  Optional<ChosenLevel> levelFor(Load load);

  /** Writes the start of the VUI, up to the chroma location, which H.264 and HEVC have alike. */
  static void writeAppearance(BitWriter bits) {
    bits.flag(true); // aspect_ratio_info_present_flag
    bits.bits(8, 1); // aspect_ratio_idc: square
    bits.flag(false); // overscan_info_present_flag
    bits.flag(true); // video_signal_type_present_flag
    bits.bits(3, 5); // video_format: unspecified
    bits.flag(false); // video_full_range_flag
    bits.flag(true); // colour_description_present_flag
    bits.bits(24, 0x010101); // primaries, transfer and matrix: BT.709
    bits.flag(false); // chroma_loc_info_present_flag
  }

  /** Writes the flag and the four offsets of the cropping, which count chroma samples. */
  static void writeCropping(BitWriter bits, FrameFormat format) {
    int right = (format.codedWidth() - format.crop().width()) / 2;
    int bottom = (format.codedHeight() - format.crop().height()) / 2;
    bits.flag(right + bottom > 0);
    if (right + bottom > 0) {
      IntStream.of(0, right, 0, bottom).forEach(bits::ue);
    }
  }
}
