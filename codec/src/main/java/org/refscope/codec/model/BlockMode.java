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
  /** Its data are missing or damaged. */
  LOST;

  /** Whether its vectors are worked out by the decoder, with no coded difference. */
  public boolean derivesVectors() {
    return this == SKIP || this == DIRECT || this == MERGE;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
