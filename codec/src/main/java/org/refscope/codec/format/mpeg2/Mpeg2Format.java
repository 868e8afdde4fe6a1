package org.refscope.codec.format.mpeg2;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.refscope.codec.format.spi.Codec;
import org.refscope.codec.format.spi.Format;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.support.bits.NalSplitter;
import org.refscope.codec.support.bits.NalUnit;

/** MPEG-2 video, and MPEG-1. */
public final class Mpeg2Format implements Format {
  @Override
  public String name() {
    return "MPEG-2";
  }

  @Override
  public Set<String> codecNames() {
    return Set.of("mpeg1video", "mpeg2video");
  }

  @Override
  public Codec codecOf(PacketSource description) {
    return new Mpeg2Codec(description.track().codec().equals("mpeg1video") ? "MPEG-1" : "MPEG-2");
  }

  @Override
  public boolean recognises(byte[] configuration, List<Packet> packets) {
    List<Integer> codes =
        packets.stream()
            .flatMap(packet -> NalSplitter.splitUnescaped(packet.data()).stream())
            .map(NalUnit::firstByte)
            .toList();
    List<Integer> opening = List.of(Mpeg2Scanner.SEQUENCE, Mpeg2Scanner.EXTENSION);
    return Collections.indexOfSubList(codes, opening) >= 0;
  }
}
