package org.refscope.codec.model;

/** Receives what a scanner finds. */
public interface PictureSink {
  /** Called once, before the first picture. */
  void sequence(SequenceInfo info);

  /** The next picture in decode order. */
  void picture(Picture picture);

  /** The next frame in display order is the one that starts with this picture. */
  void show(int picture);

  /** The same, for a frame that takes its time from another packet than its own. */
  default void show(int picture, int timingPacket) {
    show(picture);
  }

  void problem(Problem problem);
}
