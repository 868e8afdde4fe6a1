package org.refscope.codec.ffmpeg;

import static org.bytedeco.ffmpeg.global.avcodec.AVDISCARD_ALL;
import static org.bytedeco.ffmpeg.global.avcodec.AVDISCARD_DEFAULT;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_H264;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_unref;
import static org.bytedeco.ffmpeg.global.avformat.AVIO_FLAG_READ;
import static org.bytedeco.ffmpeg.global.avformat.AVPROBE_SCORE_EXTENSION;
import static org.bytedeco.ffmpeg.global.avformat.AVPROBE_SCORE_MAX;
import static org.bytedeco.ffmpeg.global.avformat.AV_DISPOSITION_ATTACHED_PIC;
import static org.bytedeco.ffmpeg.global.avformat.av_find_input_format;
import static org.bytedeco.ffmpeg.global.avformat.av_probe_input_buffer2;
import static org.bytedeco.ffmpeg.global.avformat.av_read_frame;
import static org.bytedeco.ffmpeg.global.avformat.avformat_alloc_context;
import static org.bytedeco.ffmpeg.global.avformat.avformat_close_input;
import static org.bytedeco.ffmpeg.global.avformat.avformat_find_stream_info;
import static org.bytedeco.ffmpeg.global.avformat.avformat_open_input;
import static org.bytedeco.ffmpeg.global.avformat.avio_close;
import static org.bytedeco.ffmpeg.global.avformat.avio_feof;
import static org.bytedeco.ffmpeg.global.avformat.avio_open;
import static org.bytedeco.ffmpeg.global.avformat.avio_seek;
import static org.bytedeco.ffmpeg.global.avutil.AVERROR_EAGAIN;
import static org.bytedeco.ffmpeg.global.avutil.AVMEDIA_TYPE_VIDEO;
import static org.bytedeco.ffmpeg.global.avutil.av_dict_free;
import static org.bytedeco.ffmpeg.global.avutil.av_dict_set;
import static org.bytedeco.ffmpeg.global.avutil.av_dict_set_int;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVIOContext;
import org.bytedeco.ffmpeg.avformat.AVInputFormat;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.PointerPointer;
import org.refscope.codec.bits.NalSplitter;
import org.refscope.codec.bits.NalUnit;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.InputException;
import org.refscope.codec.model.Limits;

/**
 * One local file, opened by FFmpeg's demuxer. The demuxer gets the open file and may use no
 * protocol, so nothing in the file can make it open another file or an address.
 */
final class Container implements AutoCloseable {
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

  /** Formats that would draw any text file as a picture. */
  private static final Set<String> TEXT_ART = Set.of("tty", "bin", "xbin", "adf", "idf");

  /** How often in a row a demuxer may ask to be called again before that counts as an error. */
  private static final int MAX_RETRIES = 1000;

  private final Path file;
  private final AVIOContext io = new AVIOContext(null);
  private boolean knownByContent;
  private AVFormatContext context = new AVFormatContext(null);

  Container(Path file, boolean honourEditList) {
    this.file = file;
    requireReadable(file);
    Ffmpeg.load();
    try {
      open(honourEditList);
    } catch (RuntimeException refused) {
      close();
      throw refused;
    }
  }

  AVFormatContext context() {
    return context;
  }

  /** The demuxer's first name, such as "mov" or "mpegts". */
  String formatName() {
    return nameOf(context.iformat());
  }

  boolean hasFormatFlag(int flag) {
    return (context.iformat().flags() & flag) != 0;
  }

  /** The numbers of the streams of one media type; cover art is no video. */
  List<Integer> streams(int mediaType) {
    return IntStream.range(0, context.nb_streams())
        .filter(i -> context.streams(i).codecpar().codec_type() == mediaType)
        .filter(i -> (context.streams(i).disposition() & AV_DISPOSITION_ATTACHED_PIC) == 0)
        .boxed()
        .toList();
  }

  /** Whether the whole file has been read; some demuxers report that as an error. */
  boolean isAtEnd() {
    return avio_feof(io) != 0;
  }

  /** Makes the demuxer pass over all streams but one. */
  void select(int stream) {
    for (int i = 0; i < context.nb_streams(); i++) {
      context.streams(i).discard(i == stream ? AVDISCARD_DEFAULT : AVDISCARD_ALL);
    }
  }

  /** Reads the next packet of a stream into {@code packet}; returns FFmpeg's status. */
  int read(int stream, AVPacket packet) {
    if (context.isNull()) {
      throw new CancellationException();
    }
    int retries = 0;
    while (true) {
      av_packet_unref(packet);
      int status = av_read_frame(context, packet);
      boolean again = status == AVERROR_EAGAIN() && retries++ < MAX_RETRIES;
      if (!again && (status < 0 || packet.stream_index() == stream)) {
        return status;
      }
    }
  }

  @Override
  public void close() {
    if (!context.isNull()) {
      avformat_close_input(context);
      context.setNull();
    }
    if (!io.isNull()) {
      avio_close(io);
      io.setNull();
    }
  }

  private static void requireReadable(Path file) {
    String cause = null;
    if (!Files.exists(file)) {
      cause = "no such file";
    } else if (Files.isDirectory(file)) {
      cause = "this is a folder, not a file";
    } else if (!Files.isRegularFile(file)) {
      cause = "this is not a regular file";
    } else if (!Files.isReadable(file)) {
      cause = "permission to read it is denied";
    } else if (file.toFile().length() == 0) {
      cause = "the file is empty";
    }
    if (cause != null) {
      throw new InputException(file, cause);
    }
  }

