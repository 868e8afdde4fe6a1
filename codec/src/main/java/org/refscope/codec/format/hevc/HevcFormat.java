package org.refscope.codec.format.hevc;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.refscope.codec.ffmpeg.DemuxerHints;
import org.refscope.codec.format.card.CardMaker;
import org.refscope.codec.format.hevc.make.HevcWriter;
import org.refscope.codec.format.nal.NalRecogniser;
import org.refscope.codec.format.spi.Codec;
import org.refscope.codec.format.spi.Format;
import org.refscope.codec.format.spi.StreamMaker;
import org.refscope.codec.input.Input;
import org.refscope.codec.input.capture.rtp.PayloadFormat;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketSource;

/** HEVC, with the base layer of its layered forms. */
public final class HevcFormat implements Format, DemuxerHints {
  private final NalRecogniser recogniser = new NalRecogniser("hevc", new HevcDialect());

  @Override
  public String name() {
    return "HEVC";
  }

  @Override
  public Set<String> codecNames() {
    return Set.of("hevc");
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

  @Override
  public DemuxerHints hints() {
    return this;
  }

  /** FFmpeg's probe gives up at a unit of another layer that comes before the first picture. */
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
}
