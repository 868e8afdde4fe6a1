package org.refscope.codec.format.vvc;

import java.util.List;
import org.refscope.codec.format.nal.Configuration;
import org.refscope.codec.format.nal.NalDialect;
import org.refscope.codec.format.vvc.scan.VvcState;
import org.refscope.codec.format.vvc.syntax.NalHeader;
import org.refscope.codec.format.vvc.syntax.NalType;
import org.refscope.codec.format.vvc.syntax.ParameterSets;
import org.refscope.codec.format.vvc.syntax.VvcRecord;
import org.refscope.codec.model.Picture;
import org.refscope.codec.support.bits.NalUnit;

/** VVC's NAL units, as far as recognising and cutting a stream need them. */
final class VvcDialect implements NalDialect {
  /** With forbidden_zero_bit and nuh_reserved_zero_bit clear, the first byte is below this. */
  private static final int LAYER_IDS = 64;

  @Override
  public String extension() {
    return "266";
  }

  @Override
  public String standIn() {
    return "grey";
  }

  @Override
  public Configuration configuration(byte[] bytes) {
    return VvcRecord.read(bytes);
  }

  @Override
  public int lengthSize(Picture picture) {
    return VvcState.of(picture).traits().lengthSize();
  }

  @Override
  public Role roleOf(NalUnit unit) {
    int type = NalType.of(unit);
    if (NalType.isParameterSet(type)) {
      return Role.PARAMETER_SET;
    }
    return switch (type) {
      case NalType.DELIMITER -> Role.DELIMITER;
      case NalType.END_OF_SEQUENCE, NalType.END_OF_BITSTREAM -> Role.END_OF_SEQUENCE;
      default -> NalHeader.layerOf(unit) == 0 ? Role.OTHER : Role.ENHANCEMENT;
    };
  }

  @Override
  public byte[] emptyRecord(int lengthSize) {
    return VvcRecord.empty(lengthSize);
  }

  /**
   * The start codes of other codecs can pass for its unit headers, so the sets must be readable.
   */
  @Override
  public boolean recognises(List<NalUnit> units) {
    return units.stream().allMatch(unit -> unit.firstByte() < LAYER_IDS)
        && ParameterSets.areReadableIn(units);
  }

  @Override
  public boolean isSlice(NalUnit unit) {
    return NalType.isSlice(NalType.of(unit));
  }

  @Override
  public boolean startsAccessUnit(NalUnit unit) {
    int type = NalType.of(unit);
    boolean holdsPictureHeader = unit.byteAt(2) >= 0x80;
    return NalHeader.layerOf(unit) == 0
        && (isSlice(unit) ? holdsPictureHeader : !NalType.trailsSlices(type));
  }
}
