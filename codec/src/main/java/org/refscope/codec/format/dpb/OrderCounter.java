package org.refscope.codec.format.dpb;

/** Restores order counts from their low bits (8.3.1 of HEVC), relative to the latest anchor. */
public final class OrderCounter {
  /** Leaves room to take differences. Only a damaged stream gets this far. */
  public static final int LIMIT = 1 << 30;

  private int anchorPoc;

  /** The count nearest to the anchor's that has these low bits. */
  public int pocOf(int pocLsb, int pocLsbBits) {
    int cycle = 1 << pocLsbBits;
    int anchorLsb = anchorPoc & (cycle - 1);
    int high = anchorPoc - anchorLsb;
    if (anchorLsb - pocLsb >= cycle / 2) {
      high += cycle;
    } else if (pocLsb - anchorLsb > cycle / 2) {
      high -= cycle;
    }
    return (high + pocLsb) % LIMIT;
  }

  public int anchorPoc() {
    return anchorPoc;
  }

  public void anchorAt(int poc) {
    anchorPoc = poc;
  }
}
