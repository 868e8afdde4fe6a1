package org.refscope.codec.format.h264.writer;

import java.util.Optional;
import java.util.stream.IntStream;
import org.refscope.codec.ScriptLine;
import org.refscope.codec.format.h264.syntax.NalType;
import org.refscope.codec.format.nal.SeiPayload;
import org.refscope.codec.support.bits.BitWriter;
import org.refscope.codec.support.bits.NalUnit;

/** Writes the hypothetical decoder of an {@code sps} line, and the timing messages of a picture. */
final class TimingWriter {
  private static final int DELAY_BITS = 24;
  private static final int CLOCK_TICKS_PER_MS = 90;

  private TimingWriter() {}

  /** From nal_hrd_parameters_present_flag to low_delay_hrd_flag. */
  static void writeParameters(BitWriter bits, ScriptLine line) {
    boolean present = line.has("rate");
    bits.flag(present);
    if (present) {
      // One schedule, and both scales at their least.
      bits.ue(0);
      bits.bits(8, 0);
      bits.ue(line.number("rate", 0) / 64 - 1);
      bits.ue(line.number("cpb", 0) / 16 - 1);
      bits.flag(line.has("cbr"));
      IntStream.of(DELAY_BITS - 1, DELAY_BITS - 1, DELAY_BITS - 1, 0)
          .forEach(length -> bits.bits(5, length));
    }
    bits.bits(present ? 2 : 1, 0);
  }

  static Optional<NalUnit> messages(ScriptLine line) {
    if (!line.has("removal")) {
      return Optional.empty();
    }
    BitWriter bits = new BitWriter();
    if (line.has("delay")) {
      bits.bits(8, SeiPayload.BUFFERING_PERIOD);
      bits.bits(8, 2 * DELAY_BITS / 8 + 1);
      bits.ue(0);
      bits.bits(DELAY_BITS, (long) CLOCK_TICKS_PER_MS * line.number("delay", 0));
      bits.bits(DELAY_BITS, 0);
      bits.bits(7, 0b1000000);
    }
    bits.bits(8, SeiPayload.PICTURE_TIMING);
    bits.bits(8, 2 * DELAY_BITS / 8);
    bits.bits(DELAY_BITS, line.number("removal", 0));
    bits.bits(DELAY_BITS, 0);
    return Optional.of(NalUnit.escape(NalType.SEI, bits.finish()));
  }
}
