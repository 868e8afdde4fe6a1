package org.refscope.codec.model;

import java.util.Optional;

/** Bounds on what a file may ask for, which hold for every codec. See docs/codecs.md. */
public final class Limits {
  /** 8192x4352 with room to spare. */
  public static final long MAX_FRAME_SAMPLES = 40_000_000;

  public static final int MAX_PACKET_BYTES = 256 << 20;

  private Limits() {}

  /** Why frames of this size are not taken, if they are not. */
  public static Optional<String> refusalOfSize(int width, int height) {
    String size = "the picture size is " + width + "x" + height;
    if (width < 1 || height < 1) {
      return Optional.of(size);
    }
    return (long) width * height > MAX_FRAME_SAMPLES
        ? Optional.of(
            size + ", past the limit of " + MAX_FRAME_SAMPLES / 1_000_000 + " million samples")
        : Optional.empty();
  }
}
