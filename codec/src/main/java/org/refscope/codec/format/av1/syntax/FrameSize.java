package org.refscope.codec.format.av1.syntax;

import org.jspecify.annotations.Nullable;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/**
 * A frame's size (5.9.5 to 5.9.8).
 *
 * @param codedWidth its width before super-resolution
 * @param width its width after it
 * @param height its height
 */
public record FrameSize(int codedWidth, int width, int height) {
  private static final int SCALE_NUMERATOR = 8;
  private static final int MIN_SCALE_DENOMINATOR = 9;

  static FrameSize read(BitReader bits, SequenceHeader sequence, boolean isStated) {
    int width =
        isStated ? bits.bits("frame_width_minus_1", sequence.widthBits) + 1 : sequence.maxWidth;
    int height =
        isStated ? bits.bits("frame_height_minus_1", sequence.heightBits) + 1 : sequence.maxHeight;
    if (width > sequence.maxWidth || height > sequence.maxHeight) {
      throw new StreamException(
          "its size "
              + width
              + "x"
              + height
              + " is past the sequence's "
              + sequence.maxWidth
              + "x"
              + sequence.maxHeight);
    }
    FrameSize size = readSuperResolution(bits, sequence, width, height);
    if (bits.flag("render_and_frame_size_different")) {
      bits.fields("render_width_minus_1:16 render_height_minus_1:16");
    }
    return size;
  }

  static FrameSize readSuperResolution(
      BitReader bits, SequenceHeader sequence, int width, int height) {
    int denominator =
        sequence.superResolution && bits.flag("use_superres")
            ? bits.bits("coded_denom", 3) + MIN_SCALE_DENOMINATOR
            : SCALE_NUMERATOR;
    return new FrameSize((width * SCALE_NUMERATOR + denominator / 2) / denominator, width, height);
  }

  public boolean isUpscaled() {
    return codedWidth != width;
  }

  /**
   * Whether both have the same grid of 8x8 blocks, so that one's vectors and segments suit the
   * other.
   */
  public boolean hasGridOf(@Nullable FrameSize other) {
    return other != null
        && (codedWidth + 7) / 8 == (other.codedWidth + 7) / 8
        && (height + 7) / 8 == (other.height + 7) / 8;
  }
}
