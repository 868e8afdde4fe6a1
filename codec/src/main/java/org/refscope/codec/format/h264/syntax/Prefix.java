package org.refscope.codec.format.h264.syntax;

import java.util.List;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.NalUnit;

/**
 * A prefix unit, which gives a base layer slice its scalable properties (G.7.3.2.12.1).
 *
 * @param header the extended header
 * @param storeRefBasePic whether the picture is also stored as a base representation
 * @param adaptiveBaseMarking whether commands replace the sliding window for base representations
 * @param baseCommands those commands
 */
public record Prefix(
    ExtensionHeader header,
    boolean storeRefBasePic,
    boolean adaptiveBaseMarking,
    List<MarkingCommand> baseCommands) {
  /** What is inferred for a slice that has no prefix. */
  public static final Prefix ABSENT =
      new Prefix(
          new ExtensionHeader(false, false, 0, 0, 0, false, false, true), false, false, List.of());

  public static Prefix read(NalUnit unit) {
    BitReader bits = unit.payload();
    ExtensionHeader header = ExtensionHeader.read(bits);
    return read(bits, header, header.scalable() && NalType.refIdc(unit) != 0 && bits.hasMoreData());
  }

  /** Reads the marking of base representations, if the unit {@code marks} any. */
  static Prefix read(BitReader bits, ExtensionHeader header, boolean marks) {
    boolean store = marks && bits.flag("store_ref_base_pic_flag");
    boolean adaptive =
        marks
            && (store || header.useRefBasePic())
            && !header.idr()
            && bits.flag("adaptive_ref_base_pic_marking_mode_flag");
    return new Prefix(
        header,
        store,
        adaptive,
        adaptive
            ? MarkingCommand.readAll(bits, "memory_management_base_control_operation", 2)
            : List.of());
  }
}
