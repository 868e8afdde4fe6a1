package org.refscope.codec.format.vp9.reconstruct;

/**
 * How positions of a frame map to those of a reference, along one direction.
 *
 * @param factor the reference's size over the frame's, with 14 bits behind the point
 */
public record Scaling(int factor) {
  private static final int BITS = 14;

  public static Scaling of(int referenceSide, int ownSide) {
    return new Scaling((referenceSide << BITS) / ownSide);
  }

  public boolean isNone() {
    return factor == 1 << BITS;
  }

  public int apply(int length) {
    return (int) (((long) length * factor) >> BITS);
  }

  /**
   * Where a prediction starts, in sixteenths of a sample. The whole samples come from the position
   * in the plane, but the fraction from that in luma.
   */
  public int start(int position, int lumaPosition, int vector) {
    return 16 * apply(position) + (apply(16 * lumaPosition) & 15) + apply(vector);
  }
}
