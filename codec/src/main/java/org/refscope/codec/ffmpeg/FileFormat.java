package org.refscope.codec.ffmpeg;

import static org.bytedeco.ffmpeg.global.avformat.AVPROBE_SCORE_EXTENSION;
import static org.bytedeco.ffmpeg.global.avformat.AVPROBE_SCORE_MAX;
import static org.bytedeco.ffmpeg.global.avformat.av_find_input_format;
import static org.bytedeco.ffmpeg.global.avformat.av_match_ext;
import static org.bytedeco.ffmpeg.global.avformat.av_probe_input_buffer2;
import static org.bytedeco.ffmpeg.global.avformat.avio_seek;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bytedeco.ffmpeg.avformat.AVIOContext;
import org.bytedeco.ffmpeg.avformat.AVInputFormat;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.InputOptions;
import org.refscope.codec.model.RawFormat;
import org.refscope.codec.support.files.InputException;
import org.refscope.codec.support.files.MissingOptionException;

/**
 * Which demuxer reads a file.
 *
 * @param demuxer FFmpeg's own description of it
 * @param knownByContent whether the bytes say so, and not only the name's extension
 * @param raw the shape of the frames, if the file holds raw samples
 */
record FileFormat(AVInputFormat demuxer, boolean knownByContent, @Nullable RawFormat raw) {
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

  private static final String UNKNOWN = "it is not a video file: its format is unknown";
  private static final String RAW_ADVICE = "; raw samples need --raw WxH:FORMAT";
  private static final int RAW_HEAD_BYTES = 4 << 20;

  /** Formats that would draw any text file as a picture. */
  private static final Set<String> TEXT_ART = Set.of("tty", "bin", "xbin", "adf", "idf");

  /** Coded streams without a signature, which FFmpeg's probe is never quite sure of. */
  private static final Set<String> UNSIGNED_VIDEO =
      Set.of(
          "h264",
          "hevc",
          "vvc",
          "mpegvideo",
          "m4v",
          "obu",
          "mpeg",
          "mpegts",
          "vc1",
          "h263",
          "mjpeg");

  /** Probes the open file; throws {@link InputException} for a playlist, or what is no video. */
  static FileFormat of(Path file, AVIOContext io, InputOptions options, DemuxerHints hints) {
    AVInputFormat format = new AVInputFormat(null);
    int score = av_probe_input_buffer2(io, format, hintFor(file), null, 0, 0);
    boolean knownByContent = score > AVPROBE_SCORE_EXTENSION;
    if (score >= 0 && REFERRING.contains(nameOf(format))) {
      throw playlist(file, nameOf(format));
    }
    // FFmpeg knows this kind of playlist only under its own extension.
    if (!knownByContent
        && new String(FileHead.of(file, 16), StandardCharsets.UTF_8)
            .matches("(?s)\\uFEFF?#EXTM3U.*")) {
      throw playlist(file, "m3u");
    }
    boolean surelyCoded =
        score == AVPROBE_SCORE_MAX || (knownByContent && UNSIGNED_VIDEO.contains(nameOf(format)));
    if (RawFormats.hasExtension(file) && !surelyCoded) {
      return ofRawSamples(file, io, options);
    }
    boolean unsure = score < AVPROBE_SCORE_MAX / 4;
    Optional<String> raw =
        unsure ? hints.rawDemuxerFor(FileHead.of(file, RAW_HEAD_BYTES)) : Optional.empty();
    if (raw.isPresent()) {
      avio_seek(io, 0, 0);
      return new FileFormat(av_find_input_format(raw.get()), knownByContent, null);
    }
    // Samples may resemble sound, and an extension such as .dat may belong to some demuxer.
    boolean coded =
        score >= AVPROBE_SCORE_MAX * 3 / 4
            || (score >= 0
                && UNSIGNED_VIDEO.contains(nameOf(format))
                && (knownByContent || av_match_ext(hintFor(file), extensionsOf(format)) != 0));
    if (options.raw() != null && !coded) {
      return ofRawSamples(file, io, options);
    }
    // Among random bytes the probe often finds a faint likeness to sound.
    if (unsure && Encryption.looksRandom(FileHead.of(file, RAW_HEAD_BYTES))) {
      throw new InputException(file, UNKNOWN + "; its bytes look random, so it may be encrypted");
    }
    if (score < 0 || TEXT_ART.contains(nameOf(format))) {
      throw new InputException(file, UNKNOWN + RAW_ADVICE);
    }
    return new FileFormat(format, knownByContent, null);
  }

  static FileFormat transportStream() {
    return new FileFormat(av_find_input_format("mpegts"), true, null);
  }

  private static String extensionsOf(AVInputFormat format) {
    return format.extensions() == null ? "" : format.extensions().getString();
  }

  private static FileFormat ofRawSamples(Path file, AVIOContext io, InputOptions options) {
    RawFormat raw =
        RawFormats.of(file, options)
            .orElseThrow(
                () -> new MissingOptionException(file, MissingOptionException.Missing.RAW_FORMAT));
    long lengthBytes = file.toFile().length();
    if (lengthBytes < PixelFormats.frameBytes(raw)) {
      throw new InputException(
          file,
          "it has "
              + lengthBytes
              + " bytes, and one frame of "
              + raw
              + " takes "
              + PixelFormats.frameBytes(raw));
    }
    avio_seek(io, 0, 0);
    return new FileFormat(av_find_input_format("rawvideo"), false, raw);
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
    if (nameOf(demuxer).equals("matroska") && knownByContent) {
      return "its matroska header is damaged or has no pictures after it; if it is an initialisation segment, name it with --init";
    }
    return nameOf(demuxer).equals("mov") && knownByContent
        ? "the MP4 index (moov box) is missing or damaged; the file may be cut short or still being written"
        : "it is not a video file, or its "
            + nameOf(demuxer)
            + " header is damaged"
            + (knownByContent ? "" : RAW_ADVICE);
  }

  private static InputException playlist(Path file, String kind) {
    return new InputException(
        file,
        "this is a playlist or script ("
            + kind
            + ") that names other files; open the video itself");
  }
}
