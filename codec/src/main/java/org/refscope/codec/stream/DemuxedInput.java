package org.refscope.codec.stream;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.ffmpeg.Demuxer;
import org.refscope.codec.ffmpeg.FfmpegDecoder;
import org.refscope.codec.model.FrameDecoder;
import org.refscope.codec.model.PacketScanner;
import org.refscope.codec.model.PacketSource;

/** A track in any container that FFmpeg reads. */
final class DemuxedInput implements Input {
  private final Path file;
  private final DemuxedCodec codec;
  private final boolean honoursEditList;

  /** Stays open as the source of codec parameters, even if the file is deleted. */
  private final Demuxer parameters;

  DemuxedInput(Path file, int streamNumber) {
    this.file = file;
    parameters = new Demuxer(file, streamNumber, true);
    codec = DemuxedCodec.of(parameters.track());
    try {
      honoursEditList = !EditList.rearranges(parameters, () -> open(false));
    } catch (RuntimeException failure) {
      parameters.close();
      throw failure;
    }
  }

  @Override
  public Codec codec() {
    return codec;
  }

  @Override
  public PacketSource description() {
    return parameters;
  }

  @Override
  public Demuxer openPackets() {
    return open(honoursEditList);
  }

  @Override
  public void index(Indexer indexer) {
    try (Demuxer demuxer = openPackets();
        PacketScanner scanner = codec.newScanner(demuxer, indexer)) {
      indexer.run(demuxer, scanner, file);
    }
  }

  @Override
  public @Nullable Supplier<Demuxer> rearranged() {
    return honoursEditList ? null : () -> open(true);
  }

  @Override
  public FrameDecoder newFfmpegDecoder(VideoStream stream) {
    return new FfmpegDecoder(parameters, stream, codec.newFeed(stream));
  }

  private Demuxer open(boolean withEditList) {
    return new Demuxer(file, parameters.track().stream(), withEditList);
  }
}
