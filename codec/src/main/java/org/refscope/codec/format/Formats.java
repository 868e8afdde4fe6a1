package org.refscope.codec.format;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.refscope.codec.ffmpeg.DemuxerHints;
import org.refscope.codec.format.av1.Av1Format;
import org.refscope.codec.format.h264.H264Format;
import org.refscope.codec.format.hevc.HevcFormat;
import org.refscope.codec.format.lab.LabFormat;
import org.refscope.codec.format.mpeg2.Mpeg2Format;
import org.refscope.codec.format.mpeg4.Mpeg4Format;
import org.refscope.codec.format.playback.PlaybackCodec;
import org.refscope.codec.format.spi.Codec;
import org.refscope.codec.format.spi.Format;
import org.refscope.codec.format.spi.StreamMaker;
import org.refscope.codec.format.vc1.Vc1Format;
import org.refscope.codec.format.vp8.Vp8Format;
import org.refscope.codec.format.vp9.Vp9Format;
import org.refscope.codec.format.vvc.VvcFormat;
import org.refscope.codec.input.ContainerInput;
import org.refscope.codec.input.Input;
import org.refscope.codec.input.capture.Capture;
import org.refscope.codec.model.InputOptions;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.model.Words;

/** The one registry of codecs. Any other codec that FFmpeg decodes gets playback depth. */
public final class Formats {
  private static final List<Format> ALL =
      List.of(
          new H264Format(),
          new HevcFormat(),
          new VvcFormat(),
          new Av1Format(),
          new Vp9Format(),
          new Vp8Format(),
          new Mpeg2Format(),
          new Mpeg4Format(),
          new Vc1Format(),
          new LabFormat());

  /** What all formats together know better than FFmpeg's demuxers. */
  public static final DemuxerHints HINTS =
      new DemuxerHints() {
        @Override
        public Optional<String> rawDemuxerFor(byte[] head) {
          return ALL.stream()
              .flatMap(format -> format.hints().rawDemuxerFor(head).stream())
              .findFirst();
        }

        @Override
        public boolean describesItself(String codec) {
          return ALL.stream().anyMatch(format -> format.hints().describesItself(codec));
        }
      };

  private Formats() {}

  /** Opens a video track, with a format's own reader if one knows the file. */
  public static Input open(Path file, InputOptions options) {
    // A capture goes first, since a probe for a raw stream would find the start codes inside it.
    Optional<Input> captured =
        Capture.open(
            file,
            options,
            () -> ALL.stream().flatMap(format -> format.payloadFormat().stream()).toList());
    if (captured.isPresent()) {
      return captured.get();
    }
    // A format that knows the file by its name goes first, so that no other reads into it.
    for (Format format :
        ALL.stream()
            .sorted(Comparator.comparing(known -> !known.doesWithoutFfmpeg(file.toString())))
            .toList()) {
      Optional<Input> own = format.openOwnFile(file, options.stream());
      if (own.isPresent()) {
        return own.get();
      }
    }
    return new ContainerInput(file, options, HINTS);
  }

  public static Codec codecOf(PacketSource description) {
    String codecName = description.track().codec();
    for (Format format : ALL) {
      if (format.codecNames().contains(codecName)) {
        return format.codecOf(description);
      }
    }
    return PlaybackCodec.named(codecName);
  }

  /** The same codec, left to FFmpeg alone. */
  public static Codec playbackOf(Codec codec) {
    return PlaybackCodec.titled(codec.title());
  }

  /** Says so if a track's first packets are of another codec than its label names. */
  public static Optional<String> mislabelling(PacketSource description, List<Packet> packets) {
    String label = description.track().codec();
    return ALL.stream()
        .filter(format -> format.recognises(description.configuration(), packets))
        .findFirst()
        .filter(format -> !format.codecNames().contains(label))
        .map(
            format ->
                "its track is labelled "
                    + codecOf(description).title()
                    + " but holds "
                    + format.name()
                    + "; it must be muxed again under the right label");
  }

  /** False if the file's name shows that FFmpeg need not be loaded for it. */
  public static boolean mayNeedFfmpeg(String fileName) {
    for (Format format : ALL) {
      if (format.doesWithoutFfmpeg(fileName)) {
        return false;
      }
    }
    return true;
  }

  /** The writers of test streams, one for each codec that has one. */
  public static List<StreamMaker> makers() {
    return ALL.stream().flatMap(format -> format.maker().stream()).toList();
  }

  /** Such as "H.264, HEVC and the lab codec". */
  public static String listed() {
    return Words.listed(ALL.stream().map(Format::name).toList());
  }
}
