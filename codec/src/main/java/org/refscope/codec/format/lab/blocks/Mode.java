package org.refscope.codec.format.lab.blocks;

/** How a coding unit is predicted. */
public enum Mode {
  INTRA,
  /** A merge candidate's motion, with no residual. */
  SKIP,
  MERGE,
  DIRECT,
  /** A predictor and a coded difference. */
  CODED
}
