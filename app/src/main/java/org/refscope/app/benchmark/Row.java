package org.refscope.app.benchmark;

import static org.refscope.app.benchmark.Inputs.Kind.H264;
import static org.refscope.app.benchmark.Inputs.Kind.H264_MINUTE;
import static org.refscope.app.benchmark.Inputs.Kind.HEVC;
import static org.refscope.app.benchmark.Inputs.Kind.HEVC_HALF_MINUTE;
import static org.refscope.app.benchmark.Inputs.Kind.SMALL;
import static org.refscope.app.benchmark.Inputs.Kind.TEN_MINUTES;
import static org.refscope.app.benchmark.Inputs.Kind.UHD;

import java.util.EnumSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.refscope.codec.model.Words;

/** The kinds of work that are measured. */
public enum Row {
  HASHES,
  OWN_HASHES,
  PICTURES,
  ALL_VECTORS,
  INFO,
  CAPTURE,
  PLAYBACK,
  WINDOW,
  VECTORS,
  INDEX,
  STEP_BACK,
  JUMP,
  REVERSE,
  PARSE,
  DECODERS,
  LAB,
  START,
  SCALE,
  FILM,
  SOUND,
  MEMORY,
  /** Ten minutes of play, seeks and openings. */
  ENDURANCE,
  /** Ten minutes of play with sound. */
  LONG_SOUND,
  /** Writes a file of over 5 GB, and deletes it. */
  LARGE_FILE;

  /** The rows that run when none is named. */
  public static List<Row> usual() {
    return List.copyOf(EnumSet.range(HASHES, MEMORY));
  }

  public String label() {
    return Words.hyphenated(this);
  }

  /** The row's measurements, each of which may fail alone. */
  Stream<Supplier<List<Line>>> measurements(Bench bench) {
    return switch (this) {
      case HASHES -> bench.on(CommandRows::hashes, H264_MINUTE, HEVC_HALF_MINUTE);
      case OWN_HASHES ->
          bench.on(
              CommandRows::ownHashes,
              H264_MINUTE,
              HEVC_HALF_MINUTE,
              Inputs.Kind.VP9_HALF_MINUTE,
              Inputs.Kind.AV1_HALF_MINUTE);
      case PICTURES -> bench.on(CommandRows::pictures, TEN_MINUTES, Inputs.Kind.AV1_TEN_MINUTES);
      case ALL_VECTORS -> bench.on(CommandRows::vectors, H264_MINUTE);
      case INFO -> bench.on(CommandRows::info, H264, Inputs.Kind.TINY);
      case CAPTURE -> Stream.of(() -> CommandRows.capture(bench));
      case PLAYBACK -> bench.on(DecodingRows::playback, H264, HEVC, UHD);
      case WINDOW -> bench.on(WindowRows::plain, H264, HEVC);
      case VECTORS -> bench.on(WindowRows::withVectors, H264);
      case INDEX -> bench.on(IndexRows::index, TEN_MINUTES);
      case STEP_BACK ->
          Stream.concat(
              bench.on(SeekingRows::stepBack, H264), bench.on(WindowRows::stepBack, H264));
      case JUMP -> bench.on(SeekingRows::jump, TEN_MINUTES);
      case REVERSE -> bench.on(WindowRows::reverse, H264);
      case PARSE -> bench.on(DecodingRows::parse, H264);
      case DECODERS -> bench.on(DecodingRows::ownDecoder, H264, HEVC);

      case LAB ->
          Stream.concat(bench.on(LabRows::encode, SMALL), Stream.of(() -> LabRows.edit(bench)));
      case START -> bench.on(WindowRows::start, H264);
      case SCALE ->
          Stream.concat(IndexRows.scale(bench), Stream.of(() -> WindowRows.longTimeline(bench)));
      case FILM -> bench.on(WindowRows::film, Inputs.Kind.FILM, Inputs.Kind.HDR_FILM);
      case SOUND -> Stream.of(() -> SoundRows.seeksAndSpeeds(bench));
      case LONG_SOUND -> Stream.of(() -> SoundRows.tenMinutes(bench));
      case MEMORY -> bench.on(WindowRows::memory, H264);
      case ENDURANCE -> bench.on(WindowRows::endurance, TEN_MINUTES);
      case LARGE_FILE -> Stream.of(() -> IndexRows.largeFile(bench));
    };
  }
}
