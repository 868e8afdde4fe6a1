package org.refscope.codec.input.capture;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.refscope.codec.ffmpeg.DemuxerHints;
import org.refscope.codec.input.ContainerInput;
import org.refscope.codec.input.Input;
import org.refscope.codec.input.capture.rtp.Reception;
import org.refscope.codec.model.Contents;
import org.refscope.codec.model.InputOptions;
import org.refscope.codec.model.Location;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.model.Track;
import org.refscope.codec.support.Search;
import org.refscope.codec.support.files.Content;

/** A track of a transport stream in a capture. Its positions count the transport stream's bytes. */
final class TransportStreamInput implements Input, CapturedTrack {
  private final TransportStream bytes;
  private final ContainerInput container;
  private final UnaryOperator<Track> placed;
  private final Contents contents;
  private final Optional<String> failure;

  /** {@code placed} gives the track its place among all streams of the capture. */
  TransportStreamInput(
      Path file,
      TransportStream bytes,
      int stream,
      UnaryOperator<Track> placed,
      Contents contents,
      Optional<String> failure) {
    this.bytes = bytes;
    this.placed = placed;
    this.contents = contents;
    this.failure = failure;
    container = new ContainerInput(file, InputOptions.NONE.withStream(stream), bytes.hints());
  }

  @Override
  public PacketSource description() {
    return container.description();
  }

  @Override
  public PacketSource openPackets() {
    return container.openPackets();
  }

  @Override
  public Track track() {
    return placed.apply(container.track());
  }

  @Override
  public Contents contents() {
    return contents;
  }

  @Override
  public Optional<DemuxerHints> ownHints() {
    return Optional.of(bytes.hints());
  }

  @Override
  public Optional<String> failure() {
    return failure;
  }

  @Override
  public Reception reception() {
    return bytes.reception();
  }

  @Override
  public List<Outage> outages() {
    return reception().gaps().stream().map(Outage::inTransportStream).toList();
  }

  @Override
  public Optional<Content> transportStream() {
    return Optional.of(bytes::writeTo);
  }

  /** A packet may hold several pictures; this is the last that has started by its end. */
  @Override
  public int pictureOf(int row, int pictureCount, IntFunction<Location> locations) {
    return Search.firstWhere(
            pictureCount, picture -> startOf(picture, locations) >= bytes.endOf(row))
        - 1;
  }

  /** Only the first picture of a PES packet has a position. */
  private static long startOf(int picture, IntFunction<Location> locations) {
    int placed = picture;
    while (placed > 0 && locations.apply(placed).offsetBytes() < 0) {
      placed--;
    }
    return locations.apply(placed).offsetBytes();
  }
}
