package org.refscope.codec.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.refscope.codec.ffmpeg.Demuxer;
import org.refscope.codec.ffmpeg.DemuxerHints;
import org.refscope.codec.model.InputOptions;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.model.RawFormat;

/** A track in any container that FFmpeg reads. */
public final class ContainerInput implements Input {
  private final Path file;
  private final InputOptions options;
  private final DemuxerHints hints;
  private final boolean honoursEditList;

  /** Stays open as the source of codec parameters, even if the file is deleted. */
  private final Demuxer parameters;

  public ContainerInput(Path file, InputOptions options, DemuxerHints hints) {
    this.options = options;
    this.file = file;
    this.hints = hints;
    parameters = new Demuxer(file, options, true, hints);
    try {
      Optional<String> scheme = parameters.encryption();
      if (scheme.isPresent()) {
        throw Input.encrypted(file, scheme.get());
      }
      honoursEditList = !EditList.rearranges(parameters, () -> open(false));
    } catch (RuntimeException failure) {
      parameters.close();
      throw failure;
    }
  }

  @Override
  public PacketSource description() {
    return parameters;
  }

  @Override
  public PacketSource openPackets() {
    return open(honoursEditList);
  }

  @Override
  public Optional<RawFormat> rawFormat() {
    return parameters.rawFormat();
  }

  @Override
  public long promisedBytes() {
    return MatroskaLength.promisedBy(file).orElse(0);
  }

  @Override
  public boolean isRearranged() {
    return !honoursEditList;
  }

  @Override
  public List<Packet.Header> rearrangedPackets(BooleanSupplier cancelled) {
    try (Demuxer edited = open(true)) {
      return EditList.shownPackets(edited, cancelled);
    }
  }

  private Demuxer open(boolean withEditList) {
    return new Demuxer(file, options.withStream(parameters.track().stream()), withEditList, hints);
  }
}
