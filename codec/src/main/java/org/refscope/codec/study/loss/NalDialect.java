package org.refscope.codec.study.loss;

import org.refscope.codec.format.h264.scan.H264State;
import org.refscope.codec.format.hevc.scan.HevcState;
import org.refscope.codec.format.hevc.syntax.NalHeader;
import org.refscope.codec.format.nal.Configuration;
import org.refscope.codec.model.Picture;
import org.refscope.codec.support.bits.NalUnit;

/** What cutting needs to know of the units of H.264 and of HEVC. */
enum NalDialect {
  H264("264", "the latest reference frame"),
  HEVC("265", "the nearest reference that the picture uses");

  /** What a unit is for. */
  enum Role {
    PARAMETER_SET,
    DELIMITER,
    END_OF_SEQUENCE,
    ENHANCEMENT,
    OTHER
  }

  final String extension;
  final String standIn;

  NalDialect(String extension, String standIn) {
    this.extension = extension;
    this.standIn = standIn;
  }

  Configuration configuration(byte[] bytes) {
    return this == H264 ? Configuration.ofH264(bytes) : Configuration.ofHevc(bytes);
  }

  int lengthSize(Picture picture) {
    return this == H264
        ? H264State.of(picture).lengthSize()
        : HevcState.of(picture).traits().lengthSize();
  }

  Role roleOf(NalUnit unit) {
    if (this == H264) {
      // H.264 Table 7-1
      return switch (unit.firstByte() & 31) {
        case 7, 8, 13, 15 -> Role.PARAMETER_SET;
        case 9 -> Role.DELIMITER;
        case 10, 11 -> Role.END_OF_SEQUENCE;
        case 20, 21 -> Role.ENHANCEMENT;
        default -> Role.OTHER;
      };
    }
    // H.265 Table 7-1
    return switch ((unit.firstByte() >> 1) & 63) {
      case 32, 33, 34 -> Role.PARAMETER_SET;
      case 35 -> Role.DELIMITER;
      case 36, 37 -> Role.END_OF_SEQUENCE;
      default -> NalHeader.isOfBaseLayer(unit) ? Role.OTHER : Role.ENHANCEMENT;
    };
  }
}
