package org.refscope.codec.input;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.refscope.codec.ffmpeg.Demuxer;
import org.refscope.codec.ffmpeg.DemuxerHints;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketSource;

/** A track in any container that FFmpeg reads. */
public final class ContainerInput implements Input {
  private final Path file;
  private final DemuxerHints hints;
  private final boolean honoursEditList;

  /** Stays open as the source of codec parameters, even if the file is deleted. */
  private final Demuxer parameters;

  public ContainerInput(Path file, int streamNumber, DemuxerHints hints) {
    this.file = file;
    this.hints = hints;
    parameters = new Demuxer(file, streamNumber, true, hints);
    try {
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
    return new Demuxer(file, parameters.track().stream(), withEditList, hints);
  }
}
