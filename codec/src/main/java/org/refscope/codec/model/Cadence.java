package org.refscope.codec.model;

/**
 * How a frame is meant to be shown.
 *
 * @param firstField the field shown first, or {@link Structure#FRAME} if it is progressive
 * @param fields how many field periods it lasts: 2, or more under pulldown
 */
public record Cadence(Structure firstField, int fields) {
  public static final Cadence PROGRESSIVE = new Cadence(Structure.FRAME, 2);

  /** A shared object for the common case, which keeps the index small. */
  public static Cadence of(Structure firstField, int fields) {
    return firstField == Structure.FRAME && fields == 2
        ? PROGRESSIVE
        : new Cadence(firstField, fields);
  }

  public static Cadence of(boolean interlaced, boolean topFirst, int fields) {
    Structure first = topFirst ? Structure.TOP : Structure.BOTTOM;
    return of(interlaced ? first : Structure.FRAME, fields);
  }
}
