package org.refscope.codec.format.h264;

import org.refscope.codec.format.h264.scan.H264State;
import org.refscope.codec.format.h264.syntax.AvcRecord;
import org.refscope.codec.format.nal.Configuration;
import org.refscope.codec.format.nal.NalDialect;
import org.refscope.codec.model.Picture;
import org.refscope.codec.support.bits.NalUnit;

/** H.264's NAL units, as far as cutting a stream needs them. */
final class H264Dialect implements NalDialect {
  @Override
  public String extension() {
    return "264";
  }

  @Override
  public String standIn() {
    return "the latest reference frame";
  }

  @Override
  public Configuration configuration(byte[] bytes) {
    return AvcRecord.read(bytes);
  }

  @Override
  public int lengthSize(Picture picture) {
    return H264State.of(picture).lengthSize();
  }

  @Override
  public Role roleOf(NalUnit unit) {
    // Table 7-1
    return switch (unit.firstByte() & 31) {
      case 7, 8, 13, 15 -> Role.PARAMETER_SET;
      case 9 -> Role.DELIMITER;
      case 10, 11 -> Role.END_OF_SEQUENCE;
      case 20, 21 -> Role.ENHANCEMENT;
      default -> Role.OTHER;
    };
  }
}
