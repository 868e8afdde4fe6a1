package org.refscope.codec.format.av1.picture;

/** How a block's two predictions are mixed. */
public enum Blend {
  /** It has only one. */
  NONE,
  AVERAGE,
  /** The reference that is nearer in time weighs more. */
  DISTANCE,
  /** Each has one side of a straight edge. */
  WEDGE,
  /** The more the two differ at a sample, the more one of them weighs there. */
  DIFFERENCE,
  /** An intra prediction fades into the inter one. */
  INTER_INTRA,
  INTER_INTRA_WEDGE
}
