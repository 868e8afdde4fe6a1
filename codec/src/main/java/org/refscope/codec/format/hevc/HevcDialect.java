package org.refscope.codec.format.hevc;

import org.refscope.codec.format.hevc.scan.HevcState;
import org.refscope.codec.format.hevc.syntax.HvcRecord;
import org.refscope.codec.format.hevc.syntax.NalHeader;
import org.refscope.codec.format.nal.Configuration;
import org.refscope.codec.format.nal.NalDialect;
import org.refscope.codec.model.Picture;
import org.refscope.codec.support.bits.NalUnit;

/** HEVC's NAL units, as far as cutting a stream needs them. */
final class HevcDialect implements NalDialect {
  @Override
  public String extension() {
    return "265";
  }

  @Override
  public String standIn() {
    return "the nearest reference that the picture uses";
  }

  @Override
  public Configuration configuration(byte[] bytes) {
    return HvcRecord.read(bytes);
  }

  @Override
  public int lengthSize(Picture picture) {
    return HevcState.of(picture).traits().lengthSize();
  }

  @Override
  public Role roleOf(NalUnit unit) {
    // Table 7-1
    return switch ((unit.firstByte() >> 1) & 63) {
      case 32, 33, 34 -> Role.PARAMETER_SET;
      case 35 -> Role.DELIMITER;
      case 36, 37 -> Role.END_OF_SEQUENCE;
      default -> NalHeader.isOfBaseLayer(unit) ? Role.OTHER : Role.ENHANCEMENT;
    };
  }
}
