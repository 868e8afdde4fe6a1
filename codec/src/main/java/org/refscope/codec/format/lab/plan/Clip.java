package org.refscope.codec.format.lab.plan;

import org.refscope.codec.format.lab.file.SequenceHeader;
import org.refscope.codec.model.Cadence;
import org.refscope.codec.model.Frame;

/** Frames to encode: 8-bit 4:2:0, all of one size. They are asked for in order, from one thread. */
public interface Clip {
  String name();

  SequenceHeader.Video video();

  int frames();

  Frame frame(int number);

  default Cadence cadence(int number) {
    return Cadence.PROGRESSIVE;
  }
}
