package org.refscope.codec.format.vp8;

import java.util.Optional;
import org.refscope.codec.format.slots.SlotFormat;
import org.refscope.codec.format.spi.Codec;
import org.refscope.codec.input.capture.rtp.PayloadFormat;
import org.refscope.codec.model.PacketSource;

/** VP8. */
public final class Vp8Format extends SlotFormat {
  public Vp8Format() {
    super("VP8", Vp8Codec.FOUR_CC);
  }

  @Override
  public Optional<PayloadFormat> payloadFormat() {
    return Optional.of(new Vp8Payload());
  }

  @Override
  public Codec codecOf(PacketSource description) {
    return new Vp8Codec();
  }
}
