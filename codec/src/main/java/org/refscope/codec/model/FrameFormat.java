package org.refscope.codec.model;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The shape of a frame.
 *
 * @param codedWidth the width before cropping, in luma samples
 * @param codedHeight the height before cropping
 * @param crop the part that is shown
 * @param chroma how colour is sampled
 * @param lumaBits bits in a luma sample
 * @param chromaBits bits in a chroma sample
 * @param appearance matrix, range and aspect ratio
 */
public record FrameFormat(
    int codedWidth,
    int codedHeight,
    Area crop,
    Chroma chroma,
    int lumaBits,
    int chromaBits,
    Appearance appearance) {

  /** A frame that is shown whole, with one depth for all planes. */
  public static FrameFormat uncropped(
      int width, int height, Chroma chroma, int bits, Appearance appearance) {
    return new FrameFormat(
        width, height, new Area(0, 0, width, height), chroma, bits, bits, appearance);
  }

  /** The earlier format if it is equal, so that the index holds one object and not many. */
  public FrameFormat orEqual(@Nullable FrameFormat earlier) {
    return earlier != null && equals(earlier) ? earlier : this;
  }

  public int bits(int plane) {
    return plane == 0 ? lumaBits : chromaBits;
  }

  /** The depth of the deepest plane. */
  public int maxBits() {
    return chroma == Chroma.MONOCHROME ? lumaBits : Math.max(lumaBits, chromaBits);
  }

  public int bytesPerSample() {
    return maxBits() > 8 ? 2 : 1;
  }

  public int planeWidth(int plane) {
    return shiftRoundingUp(codedWidth, chroma.shiftX(plane));
  }

  public int planeHeight(int plane) {
    return shiftRoundingUp(codedHeight, chroma.shiftY(plane));
  }

  /** The size of all planes together. */
  public long sizeBytes() {
    return IntStream.range(0, chroma.planeCount())
            .mapToLong(plane -> (long) planeWidth(plane) * planeHeight(plane))
            .sum()
        * bytesPerSample();
  }

  /** The samples of {@code plane} that cover an area of luma samples. */
  public Area inPlane(int plane, Area luma) {
    int shiftX = chroma.shiftX(plane);
    int shiftY = chroma.shiftY(plane);
    return new Area(
        luma.x() >> shiftX,
        luma.y() >> shiftY,
        shiftRoundingUp(luma.width(), shiftX),
        shiftRoundingUp(luma.height(), shiftY));
  }

  /** Whether planes of one format can stand in for the other's. */
  public boolean hasSameLayout(FrameFormat other) {
    return codedWidth == other.codedWidth
        && codedHeight == other.codedHeight
        && chroma == other.chroma
        && maxBits() == other.maxBits();
  }

  private static int shiftRoundingUp(int samples, int shift) {
    return -(-samples >> shift);
  }
}
