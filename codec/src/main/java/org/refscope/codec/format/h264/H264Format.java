package org.refscope.codec.format.h264;

import java.util.Optional;
import org.refscope.codec.format.card.CardMaker;
import org.refscope.codec.format.h264.make.H264Writer;
import org.refscope.codec.format.nal.NalFormat;
import org.refscope.codec.format.spi.Codec;
import org.refscope.codec.format.spi.StreamMaker;
import org.refscope.codec.input.capture.rtp.PayloadFormat;
import org.refscope.codec.model.Layering;
import org.refscope.codec.model.PacketSource;

/** H.264, with the quality layers of SVC and the base view of MVC. */
public final class H264Format extends NalFormat {
  public H264Format() {
    super("h264", new H264Dialect());
  }

  @Override
  public String name() {
    return "H.264";
  }

  @Override
  public Optional<PayloadFormat> payloadFormat() {
    return Optional.of(new H264Payload());
  }

  @Override
  public Codec codecOf(PacketSource description) {
    return new H264Codec(Layering.Layer.BASE);
  }

  @Override
  public Optional<StreamMaker> maker() {
    return Optional.of(new CardMaker("h264", name(), "264", H264Writer::new));
  }

  @Override
  public boolean describesItself(String codec) {
    return codecNames().contains(codec);
  }
}
