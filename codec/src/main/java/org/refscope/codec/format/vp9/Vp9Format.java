package org.refscope.codec.format.vp9;

import java.util.Optional;
import org.refscope.codec.format.slots.SlotFormat;
import org.refscope.codec.format.spi.Codec;
import org.refscope.codec.input.capture.rtp.PayloadFormat;
import org.refscope.codec.model.PacketSource;

/** VP9. */
public final class Vp9Format extends SlotFormat {
  public Vp9Format() {
    super("VP9", Vp9Codec.FOUR_CC);
  }

  @Override
  public Optional<PayloadFormat> payloadFormat() {
    return Optional.of(new Vp9Payload());
  }

  @Override
  public Codec codecOf(PacketSource description) {
    return new Vp9Codec();
  }
}