  private void open(boolean honourEditList) {
    try (BytePointer url =
        new BytePointer("file:" + file.toAbsolutePath(), StandardCharsets.UTF_8)) {
      int status = avio_open(io, url, AVIO_FLAG_READ);
      if (status < 0) {
        throw new InputException(file, "it cannot be opened: " + Ffmpeg.describe(status));
      }
    }
    AVInputFormat format = probe();
    AVDictionary options = new AVDictionary(null);
    av_dict_set(options, "protocol_whitelist", "none", 0);
    av_dict_set(options, "ignore_editlist", honourEditList ? "0" : "1", 0);
    context = avformat_alloc_context();
    context.pb(io);
    int status = avformat_open_input(context, hint(), format, options);
    av_dict_free(options);
    if (status < 0) {
      // A failed call has freed the context.
      context.setNull();
      throw new InputException(
          file,
          nameOf(format).equals("mov") && knownByContent
              ? "the MP4 index (moov box) is missing or damaged; the file may be cut short or still being written"
              : "it is not a video file, or its " + nameOf(format) + " header is damaged");
    }
    if (needsProbing()) {
      findStreamInfo();
    }
  }

  /** This decodes a few frames, and so needs the decoders' limit on their size. */
  private void findStreamInfo() {
    int count = context.nb_streams();
    List<Area> stated =
        IntStream.range(0, count)
            .mapToObj(i -> context.streams(i).codecpar())
            .map(known -> new Area(0, 0, known.width(), known.height()))
            .toList();
    try (PointerPointer<AVDictionary> options = new PointerPointer<>(Math.max(1, count))) {
      for (int i = 0; i < count; i++) {
        AVDictionary limit = new AVDictionary(null);
        av_dict_set_int(limit, "max_pixels", Limits.MAX_FRAME_SAMPLES, 0);
        options.put(i, limit);
      }
      // A failure here leaves some streams unknown; those that matter are checked when used.
      avformat_find_stream_info(context, options);
      for (int i = 0; i < count; i++) {
        av_dict_free(new AVDictionary(options.get(i)));
        // A size past the limit has been wiped, but the refusal is to name it.
        if (context.streams(i).codecpar().width() == 0) {
          context.streams(i).codecpar().width(stated.get(i).width()).height(stated.get(i).height());
        }
      }
    }
  }

  /** H.264 is read by our own scanner, so decoding a few pictures would only delay the first. */
  private boolean needsProbing() {
    List<Integer> video = streams(AVMEDIA_TYPE_VIDEO);
    return !Set.of("h264", "mov", "matroska").contains(formatName())
        || video.isEmpty()
        || video.stream()
            .anyMatch(i -> context.streams(i).codecpar().codec_id() != AV_CODEC_ID_H264);
  }

  private AVInputFormat probe() {
    AVInputFormat format = new AVInputFormat(null);
    int score = av_probe_input_buffer2(io, format, hint(), null, 0, 0);
    knownByContent = score > AVPROBE_SCORE_EXTENSION;
    if (score >= 0 && REFERRING.contains(nameOf(format))) {
      throw playlist(nameOf(format));
    }
    // FFmpeg knows this kind of playlist only under its own extension.
    if (!knownByContent
        && new String(head(16), StandardCharsets.UTF_8).matches("(?s)\\uFEFF?#EXTM3U.*")) {
      throw playlist("m3u");
    }
    // FFmpeg's probe gives up on H.264 that has many units of other layers, or starts mid-GOP.
    if (score < AVPROBE_SCORE_MAX / 4 && holdsAnnexB()) {
      avio_seek(io, 0, 0);
      return av_find_input_format("h264");
    }
    if (score < 0 || TEXT_ART.contains(nameOf(format))) {
      throw new InputException(file, "it is not a video file: its format is unknown");
    }
    return format;
  }

  private InputException playlist(String kind) {
    return new InputException(
        file,
        "this is a playlist or script ("
            + kind
            + ") that names other files; open the video itself");
  }

  /** Whether the file starts with a start code, and soon has an H.264 sequence and picture set. */
  private boolean holdsAnnexB() {
    byte[] head = head(4 << 20);
    List<NalUnit> units = NalSplitter.split(head, NalSplitter.START_CODES);
    Set<Integer> types =
        units.stream().map(unit -> unit.firstByte() & 0x9f).collect(Collectors.toSet());
    return head.length > 4
        && head[0] == 0
        && head[1] == 0
        && types.containsAll(Set.of(7, 8))
        && types.stream().allMatch(type -> type < 24);
  }

  private byte[] head(int maxBytes) {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(maxBytes);
    } catch (IOException failure) {
      throw new InputException(file, "it cannot be read: " + failure.getMessage());
    }
  }

  /** A name that keeps the extension, which helps probing, and can be no path or pattern. */
  private String hint() {
    Matcher extension = Pattern.compile("\\.(\\w{1,8})$").matcher(file.toString());
    if (!extension.find()) {
      return "input";
    }
    return Set.of("jsv", "jvt").contains(extension.group(1))
        ? "input.264"
        : "input." + extension.group(1);
  }

  private static String nameOf(AVInputFormat format) {
    return format.name().getString().split(",", 2)[0];
  }
}
