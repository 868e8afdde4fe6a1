package org.refscope.codec.format.nal;

import java.util.List;
import org.refscope.codec.model.Picture;
import org.refscope.codec.support.bits.NalUnit;

/** What recognising and cutting a stream need to know of one codec's NAL units. */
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

  /** A configuration record that declares length fields of this size, and holds no unit. */
  byte[] emptyRecord(int lengthSize);

  /** Whether these units look like this codec's, and include its parameter sets. */
  boolean recognises(List<NalUnit> units);

  boolean isSlice(NalUnit unit);

  /** Whether the unit starts a new access unit, if the one so far has a slice. */
  boolean startsAccessUnit(NalUnit unit);
}
