package org.refscope.codec.model;

import java.util.Locale;

/** How a block is predicted. */
public enum BlockMode {
  INTRA,
  /** Nothing is coded: vectors are derived, and there is no residual. */
  SKIP,
  /** Vectors are derived; a residual may be coded. */
  DIRECT,
  /** Vectors are taken from a candidate list, and a residual may be coded: merge, not skip. */
  MERGE,
  FORWARD,
  BACKWARD,
  BI,
  /** The vector is the first of a list of candidates. */
  NEAREST,
  /** The vector is a later one of those candidates. */
  NEAR,
  /** The vector is zero, and no difference is coded. */
  ZERO,
  /** The vector follows from the motion of the whole picture. */
  GLOBAL,
  /** A difference from a candidate is coded, for at least one of its vectors. */
  NEW,
  /** Copied from an earlier part of the same picture; it has no reference. */
  COPY,
  /** Its data are missing or damaged. */
  LOST;

  private final String label = name().toLowerCase(Locale.ROOT);

  /** Whether its vectors are worked out by the decoder, with no coded difference. */
  public boolean derivesVectors() {
    return switch (this) {
      case SKIP, DIRECT, MERGE, NEAREST, NEAR, ZERO, GLOBAL -> true;
      case INTRA, FORWARD, BACKWARD, BI, NEW, COPY, LOST -> false;
    };
  }

  public String label() {
    return label;
  }
}
