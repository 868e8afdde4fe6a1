package org.refscope.codec.ffmpeg;

import static org.bytedeco.ffmpeg.global.avutil.AV_LOG_ERROR;
import static org.bytedeco.ffmpeg.global.avutil.AV_LOG_QUIET;
import static org.bytedeco.ffmpeg.global.avutil.AV_LOG_VERBOSE;
import static org.bytedeco.ffmpeg.global.avutil.AV_LOG_WARNING;
import static org.bytedeco.ffmpeg.global.avutil.av_log_set_level;
import static org.bytedeco.ffmpeg.global.avutil.setLogCallback;

import java.nio.charset.StandardCharsets;
import org.bytedeco.ffmpeg.avutil.LogCallback;
import org.bytedeco.javacpp.BytePointer;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.support.log.Log;

/** Passes FFmpeg's messages to the {@link Log}. FFmpeg calls it on any of its threads. */
final class FfmpegLog extends LogCallback {
  /** The one callback, which native code points to for as long as the program runs. */
  private static @Nullable FfmpegLog installed;

  /** FFmpeg may send a line in pieces. */
  private final StringBuilder unfinished = new StringBuilder();

  private FfmpegLog() {}

  /** Makes FFmpeg speak if the log records. Otherwise it does not even format its messages. */
  static synchronized void follow() {
    if (Log.isRecording() && installed == null) {
      installed = new FfmpegLog();
      setLogCallback(installed);
    }
    av_log_set_level(Log.isRecording() ? AV_LOG_VERBOSE : AV_LOG_QUIET);
  }

  @Override
  public void call(int level, BytePointer message) {
    String piece = message.getString(StandardCharsets.UTF_8);
    String text;
    synchronized (unfinished) {
      unfinished.append(piece);
      if (!piece.endsWith("\n") && unfinished.length() < 1024) {
        return;
      }
      text = unfinished.toString();
      unfinished.setLength(0);
    }
    String source =
        level <= AV_LOG_ERROR
            ? "FFmpeg error: "
            : level <= AV_LOG_WARNING ? "FFmpeg warning: " : "FFmpeg: ";
    // An object's address tells a reader nothing, and would keep repeats from being recognised.
    text.lines()
        .filter(line -> !line.isBlank())
        .forEach(
            line ->
                Log.write(() -> source + line.replaceAll(" @ (0x)?\\p{XDigit}+]", "]").strip()));
  }
}
