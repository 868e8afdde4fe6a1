package org.refscope.codec.model;

/** Turns a track's packets, in order, into pictures for a {@link PictureSink}. */
public interface PacketScanner extends AutoCloseable {
  void scan(int packetNumber, Packet packet);

  /** Hands over what was still held back at the end of the stream. */
  void finish();

  @Override
  default void close() {}
}
