package org.refscope.codec.format.hevc;

import java.util.Set;
import org.refscope.codec.format.spi.Codec;
import org.refscope.codec.format.spi.Format;
import org.refscope.codec.model.PacketSource;

/** HEVC, with the base layer of its layered forms. */
public final class HevcFormat implements Format {
  @Override
  public String name() {
    return "HEVC";
  }

  @Override
  public Set<String> codecNames() {
    return Set.of("hevc");
  }

  @Override
  public Codec codecOf(PacketSource description) {
    return new HevcCodec();
  }
}
