package org.refscope.codec.input.capture.rtp;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.refscope.codec.input.FileWindow;

/**
 * Recognises an RTX stream (RFC 4588) without a session description: each payload starts with a
 * recent sequence number of another stream, and has that packet's timestamp.
 */
public final class Retransmissions {
  private static final int SAMPLED_PACKETS = 32;
  private static final int MAX_AGE_PACKETS = 3000;

  /** A lost packet may be sent again before any later one has come. */
  private static final int MAX_LEAD_PACKETS = 200;

  private static final int MAX_AGE_TICKS = 10 * PayloadFormat.TICKS_PER_SECOND;

  private Retransmissions() {}

  public static boolean repair(PacketLog candidate, PacketLog original, FileWindow file) {
    if (!candidate.flow().sharesHosts(original.flow()) || original.ssrc().isEmpty()) {
      return false;
    }
    int copies = 0;
    int contradictions = 0;
    // A video payload starts with the same few values in frame after frame, which no number does.
    Map<Integer, Integer> timestampsOfLost = new HashMap<>();
    for (int entry : withContent(candidate).limit(SAMPLED_PACKETS).toArray()) {
      int near = original.entryAt(candidate.arrivalUs(entry));
      if (Math.abs((long) (candidate.timestamp(entry) - original.timestamp(near)))
          > MAX_AGE_TICKS) {
        contradictions++;
        continue;
      }
      int sequence = originalSequence(candidate, entry, file);
      int age = (short) (original.sequence(near) - sequence);
      int twin = find(original, near, sequence);
      if (twin >= 0 && original.timestamp(twin) == candidate.timestamp(entry)) {
        copies++;
      } else if (twin >= 0
          || age > MAX_AGE_PACKETS
          || age < -MAX_LEAD_PACKETS
          || timestampsOfLost.computeIfAbsent(sequence, unused -> candidate.timestamp(entry))
              != candidate.timestamp(entry)) {
        contradictions++;
      }
    }
    return copies + timestampsOfLost.size() > 4 * contradictions;
  }

  /** Adds the packets of an RTX stream to the stream that it repairs. */
  public static void merge(PacketLog repairs, PacketLog original, FileWindow file) {
    withContent(repairs)
        .forEach(
            entry ->
                original.addResent(
                    repairs,
                    entry,
                    originalSequence(repairs, entry, file),
                    original.payloadType(original.entryAt(repairs.arrivalUs(entry)))));
  }

  /** Senders also probe the bandwidth with packets that hold only padding. */
  private static IntStream withContent(PacketLog log) {
    return IntStream.range(0, log.size())
        .filter(entry -> log.payloadBytes(entry) >= PacketLog.ORIGINAL_SEQUENCE_BYTES);
  }

  private static int originalSequence(PacketLog log, int entry, FileWindow file) {
    return ByteBuffer.wrap(log.payload(entry, file)).getChar();
  }

  private static int find(PacketLog log, int near, int sequence) {
    int last = Math.min(log.originalCount() - 1, near + MAX_LEAD_PACKETS);
    for (int entry = last; entry >= Math.max(0, near - MAX_AGE_PACKETS); entry--) {
      if (log.sequence(entry) == sequence) {
        return entry;
      }
    }
    return -1;
  }
}
