package org.refscope.codec.stream;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.ffmpeg.Demuxer;
import org.refscope.codec.format.lab.file.LabFile;
import org.refscope.codec.model.FrameDecoder;
import org.refscope.codec.model.PacketSource;

/** One opened video track: where its packets come from, and its codec. */
interface Input extends AutoCloseable {
  static Input open(Path file, int streamNumber) {
    boolean namedLab = file.toString().toLowerCase(Locale.ROOT).endsWith(".lab");
    return Files.isRegularFile(file) && (namedLab || LabFile.hasSignature(file))
        ? new LabInput(file, streamNumber)
        : new DemuxedInput(file, streamNumber);
  }

  Codec codec();

  /** A source that stays open, for what it says of the track; nobody reads from it. */
  PacketSource description();

  /** A source of its own, at the track's first packet. */
  PacketSource openPackets();

  /** Opens the packets and the codec's scanner, and lets the indexer run them. */
  void index(Indexer indexer);

  /** Opens the track with its edit list, if that decides the frames. */
  default @Nullable Supplier<Demuxer> rearranged() {
    return null;
  }

  FrameDecoder newFfmpegDecoder(VideoStream stream);

  @Override
  default void close() {
    description().close();
  }
}
