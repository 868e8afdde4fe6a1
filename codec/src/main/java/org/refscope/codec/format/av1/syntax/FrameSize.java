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
 * @param denominator SuperresDenom: the width grows by about this many eighths
 */
public record FrameSize(int codedWidth, int width, int height, int denominator) {
  public static final int SCALE_NUMERATOR = 8;
  private static final int MIN_SCALE_DENOMINATOR = 9;

  /** No level allows a narrower frame. libaom and dav1d scale no further, and so neither do we. */
  private static final int MIN_SCALED_WIDTH = 16;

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
    int scaled = (width * SCALE_NUMERATOR + denominator / 2) / denominator;
    return new FrameSize(
        Math.max(scaled, Math.min(MIN_SCALED_WIDTH, width)), width, height, denominator);
  }

  /** The columns of 4×4 luma samples that are coded: always an even number. */
  public int miCols() {
    return 2 * ((codedWidth + 7) >> 3);
  }

  public int miRows() {
    return 2 * ((height + 7) >> 3);
  }

  public long codedLumaSamples() {
    return (long) codedWidth * height;
  }

  public boolean isUpscaled() {
    return codedWidth != width;
  }

  /**
   * Whether both have the same grid of 8x8 blocks, so that one's vectors and segments suit the
   * other.
   */
  public boolean hasGridOf(@Nullable FrameSize other) {
    return other != null && miCols() == other.miCols() && miRows() == other.miRows();
  }
}
