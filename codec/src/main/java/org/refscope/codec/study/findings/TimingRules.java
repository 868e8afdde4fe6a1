package org.refscope.codec.study.findings;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.refscope.codec.model.CodecState;
import org.refscope.codec.model.Delivery;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Rule;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.statistics.CodedBuffer;

/** Holds the times that the container and the coded data declare against the pictures. */
final class TimingRules {
  /** A clock that steps back further has wrapped or been spliced; reordering is never so long. */
  private static final double CLOCK_JUMP_SECONDS = 1;

  private TimingRules() {}

  static void check(VideoStream stream, Consumer<Finding> findings) {
    CodedBuffer.of(stream).ifPresent(buffer -> checkCodedBuffer(stream.index(), buffer, findings));
    if (stream.track().tickSeconds() > 0 && !stream.isRearranged()) {
      checkTimestamps(stream, findings);
    }
  }

  /** A run of pictures with the same trouble is reported at its first. */
  private static void checkCodedBuffer(
      StreamIndex index, CodedBuffer buffer, Consumer<Finding> findings) {
    for (int number = 0; number < index.pictureCount(); number++) {
      Picture picture = index.picture(number);
      Delivery delivery = CodecState.orBlank(picture).delivery();
      if (delivery == null) {
        continue;
      }
      long heldBits = Math.round(buffer.fullnessBitsBefore(number));
      if (buffer.underflowsAt(number) && (number == 0 || !buffer.underflowsAt(number - 1))) {
        findings.accept(
            Finding.at(
                picture,
                Rule.CPB_UNDERFLOW,
                "only "
                    + heldBits
                    + " of its "
                    + delivery.sizeBits()
                    + " bits have arrived when it is due, at "
                    + delivery.channel().bitsPerSecond()
                    + " bit/s"));
      }
      if (buffer.overflowsAt(number) && (number == 0 || !buffer.overflowsAt(number - 1))) {
        findings.accept(
            Finding.at(
                picture,
                Rule.CPB_OVERFLOW,
                "the coded picture buffer would hold "
                    + heldBits
                    + " bits when it is due, but has room for "
                    + delivery.channel().sizeBits()));
      }
    }
  }

  /** Reports the first disagreement after each random access point. */
  private static void checkTimestamps(VideoStream stream, Consumer<Finding> findings) {
    StreamIndex index = stream.index();
    Set<Integer> reportedUnits = new HashSet<>();
    for (int frame = 1; frame < index.frameCount(); frame++) {
      Picture before = index.pictureOfFrame(frame - 1);
      Picture picture = index.pictureOfFrame(frame);
      long beforeTicks = stream.packetHeader(before.location().lastPacket()).presentationTicks();
      long ticks = stream.packetHeader(picture.location().lastPacket()).presentationTicks();
      if (picture.buffer() == null
          || beforeTicks == Packet.UNKNOWN_TIME
          || ticks == Packet.UNKNOWN_TIME
          || ticks >= beforeTicks) {
        continue;
      }
      double earlySeconds = (double) (beforeTicks - ticks) * stream.track().tickSeconds();
      boolean jump = stream.track().clockJumps() && earlySeconds > CLOCK_JUMP_SECONDS;
      if (!jump && reportedUnits.add(index.randomAccessAtOrBefore(picture.number()))) {
        findings.accept(
            Finding.at(
                picture,
                Rule.TIMESTAMP_ORDER,
                String.format(
                    Locale.ROOT,
                    "the coded order shows it after picture %d, but its timestamp is %.1f ms earlier",
                    before.number(),
                    1000 * earlySeconds)));
      }
    }
  }
}
