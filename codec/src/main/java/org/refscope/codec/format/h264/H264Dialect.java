package org.refscope.codec.format.h264;

import java.util.List;
import org.refscope.codec.format.h264.scan.H264State;
import org.refscope.codec.format.h264.syntax.AvcRecord;
import org.refscope.codec.format.h264.syntax.NalType;
import org.refscope.codec.format.h264.syntax.ProfileLevel;
import org.refscope.codec.format.nal.Configuration;
import org.refscope.codec.format.nal.NalDialect;
import org.refscope.codec.format.nal.RtpPayloads;
import org.refscope.codec.model.Picture;
import org.refscope.codec.support.bits.NalUnit;

/** H.264's NAL units, as far as recognising and cutting a stream need them. */
final class H264Dialect implements NalDialect {
  private static final int FORBIDDEN_BIT = 0x80;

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
    return switch (NalType.of(unit)) {
      case NalType.SPS, NalType.PPS, NalType.SPS_EXTENSION, NalType.SUBSET_SPS ->
          Role.PARAMETER_SET;
      case NalType.DELIMITER -> Role.DELIMITER;
      case NalType.END_OF_SEQUENCE, NalType.END_OF_STREAM -> Role.END_OF_SEQUENCE;
      case NalType.SLICE_EXTENSION, NalType.DEPTH_SLICE_EXTENSION -> Role.ENHANCEMENT;
      default -> Role.OTHER;
    };
  }

  @Override
  public byte[] emptyRecord(int lengthSize) {
    return AvcRecord.empty(lengthSize);
  }

  @Override
  public boolean recognises(List<NalUnit> units) {
    boolean hasSets =
        units.stream().anyMatch(unit -> NalType.of(unit) == NalType.PPS)
            && units.stream().anyMatch(H264Dialect::isSequenceSet);
    boolean packsSets =
        units.stream()
            .filter(unit -> NalType.of(unit) == NalType.RTP_AGGREGATE)
            .flatMap(unit -> RtpPayloads.unitsIn(unit, 1).stream())
            .anyMatch(H264Dialect::isSequenceSet);
    return units.stream().allMatch(unit -> unit.firstByte() < FORBIDDEN_BIT)
        && (hasSets || packsSets);
  }

  @Override
  public boolean isSlice(NalUnit unit) {
    return NalType.hasSliceHeader(NalType.of(unit));
  }

  // 7.4.1.2.3. A prefix unit leads every slice of its picture, so it may split one, harmlessly.
  @Override
  public boolean startsAccessUnit(NalUnit unit) {
    int type = NalType.of(unit);
    boolean startsAtFirstMacroblock = unit.byteAt(1) >= 0x80;
    return isSlice(unit)
        ? startsAtFirstMacroblock
        : (type >= NalType.SEI && type <= NalType.DELIMITER) || type == NalType.PREFIX;
  }

  private static boolean isSequenceSet(NalUnit unit) {
    return NalType.of(unit) == NalType.SPS && ProfileLevel.isKnownProfile(unit.byteAt(1));
  }
}
