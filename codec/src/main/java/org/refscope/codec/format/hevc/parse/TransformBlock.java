package org.refscope.codec.format.hevc.parse;

/**
 * One square of one plane, in that plane's samples. Its levels are a range in its {@link
 * CodingMap}.
 */
public final class TransformBlock extends Rectangle {
  /** What its levels stand for. */
  public enum Coding {
    /** Frequencies. */
    TRANSFORMED,
    /** Differences of samples. */
    DIRECT,
    /** Each difference builds on the one to its left. */
    ALONG_ROWS,
    /** Each difference builds on the one above. */
    ALONG_COLUMNS,
    /** The samples themselves. */
    PCM
  }

  public final int plane;
  public final int log2Size;
  public final int firstLevel;

  int endLevel;
  Coding coding = Coding.TRANSFORMED;
  int intraMode;
  int qp;
  int lumaShare;

  TransformBlock(int plane, int x, int y, int log2Size, int firstLevel) {
    super(x, y, 1 << log2Size, 1 << log2Size);
    this.plane = plane;
    this.log2Size = log2Size;
    this.firstLevel = firstLevel;
    endLevel = firstLevel;
  }

  public int endLevel() {
    return endLevel;
  }

  public boolean hasLevels() {
    return endLevel > firstLevel;
  }

  public Coding coding() {
    return coding;
  }

  public int intraMode() {
    return intraMode;
  }

  /** Its plane's quantiser, counted from 0 whatever the bit depth. */
  public int qp() {
    return qp;
  }

  /** How many eighths of the luma residual are added to this chroma block's. */
  public int lumaShare() {
    return lumaShare;
  }
}
