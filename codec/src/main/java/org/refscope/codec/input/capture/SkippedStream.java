package org.refscope.codec.input.capture;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.refscope.codec.input.capture.rtp.PacketLog;
import org.refscope.codec.input.capture.rtp.PayloadFormat;
import org.refscope.codec.input.capture.rtp.Recogniser;
import org.refscope.codec.input.capture.rtp.SessionDescription;
import org.refscope.codec.model.Words;

/**
 * A stream that gives no video track.
 *
 * @param kind "audio", "video" or "data"
 * @param name its encoding, as far as that is known
 * @param refusal why its video cannot be read, if it seems to be video
 */
record SkippedStream(PacketLog log, String kind, String name, Optional<String> refusal) {
  private static final int LAST_AUDIO_TYPE = 23;
  private static final Map<Integer, String> FIXED_VIDEO_TYPES =
      Map.of(26, "JPEG", 31, "H261", 32, "MPV", 34, "H263");

  /** Whether so many packets are cut that nothing useful could be decoded. */
  static boolean isCut(PacketLog log) {
    return 10L * log.cutCount() > log.size();
  }

  static SkippedStream of(
      PacketLog log,
      Recogniser recogniser,
      Descriptions descriptions,
      List<PayloadFormat> formats) {
    int type = log.payloadType(log.size() / 2);
    Optional<SessionDescription.Payload> described = descriptions.of(log, type).findFirst();
    String name =
        described
            .map(SessionDescription.Payload::encodingName)
            .orElse(FIXED_VIDEO_TYPES.getOrDefault(type, "payload type " + type));
    if (described.map(payload -> payload.media().equals("audio")).orElse(type <= LAST_AUDIO_TYPE)) {
      return new SkippedStream(log, "audio", name, Optional.empty());
    }
    if (isCut(log)) {
      return refused(
          log,
          name,
          "the snap length has cut "
              + log.cutCount()
              + " of the "
              + log.size()
              + " packets of "
              + label(log)
              + "; capture whole packets, as with tcpdump -s 0");
    }
    if (recogniser.looksRandom(type) && (described.isPresent() || recogniser.marksFrames(type))) {
      return refused(
          log,
          name,
          "the payload of "
              + label(log)
              + " looks random, so it is encrypted (SRTP); capture it before it is encrypted, or decrypt it first");
    }
    if (described.isEmpty() && !FIXED_VIDEO_TYPES.containsKey(type)) {
      return new SkippedStream(
          log,
          "data",
          name + (recogniser.looksRandom(type) ? ", perhaps encrypted by SRTP" : ""),
          Optional.empty());
    }
    List<String> known = formats.stream().map(PayloadFormat::encodingName).toList();
    return refused(
        log,
        name,
        known.contains(name)
            ? "the session description calls "
                + label(log)
                + " "
                + name
                + ", but its payload is not that"
            : label(log)
                + " holds "
                + name
                + ", and only "
                + Words.listed(known)
                + " payloads and MPEG-TS are read");
  }

  static SkippedStream refused(PacketLog log, String name, String cause) {
    return new SkippedStream(log, "video", name, Optional.of(cause));
  }

  /** Such as "SSRC 0x1a2b3c01". */
  static String label(PacketLog log) {
    return log.ssrc().isPresent()
        ? String.format(Locale.ROOT, "SSRC 0x%08x", log.ssrc().getAsInt())
        : "UDP without RTP";
  }
}
