package org.refscope.codec.input.capture;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.input.ContainerInput;
import org.refscope.codec.input.FileWindow;
import org.refscope.codec.input.Input;
import org.refscope.codec.input.capture.rtp.Coding;
import org.refscope.codec.input.capture.rtp.PacketLog;
import org.refscope.codec.input.capture.rtp.PayloadFormat;
import org.refscope.codec.input.capture.rtp.Recogniser;
import org.refscope.codec.input.capture.rtp.SessionDescription;
import org.refscope.codec.input.capture.wire.CaptureFile;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Contents;
import org.refscope.codec.model.InputOptions;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.model.Presentation;
import org.refscope.codec.model.Track;
import org.refscope.codec.model.Words;
import org.refscope.codec.support.bits.StreamException;
import org.refscope.codec.support.files.InputException;

/** Opens one video stream of a packet capture. The file is read once; no socket is ever opened. */
public final class Capture {
  private static final int MAX_TRANSPORT_STREAMS = 32;
  private static final int MAX_NAMED_STREAMS = 4;

  /** A video track, and how to open it. */
  private record Candidate(int stream, long sizeBytes, Supplier<Input> opener) {}

  private final Path file;
  private final CaptureFile kind;
  private final List<PayloadFormat> formats;
  private final Descriptions descriptions = new Descriptions();
  private final Survey survey = new Survey(descriptions);
  private final CaptureFile.Outcome outcome;
  private final List<Candidate> candidates = new ArrayList<>();
  private final List<Contents.Entry> entries = new ArrayList<>();
  private final List<SkippedStream> skipped = new ArrayList<>();

  private Capture(Path file, CaptureFile kind, @Nullable Path sdp, List<PayloadFormat> formats) {
    this.file = file;
    this.kind = kind;
    this.formats = formats;
    if (sdp != null) {
      descriptions.add(null, SessionDescription.read(sdp));
    }
    outcome = kind.read(file, survey);
  }

  /** Empty if the file is no capture. The default track is the one with the most bytes. */
  public static Optional<Input> open(
      Path file, InputOptions options, Supplier<List<PayloadFormat>> formats) {
    if (file.toString().matches("(?is).*\\.(gz|pcap|pcapng|cap)")
        && CaptureFile.isCompressed(file)) {
      throw new InputException(
          file, "it is a capture that is compressed with gzip; unpack it first");
    }
    return CaptureFile.of(file)
        .map(kind -> new Capture(file, kind, options.sdp(), formats.get()).open(options.stream()));
  }

  private Input open(int stream) {
    try (FileWindow window = new FileWindow(file)) {
      numberStreams(new Streams(survey, window), window);
      if (candidates.isEmpty()) {
        throw new InputException(file, whyNoVideo());
      }
      return candidates.stream()
          .filter(candidate -> stream == PacketSource.FIRST_VIDEO || candidate.stream == stream)
          .max(Comparator.comparingLong(Candidate::sizeBytes))
          .orElseThrow(
              () ->
                  new InputException(
                      file,
                      "stream " + stream + " is no video track; these are: " + videoStreams()))
          .opener
          .get();
    } catch (StreamException refused) {
      throw new InputException(file, "its video stream is not read: " + refused.reason());
    }
  }

  /** The tracks of transport streams come first, then RTP's video, then the rest. */
  private void numberStreams(Streams streams, FileWindow window) {
    List<PacketLog> transportStreams = new ArrayList<>();
    Map<PacketLog, List<Coding>> video = new LinkedHashMap<>();
    for (PacketLog log : streams.originals()) {
      Recogniser recogniser = new Recogniser(log, window);
      List<Coding> codings =
          SkippedStream.isCut(log)
              ? List.of()
              : recogniser.codings(formats, type -> descriptions.nameOf(log, type));
      if (!SkippedStream.isCut(log) && recogniser.holdsTransportStream()) {
        transportStreams.add(log);
      } else if (!codings.isEmpty()) {
        video.put(log, codings);
      } else {
        skipped.add(SkippedStream.of(log, recogniser, descriptions, formats));
      }
    }
    transportStreams.stream()
        .sorted(Comparator.comparingLong(log -> -sizeOf(log, type -> true)))
        .limit(MAX_TRANSPORT_STREAMS)
        .forEach(log -> addTransportStream(log, streams));
    video.forEach((log, codings) -> codings.forEach(coding -> addVideo(log, coding, streams)));
    skipped.forEach(other -> addEntry(other.log(), other.kind(), other.name(), ""));
  }

