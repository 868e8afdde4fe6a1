package org.refscope.codec.format.spi;

import org.refscope.codec.support.RequestException;

/** A codec cannot do what a {@link Script} asks of one picture. */
public final class Inexpressible extends RequestException {
  private final int picture;

  /** {@code reason} speaks of the picture as "it". */
  public Inexpressible(int picture, String reason) {
    super(reason);
    this.picture = picture;
  }

  /** The picture's place in decode order. */
  public int picture() {
    return picture;
  }
}
