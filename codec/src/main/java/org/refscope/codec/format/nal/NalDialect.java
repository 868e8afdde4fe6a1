package org.refscope.codec.format.nal;

import org.refscope.codec.model.Picture;
import org.refscope.codec.support.bits.NalUnit;

/** What cutting needs to know of one codec's NAL units. */
public interface NalDialect {
  /** What a unit is for. */
  enum Role {
    PARAMETER_SET,
    DELIMITER,
    END_OF_SEQUENCE,
    ENHANCEMENT,
    OTHER
  }

  /** The usual ending of a raw stream, without the dot. */
  String extension();

  /** What our decoder puts in the place of a missing reference. */
  String standIn();

  Configuration configuration(byte[] bytes);

  int lengthSize(Picture picture);

  Role roleOf(NalUnit unit);
}
