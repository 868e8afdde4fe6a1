package org.refscope.codec.format.vvc;

import java.util.List;
import org.refscope.codec.format.nal.NalFormat;
import org.refscope.codec.format.spi.Codec;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketSource;

/** VVC, with the lowest layer of its multilayer form. */
public final class VvcFormat extends NalFormat {
  public VvcFormat() {
    super("vvc", new VvcDialect());
  }

  @Override
  public String name() {
    return "VVC";
  }

  @Override
  public Codec codecOf(PacketSource description) {
    return new VvcCodec();
  }

  /** A VVC track under another codec's label is not looked for. */
  @Override
  public boolean recognises(byte[] configuration, List<Packet> packets) {
    return false;
  }
}
