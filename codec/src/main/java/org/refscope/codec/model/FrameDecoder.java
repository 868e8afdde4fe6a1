package org.refscope.codec.model;

/** Turns pictures, fed in decode order, into frames. Frames may come out late, in any order. */
public interface FrameDecoder extends AutoCloseable {
  /** Receives a frame with the number of its first picture. */
  interface Output {
    void accept(int frameStart, Frame frame);

    /** Whether that frame would be kept; if not, a decoder may save itself the copy. */
    default boolean wants(int frameStart) {
      return true;
    }

    /** Told in place of {@link #accept} of a frame that is finished but was not wanted. */
    default void passOver(int frameStart) {}
  }

  void decode(Picture picture, Output output);

  /** Whether it can go on after any pictures were left out, as long as no later one needs them. */
  default boolean passesOverFreely() {
    return false;
  }

  /** Hands over the frames that need no further picture, where it can, and keeps its references. */
  default void catchUp(Output output) {}

  /** Hands over the frames still held, and forgets all references. */
  void drain(Output output);

  @Override
  void close();
}
