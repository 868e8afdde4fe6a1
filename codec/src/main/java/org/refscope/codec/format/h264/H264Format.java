package org.refscope.codec.format.h264;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.refscope.codec.ffmpeg.DemuxerHints;
import org.refscope.codec.format.h264.syntax.NalType;
import org.refscope.codec.format.spi.Codec;
import org.refscope.codec.format.spi.Format;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.support.bits.NalSplitter;

/** H.264, with the base layer of SVC and MVC. */
public final class H264Format implements Format, DemuxerHints {
  private static final int FORBIDDEN_BIT_AND_TYPE = 0x9f;
  private static final int FIRST_UNSPECIFIED_TYPE = 24;

  @Override
  public String name() {
    return "H.264";
  }

  @Override
  public Set<String> codecNames() {
    return Set.of("h264");
  }

  @Override
  public Codec codecOf(PacketSource description) {
    return new H264Codec();
  }

  @Override
  public DemuxerHints hints() {
    return this;
  }

  /** FFmpeg's probe gives up on a stream that has many units of other layers, or starts mid-GOP. */
  @Override
  public Optional<String> rawDemuxerFor(byte[] head) {
    Set<Integer> types =
        NalSplitter.split(head, NalSplitter.START_CODES).stream()
            .map(unit -> unit.firstByte() & FORBIDDEN_BIT_AND_TYPE)
            .collect(Collectors.toSet());
    boolean annexB =
        head.length > 4
            && head[0] == 0
            && head[1] == 0
            && types.containsAll(Set.of(NalType.SPS, NalType.PPS))
            && types.stream().allMatch(type -> type < FIRST_UNSPECIFIED_TYPE);
    return annexB ? Optional.of("h264") : Optional.empty();
  }

  @Override
  public boolean describesItself(String codec) {
    return codecNames().contains(codec);
  }
}
