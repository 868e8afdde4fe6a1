package org.refscope.codec.format.spi;

import org.refscope.codec.model.Frame;

/** Turns a script into a conforming stream of one codec. */
public interface StreamMaker {
  /** Takes the stream as it is made. Any of its methods may throw, to stop the work. */
  interface Sink {
    /** Takes the pictures in decode order, each with the frame that it is meant to decode to. */
    void accept(Script.Step step, byte[] accessUnit, Frame promised);

    default void progress(double share) {}
  }

  /** The codec's name on the command line, such as "h264". */
  String id();

  /** Such as "H.264". */
  String title();

  /** The usual ending of its raw files, without the dot. */
  String extension();

  /**
   * Makes the stream, and returns the name of its level.
   *
   * @throws RequestException before the sink has taken any picture, if the stream cannot be made;
   *     it is an {@link Inexpressible} if one picture is at fault
   */
  String make(Script script, int width, int height, Sink sink);
}
