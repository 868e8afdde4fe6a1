package org.refscope.app.benchmark;

import static org.refscope.app.benchmark.Inputs.Kind.AV1_MINUTE;
import static org.refscope.app.benchmark.Inputs.Kind.H264;
import static org.refscope.app.benchmark.Inputs.Kind.HEVC;
import static org.refscope.app.benchmark.Inputs.Kind.SMALL;
import static org.refscope.app.benchmark.Inputs.Kind.TEN_MINUTES;
import static org.refscope.app.benchmark.Inputs.Kind.UHD;
import static org.refscope.app.benchmark.Inputs.Kind.VP9_MINUTE;

import java.util.EnumSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.refscope.codec.model.Words;

/** The kinds of work that are measured. */
public enum Row {
  PLAYBACK,
  WINDOW,
  VECTORS,
  INDEX,
  STEP_BACK,
  JUMP,
  REVERSE,
  PARSE,
  DECODERS,
  AV1,
  VP9,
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
    return List.copyOf(EnumSet.range(PLAYBACK, MEMORY));
  }

  public String label() {
    return Words.hyphenated(this);
  }

  /** The row's measurements, each of which may fail alone. */
  Stream<Supplier<List<Line>>> measurements(Bench bench) {
    return switch (this) {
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
      case AV1 -> bench.on(DecodingRows::av1, AV1_MINUTE);
      case VP9 -> bench.on(DecodingRows::vp9, VP9_MINUTE);
      case LAB ->
          Stream.concat(bench.on(LabRows::encode, SMALL), Stream.of(() -> LabRows.edit(bench)));
      case START -> bench.on(WindowRows::start, H264);
      case SCALE -> Stream.of(() -> IndexRows.scale(bench), () -> WindowRows.longTimeline(bench));
      case FILM -> bench.on(WindowRows::film, Inputs.Kind.FILM, Inputs.Kind.HDR_FILM);
      case SOUND -> Stream.of(() -> SoundRows.seeksAndSpeeds(bench));
      case LONG_SOUND -> Stream.of(() -> SoundRows.tenMinutes(bench));
      case MEMORY -> bench.on(WindowRows::memory, H264);
      case ENDURANCE -> bench.on(WindowRows::endurance, TEN_MINUTES);
      case LARGE_FILE -> Stream.of(() -> IndexRows.largeFile(bench));
    };
  }
}
