package org.refscope.codec.format.h264.scan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.h264.syntax.NalType;
import org.refscope.codec.format.h264.syntax.ParameterSets;
import org.refscope.codec.format.h264.syntax.Prefix;
import org.refscope.codec.format.h264.syntax.RecoveryPoint;
import org.refscope.codec.format.h264.syntax.SeiMessages;
import org.refscope.codec.format.h264.syntax.Sps;
import org.refscope.codec.format.nal.RtpPayloads;
import org.refscope.codec.support.bits.NalUnit;

/** What has come since the last slice, and leads the next one. */
final class LeadingUnits {
  final ParameterSets parameterSets = new ParameterSets();
  final List<NalUnit> messages = new ArrayList<>();
  @Nullable RecoveryPoint recovery;
  Prefix prefix = Prefix.ABSENT;

  /** It stays named for the rest of the stream. */
  @Nullable OldX264 encoder;

  /** What a unit is, such as "a slice header". */
  static String describe(NalUnit unit) {
    return switch (NalType.of(unit)) {
      case NalType.SLICE, NalType.PARTITION_A, NalType.IDR -> "a slice header";
      case NalType.SPS -> "a sequence parameter set";
      case NalType.PPS -> "a picture parameter set";
      default -> "a NAL unit of type " + NalType.of(unit);
    };
  }

  void read(NalUnit unit) {
    switch (NalType.of(unit)) {
      case NalType.SPS -> parameterSets.addSps(unit);
      case NalType.PPS -> parameterSets.addPps(unit);
      case NalType.PREFIX -> prefix = Prefix.read(unit);
      case NalType.SEI -> {
        recovery = SeiMessages.recoveryPoint(unit).orElse(recovery);
        encoder = OldX264.namedBy(unit).orElse(encoder);
        messages.add(unit);
      }
      case NalType.RTP_FRAGMENT ->
          RtpPayloads.refuseFragment(unit, 1, type -> type >= NalType.SLICE && type <= NalType.PPS);
      case NalType.RTP_AGGREGATE -> RtpPayloads.refuseAggregate(unit, 1);
      default -> {}
    }
  }

  /** What is illegal in the SEI messages, read against a slice's sequence parameter set. */
  List<String> flawsInMessages(Sps sps) {
    return messages.isEmpty()
        ? List.of()
        : messages.stream().flatMap(sei -> SeiMessages.flawIn(sei, sps).stream()).toList();
  }

  /** Forgets what held for one slice only. */
  void clear() {
    messages.clear();
    recovery = null;
    prefix = Prefix.ABSENT;
  }
}
