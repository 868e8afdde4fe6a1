package org.refscope.codec.format.hevc;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.refscope.codec.format.hevc.scan.HevcState;
import org.refscope.codec.format.hevc.syntax.HvcRecord;
import org.refscope.codec.format.hevc.syntax.NalHeader;
import org.refscope.codec.format.hevc.syntax.NalType;
import org.refscope.codec.format.nal.Configuration;
import org.refscope.codec.format.nal.NalDialect;
import org.refscope.codec.format.nal.RtpPayloads;
import org.refscope.codec.model.Picture;
import org.refscope.codec.support.bits.NalUnit;

/** HEVC's NAL units, as far as recognising and cutting a stream need them. */
final class HevcDialect implements NalDialect {
  private static final int FORBIDDEN_BIT = 0x80;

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
    return switch (NalType.of(unit)) {
      case NalType.VPS, NalType.SPS, NalType.PPS -> Role.PARAMETER_SET;
      case NalType.DELIMITER -> Role.DELIMITER;
      case NalType.END_OF_SEQUENCE, NalType.END_OF_BITSTREAM -> Role.END_OF_SEQUENCE;
      default -> NalHeader.isOfBaseLayer(unit) ? Role.OTHER : Role.ENHANCEMENT;
    };
  }

  @Override
  public byte[] emptyRecord(int lengthSize) {
    return HvcRecord.empty(lengthSize);
  }

  @Override
  public boolean recognises(List<NalUnit> units) {
    Set<Integer> baseTypes =
        units.stream()
            .flatMap(
                unit ->
                    NalType.of(unit) == NalType.RTP_AGGREGATE
                        ? RtpPayloads.unitsIn(unit, 2).stream()
                        : Stream.of(unit))
            .filter(NalHeader::isOfBaseLayer)
            .map(NalType::of)
            .collect(Collectors.toSet());
    return units.stream().allMatch(unit -> unit.firstByte() < FORBIDDEN_BIT)
        && baseTypes.containsAll(Set.of(NalType.SPS, NalType.PPS));
  }

  @Override
  public boolean isSlice(NalUnit unit) {
    return NalType.isSlice(NalType.of(unit));
  }

  @Override
  public boolean startsAccessUnit(NalUnit unit) {
    int type = NalType.of(unit);
    boolean firstSegmentInPicture = unit.byteAt(2) >= 0x80;
    boolean leads =
        (type >= NalType.VPS && type <= NalType.DELIMITER) || type == NalType.PREFIX_SEI;
    return NalHeader.isOfBaseLayer(unit) && (isSlice(unit) ? firstSegmentInPicture : leads);
  }
}
