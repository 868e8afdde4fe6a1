package org.refscope.codec.model;

/** Receives what a scanner finds. */
public interface PictureSink {
  /** Called once, before the first picture. */
  void sequence(SequenceInfo info);

  /** The next picture in decode order. */
  void picture(Picture picture);

  /** The next frame in display order is the one that starts with this picture. */
  void show(int picture);

  void problem(Problem problem);
}
