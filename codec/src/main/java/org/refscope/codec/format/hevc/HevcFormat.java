package org.refscope.codec.format.hevc;

import java.util.Optional;
import org.refscope.codec.format.card.CardMaker;
import org.refscope.codec.format.hevc.make.HevcWriter;
import org.refscope.codec.format.nal.NalFormat;
import org.refscope.codec.format.spi.Codec;
import org.refscope.codec.format.spi.StreamMaker;
import org.refscope.codec.input.capture.rtp.PayloadFormat;
import org.refscope.codec.model.PacketSource;

/** HEVC, with the base layer of its layered forms. */
public final class HevcFormat extends NalFormat {
  public HevcFormat() {
    super("hevc", new HevcDialect());
  }

  @Override
  public String name() {
    return "HEVC";
  }

  @Override
  public Optional<PayloadFormat> payloadFormat() {
    return Optional.of(new HevcPayload());
  }

  @Override
  public Codec codecOf(PacketSource description) {
    return new HevcCodec();
  }

  @Override
  public Optional<StreamMaker> maker() {
    return Optional.of(new CardMaker("hevc", name(), "265", HevcWriter::new));
  }
}
