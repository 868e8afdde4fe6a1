package org.refscope.codec.format.h264;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.refscope.codec.ffmpeg.DemuxerHints;
import org.refscope.codec.format.card.CardMaker;
import org.refscope.codec.format.h264.make.H264Writer;
import org.refscope.codec.format.nal.NalRecogniser;
import org.refscope.codec.format.spi.Codec;
import org.refscope.codec.format.spi.Format;
import org.refscope.codec.format.spi.StreamMaker;
import org.refscope.codec.input.Input;
import org.refscope.codec.input.capture.rtp.PayloadFormat;
import org.refscope.codec.model.Layering;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketSource;

/** H.264, with the quality layers of SVC and the base view of MVC. */
public final class H264Format implements Format, DemuxerHints {
  private final NalRecogniser recogniser = new NalRecogniser("h264", new H264Dialect());

  @Override
  public String name() {
    return "H.264";
  }

  @Override
  public Set<String> codecNames() {
    return Set.of("h264");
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
  public DemuxerHints hints() {
    return this;
  }

  /** FFmpeg's probe gives up on a stream that has many units of other layers, or starts mid-GOP. */
  @Override
  public Optional<String> rawDemuxerFor(byte[] head) {
    return recogniser.rawDemuxerFor(head);
  }

  @Override
  public Optional<Input> openOwnFile(Path file, int streamNumber) {
    return recogniser.openDump(file, streamNumber);
  }

  @Override
  public boolean recognises(byte[] configuration, List<Packet> packets) {
    return recogniser.recognises(configuration, packets);
  }

  @Override
  public boolean describesItself(String codec) {
    return codecNames().contains(codec);
  }
}
