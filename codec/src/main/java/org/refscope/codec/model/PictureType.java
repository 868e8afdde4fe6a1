package org.refscope.codec.model;

/** B if any slice is B, else P if any is predicted, else I. */
public enum PictureType {
  I,
  P,
  B
}
