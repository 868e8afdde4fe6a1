package org.refscope.codec.model;

import java.util.Locale;

/** How a block is predicted. */
public enum BlockMode {
  INTRA,
  /** Nothing is coded: vectors are derived, and there is no residual. */
  SKIP,
  /** Vectors are derived; a residual may be coded. */
  DIRECT,
  FORWARD,
  BACKWARD,
  BI,
  /** Its data are missing or damaged. */
  LOST;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
