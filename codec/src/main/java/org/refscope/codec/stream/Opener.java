package org.refscope.codec.stream;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.refscope.codec.format.Formats;
import org.refscope.codec.format.spi.MappedInput;
import org.refscope.codec.format.spi.Reading;
import org.refscope.codec.input.Input;
import org.refscope.codec.model.InputOptions;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Rule;
import org.refscope.codec.support.bits.StreamException;
import org.refscope.codec.support.files.InputException;
import org.refscope.codec.support.log.Log;

/** Opens a track: with our own scanner, else with FFmpeg alone, else it says why neither can. */
final class Opener {
  private static final int SAMPLED_PACKETS = 64;
  private static final int SAMPLED_BYTES = 4 << 20;

  private Opener() {}

  static VideoStream open(Path file, InputOptions options, Reading reading) {
    Log.write(() -> "opening " + file);
    Input opened = Formats.open(file, options);
    Input input = opened instanceof MappedInput mapped ? mapped.with(reading) : opened;
    try {
      VideoStream stream = new VideoStream(file, options, input, null);
      if (stream.start()) {
        return LayerChoice.confirm(stream);
      }
      if (stream.followsMaps()) {
        input.close();
        return open(file, options, reading.byHeaders());
      }
      return fallBack(stream, input);
    } catch (RuntimeException failure) {
      input.close();
      throw failure;
    }
  }

  /** The same track at playback depth, if FFmpeg shows what we cannot; else throws the cause. */
  private static VideoStream fallBack(VideoStream failed, Input input) {
    if (failed.refusal().isPresent()) {
      throw failed.refusal().get();
    }
    Path file = failed.file();
    Optional<Problem> cause = failed.index().problems().stream().findFirst();
    boolean hasInit = failed.options().init() != null;
    if (!hasInit
        && failed.packetCount() == 0
        && failed.track().container().equals("mov")
        && cause.isEmpty()) {
      throw new InputException(
          file,
          "it describes a video track, but holds no pictures; if it is an initialisation segment, open a media segment and name this file with --init");
    }
    // With an initialisation segment the label is that file's, and the file is the likelier
    // mistake.
    Optional<String> mislabelling = hasInit ? Optional.empty() : mislabelling(input);
    if (mislabelling.isPresent()) {
      throw new InputException(file, mislabelling.get());
    }
    if (failed.canFallBack()) {
      VideoStream played = new VideoStream(file, failed.options(), input, reasonToFallBack(cause));
      if (played.start()) {
        return played;
      }
    }
    throw new InputException(
        file,
        "it holds no "
            + failed.track().codec()
            + " picture that can be shown"
            + cause.map(problem -> ": " + problem.message()).orElse("")
            + (hasInit ? "; the initialisation segment may belong to another stream" : ""));
  }

  /** Says so if the track holds another codec than its label names. */
  private static Optional<String> mislabelling(Input input) {
    List<Packet> first = new ArrayList<>();
    try (PacketSource source = input.openPackets()) {
      long bytes = 0;
      for (Packet packet = source.read();
          packet != null && first.size() < SAMPLED_PACKETS && bytes < SAMPLED_BYTES;
          packet = source.read()) {
        first.add(packet);
        bytes += packet.data().length;
      }
      return Formats.mislabelling(input.description(), first);
    } catch (StreamException pastALimit) {
      return Optional.empty();
    }
  }

  /** The finding of a stream that only FFmpeg shows, given our own scanner's first complaint. */
  private static Problem reasonToFallBack(Optional<Problem> complaint) {
    Problem cause =
        complaint.orElse(
            new Problem(
                0,
                Packet.UNKNOWN_POSITION,
                Rule.UNDECODABLE_PICTURES,
                "the headers give no picture at which decoding can start"));
    boolean inHeader =
        cause.rule() == Rule.BROKEN_HEADER || cause.rule() == Rule.MISSING_PARAMETER_SET;
    return new Problem(
        0,
        cause.offsetBytes(),
        inHeader ? Rule.MALFORMED_HEADER : cause.rule(),
        cause.message()
            + "; FFmpeg shows the stream all the same, so it is played without analysis");
  }
}
