package org.refscope.codec.format.mpeg4;

import java.util.Set;
import org.refscope.codec.format.spi.Codec;
import org.refscope.codec.format.spi.Format;
import org.refscope.codec.model.PacketSource;

/** MPEG-4 Part 2. Microsoft's variants of it are other codecs. */
public final class Mpeg4Format implements Format {

  @Override
  public String name() {
    return Mpeg4Codec.TITLE;
  }

  @Override
  public Set<String> codecNames() {
    return Set.of("mpeg4");
  }

  @Override
  public Codec codecOf(PacketSource description) {
    return new Mpeg4Codec();
  }
}
