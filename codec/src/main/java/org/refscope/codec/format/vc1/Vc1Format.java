package org.refscope.codec.format.vc1;

import java.util.Set;
import org.refscope.codec.format.spi.Codec;
import org.refscope.codec.format.spi.Format;
import org.refscope.codec.model.PacketSource;

/** VC-1. FFmpeg calls its Simple and Main profiles wmv3. */
public final class Vc1Format implements Format {
  @Override
  public String name() {
    return "VC-1";
  }

  @Override
  public Set<String> codecNames() {
    return Set.of("vc1", "wmv3");
  }

  @Override
  public Codec codecOf(PacketSource description) {
    return description.track().codec().equals("vc1")
        ? new AdvancedProfileCodec()
        : new MainProfileCodec();
  }
}
