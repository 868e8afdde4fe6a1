package org.refscope.app.benchmark;

import java.nio.file.Path;
import org.refscope.codec.stream.VideoStream;

/** A file to measure on, and what the report calls it. */
record Video(String name, Path file) {
  static final String TRACE_HEADERS = "`ffmpeg -c copy -bsf:v trace_headers`";

  VideoStream indexed() {
    return VideoStream.openIndexed(file);
  }

  int frameCount() {
    try (VideoStream stream = indexed()) {
      return stream.index().frameCount();
    }
  }

  /** Seconds that {@code ffmpeg} takes to print every header. */
  double traceHeadersSeconds() {
    return Program.named("ffmpeg", "-nostdin")
        .input(file)
        .options("-map 0:v:0 -c copy -bsf:v trace_headers -f null -")
        .seconds();
  }

  /** Seconds that {@code ffmpeg} takes to decode the first frames, less its start-up. */
  double ffmpegSeconds(String options, int frames) {
    return Program.ffmpeg(options)
            .input(file)
            .options("-map 0:v:0 -frames:v " + frames + " -f null -")
            .seconds()
        - ffmpegStartSeconds();
  }

  /** Seconds that {@code ffmpeg} takes to start, open the file and end, decoding nothing. */
  double ffmpegStartSeconds() {
    return Program.ffmpeg("")
        .input(file)
        .options("-map 0:v:0 -c copy -frames:v 1 -f null -")
        .seconds();
  }
}