  private void addVideo(PacketLog log, Coding coding, Streams streams) {
    int stream = entries.size();
    String codec = coding.format().codec();
    addEntry(log, "video", codec, "");
    candidates.add(
        new Candidate(
            stream,
            sizeOf(log, coding::mayHoldVideo),
            () -> {
              Track track =
                  new Track(
                      stream,
                      Words.hyphenated(kind),
                      codec,
                      "",
                      Presentation.AS_CODED,
                      0,
                      1.0 / PayloadFormat.TICKS_PER_SECOND,
                      false,
                      Appearance.UNSPECIFIED,
                      new Track.Streams(videoStreams(), List.of(), List.of()));
              return new RtpInput(
                  file,
                  track,
                  contents(),
                  streams.receptionOf(log),
                  coding,
                  configurationOf(log, coding),
                  outcome.failure());
            }));
  }

  private byte[] configurationOf(PacketLog log, Coding coding) {
    return coding.types().stream()
        .sorted()
        .flatMap(type -> descriptions.of(log, type))
        .filter(payload -> payload.encodingName().equals(coding.format().encodingName()))
        .findFirst()
        .map(payload -> coding.format().configuration(payload.parameters()))
        .orElse(new byte[0]);
  }

  private void addTransportStream(PacketLog log, Streams streams) {
    int first = entries.size();
    TransportStream bytes = new TransportStream(file, streams.receptionOf(log));
    try (ContainerInput probe = new ContainerInput(file, InputOptions.NONE, bytes.hints())) {
      probe
          .contents()
          .tracks()
          .forEach(entry -> addEntry(log, entry.kind(), entry.codec(), entry.format()));
      for (int own :
          probe.track().videoStreams().stream()
              .filter(number -> first + number < entries.size())
              .toList()) {
        candidates.add(
            new Candidate(
                first + own,
                sizeOf(log, type -> true),
                () ->
                    new TransportStreamInput(
                        file,
                        bytes,
                        own,
                        track -> placed(track, first),
                        contents(),
                        outcome.failure())));
      }
    } catch (InputException refused) {
      skipped.add(new SkippedStream(log, "data", "MPEG-TS without video", Optional.empty()));
    }
  }

  /** Sound and subtitles are opened by their own numbers, which only the first stream keeps. */
  private Track placed(Track own, int first) {
    Track.Streams streams = first == 0 ? own.streams() : Track.Streams.ONE_VIDEO;
    return new Track(
        first + own.stream(),
        Words.hyphenated(kind),
        own.codec(),
        own.codecTag(),
        own.presentation(),
        own.framesPerSecond(),
        own.tickSeconds(),
        own.clockJumps(),
        own.appearance(),
        new Track.Streams(videoStreams(), streams.sound(), streams.subtitles()));
  }

  private void addEntry(PacketLog log, String entryKind, String codec, String format) {
    String text =
        Stream.of(
                format,
                SkippedStream.label(log),
                log.flow().isKnown() ? log.flow().toString() : "",
                Words.counted(log.size(), "packet"))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", "));
    entries.add(new Contents.Entry(entries.size(), entryKind, codec, text, "", ""));
  }

  private Contents contents() {
    return new Contents("", entries.stream().limit(Contents.MAX_TRACKS).toList(), List.of());
  }

  private List<Integer> videoStreams() {
    return candidates.stream().map(Candidate::stream).toList();
  }

  private static long sizeOf(PacketLog log, IntPredicate types) {
    return IntStream.range(0, log.size())
        .filter(entry -> types.test(log.payloadType(entry)))
        .mapToLong(log::payloadBytes)
        .sum();
  }

  private String whyNoVideo() {
    Optional<String> refusal =
        skipped.stream()
            .sorted(Comparator.comparingInt(other -> -other.log().size()))
            .flatMap(other -> other.refusal().stream())
            .findFirst();
    if (refusal.isPresent()) {
      return refusal.get();
    }
    String found =
        skipped.isEmpty()
            ? "no RTP or MPEG-TS stream is among its " + Words.counted(outcome.packets(), "packet")
            : "it has only "
                + Words.listed(
                    skipped.stream()
                        .limit(MAX_NAMED_STREAMS)
                        .map(other -> SkippedStream.label(other.log()) + " (" + other.name() + ")")
                        .toList())
                + (skipped.size() > MAX_NAMED_STREAMS ? ", and more streams" : "");
    return "the capture holds no video: "
        + found
        + outcome.unknownLinkTypes().stream()
            .map(type -> "; link type " + type + " is not read")
            .collect(Collectors.joining())
        + (survey.isAnyCut() ? "; the snap length has cut packets" : "")
        + outcome.failure().map(cause -> "; " + cause).orElse("");
  }
}
