package org.refscope.codec.ffmpeg;

import static org.bytedeco.ffmpeg.global.avformat.AVPROBE_SCORE_EXTENSION;
import static org.bytedeco.ffmpeg.global.avformat.AVPROBE_SCORE_MAX;
import static org.bytedeco.ffmpeg.global.avformat.av_find_input_format;
import static org.bytedeco.ffmpeg.global.avformat.av_probe_input_buffer2;
import static org.bytedeco.ffmpeg.global.avformat.avio_seek;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bytedeco.ffmpeg.avformat.AVIOContext;
import org.bytedeco.ffmpeg.avformat.AVInputFormat;
import org.refscope.codec.support.files.InputException;

/**
 * Which demuxer reads a file.
 *
 * @param demuxer FFmpeg's own description of it
 * @param knownByContent whether the bytes say so, and not only the name's extension
 */
record FileFormat(AVInputFormat demuxer, boolean knownByContent) {
  /** Formats that hold no video themselves, and name other files or addresses instead. */
  private static final Set<String> REFERRING =
      Set.of(
          "concat",
          "hls",
          "dash",
          "imf",
          "sdp",
          "rtsp",
          "webm_dash_manifest",
          "vobsub",
          "avisynth",
          "vapoursynth");

  private static final int RAW_HEAD_BYTES = 4 << 20;

  /** Formats that would draw any text file as a picture. */
  private static final Set<String> TEXT_ART = Set.of("tty", "bin", "xbin", "adf", "idf");

  /** Probes the open file; throws {@link InputException} for a playlist, or what is no video. */
  static FileFormat of(Path file, AVIOContext io, DemuxerHints hints) {
    AVInputFormat format = new AVInputFormat(null);
    int score = av_probe_input_buffer2(io, format, hintFor(file), null, 0, 0);
    boolean knownByContent = score > AVPROBE_SCORE_EXTENSION;
    if (score >= 0 && REFERRING.contains(nameOf(format))) {
      throw playlist(file, nameOf(format));
    }
    // FFmpeg knows this kind of playlist only under its own extension.
    if (!knownByContent
        && new String(head(file, 16), StandardCharsets.UTF_8).matches("(?s)\\uFEFF?#EXTM3U.*")) {
      throw playlist(file, "m3u");
    }
    boolean unsure = score < AVPROBE_SCORE_MAX / 4;
    Optional<String> raw =
        unsure ? hints.rawDemuxerFor(head(file, RAW_HEAD_BYTES)) : Optional.empty();
    if (raw.isPresent()) {
      avio_seek(io, 0, 0);
      return new FileFormat(av_find_input_format(raw.get()), knownByContent);
    }
    if (score < 0 || TEXT_ART.contains(nameOf(format))) {
      throw new InputException(file, "it is not a video file: its format is unknown");
    }
    return new FileFormat(format, knownByContent);
  }

  /** A name that keeps the extension, which helps probing, and can be no path or pattern. */
  static String hintFor(Path file) {
    Matcher extension = Pattern.compile("\\.(\\w{1,8})$").matcher(file.toString());
    if (!extension.find()) {
      return "input";
    }
    return Set.of("jsv", "jvt").contains(extension.group(1))
        ? "input.264"
        : "input." + extension.group(1);
  }

  /** A demuxer's first name, such as "mov" or "mpegts". */
  static String nameOf(AVInputFormat format) {
    return format.name().getString().split(",", 2)[0];
  }

  /** What to tell the user if the demuxer cannot open the file. */
  String whyUnopened() {
    return nameOf(demuxer).equals("mov") && knownByContent
        ? "the MP4 index (moov box) is missing or damaged; the file may be cut short or still being written"
        : "it is not a video file, or its " + nameOf(demuxer) + " header is damaged";
  }

  private static InputException playlist(Path file, String kind) {
    return new InputException(
        file,
        "this is a playlist or script ("
            + kind
            + ") that names other files; open the video itself");
  }

  private static byte[] head(Path file, int maxBytes) {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(maxBytes);
    } catch (IOException failure) {
      throw new InputException(file, "it cannot be read: " + failure.getMessage());
    }
  }
}
