package org.refscope.codec.format.vvc;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.refscope.codec.ffmpeg.DemuxerHints;
import org.refscope.codec.format.nal.NalRecogniser;
import org.refscope.codec.format.spi.Codec;
import org.refscope.codec.format.spi.Format;
import org.refscope.codec.input.Input;
import org.refscope.codec.model.PacketSource;

/** VVC, with the lowest layer of its multilayer form. */
public final class VvcFormat implements Format, DemuxerHints {
  private final NalRecogniser recogniser = new NalRecogniser("vvc", new VvcDialect());

  @Override
  public String name() {
    return "VVC";
  }

  @Override
  public Set<String> codecNames() {
    return Set.of("vvc");
  }

  @Override
  public Codec codecOf(PacketSource description) {
    return new VvcCodec();
  }

  @Override
  public DemuxerHints hints() {
    return this;
  }

  /** FFmpeg's probe is unsure of a short stream, and of one that starts with no key picture. */
  @Override
  public Optional<String> rawDemuxerFor(byte[] head) {
    return recogniser.rawDemuxerFor(head);
  }

  @Override
  public Optional<Input> openOwnFile(Path file, int streamNumber) {
    return recogniser.openDump(file, streamNumber);
  }
}
