package org.refscope.codec.format.spi;

/** The state of a picture in a codec whose still sequences can grow sharper as they go. */
public interface StillPicture {
  /** Whether nothing has moved since the picture before, which this one only sharpens. */
  boolean sharpens();
}
