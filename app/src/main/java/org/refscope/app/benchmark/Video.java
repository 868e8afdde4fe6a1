package org.refscope.app.benchmark;

import java.nio.file.Path;
import org.refscope.codec.stream.VideoStream;

/** A file to measure on, and what the report calls it. */
record Video(String name, Path file) {
  VideoStream indexed() {
    return VideoStream.openIndexed(file);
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
