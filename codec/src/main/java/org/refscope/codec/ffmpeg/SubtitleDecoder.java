package org.refscope.codec.ffmpeg;

import static org.bytedeco.ffmpeg.global.avcodec.AVDISCARD_NONKEY;
import static org.bytedeco.ffmpeg.global.avcodec.AV_EF_EXPLODE;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_DATA_WEBVTT_SETTINGS;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_FLAG_CORRUPT;
import static org.bytedeco.ffmpeg.global.avcodec.SUBTITLE_BITMAP;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_side_data_get;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_alloc_context3;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_decode_subtitle2;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_find_decoder;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_free_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_open2;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_parameters_to_context;
import static org.bytedeco.ffmpeg.global.avcodec.avsubtitle_free;
import static org.bytedeco.ffmpeg.global.avformat.AVFMT_TS_DISCONT;
import static org.bytedeco.ffmpeg.global.avformat.AVSEEK_FLAG_BACKWARD;
import static org.bytedeco.ffmpeg.global.avformat.AVSEEK_FLAG_BYTE;
import static org.bytedeco.ffmpeg.global.avformat.av_seek_frame;
import static org.bytedeco.ffmpeg.global.avutil.AVMEDIA_TYPE_SUBTITLE;
import static org.bytedeco.ffmpeg.global.avutil.AV_TIME_BASE;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntPredicate;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avcodec.AVPacketSideData;
import org.bytedeco.ffmpeg.avcodec.AVSubtitle;
import org.bytedeco.ffmpeg.avcodec.AVSubtitleRect;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.javacpp.PointerPointer;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Caption;
import org.refscope.codec.model.InputOptions;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.SubtitleTrack;
import org.refscope.codec.support.files.InputException;

/** Reads one subtitle track, from about the moment of a frame on. Use it from one thread. */
public final class SubtitleDecoder implements AutoCloseable {
  /** The duration of a subtitle that stays until the next. */
  public static final long UNTIL_NEXT = -1;

  private static final int MAX_BITMAP_PIXELS = 4096 * 2304;
  private static final int MAX_TEXT_BYTES = 1 << 20;
  private static final int PALETTE_COLOURS = 256;

  /** The packets of these codecs are their text. FFmpeg would drop what only looks like a tag. */
  private static final Set<String> PLAIN_CODECS = Set.of("subrip", "text", "webvtt");

  /** Hears what the packets hold. Times are counted from the first frame's moment. */
  public interface Receiver {
    /** The file has been read up to about this time. */
    void reached(long timeUs);

    /** A subtitle's text as it is stored, with a WebVTT cue's settings. */
    void text(long startUs, long durationUs, byte[] text, String settings);

    /** An ASS event from its ReadOrder field on, which FFmpeg makes of any other text codec. */
    void event(long startUs, long durationUs, byte[] fields);

    /** These take the place of all earlier bitmaps; none clears the screen. */
    void bitmaps(long startUs, long durationUs, List<Caption> bitmaps);

    void damaged(long timeUs);
  }

  private final Container container;
  private final SubtitleTrack track;
  private final SoundDecoder.Timeline timeline;
  private final AVCodecContext context;
  private final AVPacket packet;
  private long positionBytes;
  private long latestUs;

  public SubtitleDecoder(
      Path file,
      InputOptions options,
      DemuxerHints hints,
      SubtitleTrack track,
      SoundDecoder.Timeline timeline) {
    this.track = track;
    this.timeline = timeline;
    container = new Container(file, options, true, hints);
    if (!container.streams(AVMEDIA_TYPE_SUBTITLE).contains(track.stream())
        || timeline.videoStream() >= container.context().nb_streams()) {
      container.close();
      throw new InputException(file, "it no longer has subtitle stream " + track.stream());
    }
    AVStream stream = container.context().streams(track.stream());
    AVCodec codec = avcodec_find_decoder(stream.codecpar().codec_id());
    context = avcodec_alloc_context3(codec);
    packet = av_packet_alloc();
    if (codec == null || !start(codec, stream)) {
      close();
      throw new InputException(
          file,
          "the " + track.codec() + " subtitles of stream " + track.stream() + " cannot be decoded");
    }
    container.select(track.stream());
    // Subtitles can lie far apart. The video's packets tell how far reading has come, and let it
    // be given up in between. MP4 needs neither, since its index leads straight to each subtitle.
    if (!container.formatName().equals("mov")) {
      container.context().streams(timeline.videoStream()).discard(AVDISCARD_NONKEY);
    }
  }

  /** Skips what lies before the first frame. If that fails, reading only takes longer. */
  public void skipToStart() {
    if (container.hasFormatFlag(AVFMT_TS_DISCONT)) {
      positionBytes = timeline.startBytes();
      av_seek_frame(container.context(), -1, positionBytes, AVSEEK_FLAG_BYTE);
    } else {
      long startUs = Math.round(timeline.startSeconds() * AV_TIME_BASE);
      av_seek_frame(container.context(), -1, startUs, AVSEEK_FLAG_BACKWARD);
    }
  }

  /** The head of the ASS script that events belong to. */
  public byte[] scriptHead() {
    return Ffmpeg.copy(
        context.subtitle_header(), Math.min(MAX_TEXT_BYTES, context.subtitle_header_size()));
  }

  /** Reads one packet; false at the end. */
  public boolean readOn(Receiver receiver) {
    IntPredicate wanted = number -> number == track.stream() || number == timeline.videoStream();
    if (container.read(wanted, packet) < 0) {
      return false;
    }
    positionBytes = packet.pos() < 0 ? positionBytes : packet.pos();
    double tickSeconds =
        Ffmpeg.ratio(container.context().streams(packet.stream_index()).time_base());
    OptionalLong timeUs = timeOf(packet.pts(), tickSeconds);
    latestUs = timeUs.orElse(latestUs);
    if (packet.stream_index() == track.stream() && packet.size() > 0) {
      long durationUs = Math.round((double) packet.duration() * tickSeconds * 1e6);
      boolean intact = (packet.flags() & AV_PKT_FLAG_CORRUPT) == 0;
      if (PLAIN_CODECS.contains(track.codec())) {
        passOn(durationUs, receiver);
      } else {
        intact &= decode(durationUs, receiver);
      }
      if (!intact) {
        receiver.damaged(latestUs);
      }
    }
    receiver.reached(latestUs);
    return true;
  }

  @Override
  public void close() {
    av_packet_free(packet);
    avcodec_free_context(context);
    container.close();
  }

  private boolean start(AVCodec codec, AVStream stream) {
    if (avcodec_parameters_to_context(context, stream.codecpar()) < 0) {
      return false;
    }
    context
        .pkt_timebase(stream.time_base())
        .max_pixels(MAX_BITMAP_PIXELS)
        // Otherwise the PGS decoder keeps its errors to itself, and text must be UTF-8.
        .err_recognition(AV_EF_EXPLODE)
        .sub_charenc_mode(AVCodecContext.FF_SUB_CHARENC_MODE_IGNORE);
    return avcodec_open2(context, codec, (PointerPointer<?>) null) >= 0;
  }

  private OptionalLong timeOf(long ticks, double tickSeconds) {
    OptionalDouble seconds =
        ticks == Packet.UNKNOWN_TIME
            ? OptionalDouble.empty()
            : timeline.secondsAfterStart((double) ticks * tickSeconds, positionBytes);
    return seconds.stream().mapToLong(value -> Math.round(1e6 * value)).findFirst();
  }

  private void passOn(long durationUs, Receiver receiver) {
    AVPacketSideData settings =
        av_packet_side_data_get(
            packet.side_data(), packet.side_data_elems(), AV_PKT_DATA_WEBVTT_SETTINGS);
    receiver.text(
        latestUs,
        durationUs > 0 ? durationUs : UNTIL_NEXT,
        Ffmpeg.copy(packet.data(), Math.min(MAX_TEXT_BYTES, packet.size())),
        settings == null
            ? ""
            : new String(Ffmpeg.copy(settings.data(), settings.size()), StandardCharsets.UTF_8));
  }

  private boolean decode(long packetDurationUs, Receiver receiver) {
    int[] complete = {0};
    try (AVSubtitle subtitle = new AVSubtitle()) {
      int status = avcodec_decode_subtitle2(context, subtitle, complete, packet);
      if (status < 0 || complete[0] == 0) {
        return status >= 0;
      }
      try {
        deliver(subtitle, packetDurationUs, receiver);
        return true;
      } finally {
        avsubtitle_free(subtitle);
      }
    }
  }

  private void deliver(AVSubtitle subtitle, long packetDurationUs, Receiver receiver) {
    long stampUs = timeOf(subtitle.pts(), 1.0 / AV_TIME_BASE).orElse(latestUs);
    long startUs = stampUs + 1000L * subtitle.start_display_time();
    // An unknown end is 0, or the largest unsigned number.
    long shownUs = 1000L * subtitle.end_display_time() - 1000L * subtitle.start_display_time();
    long durationUs = subtitle.end_display_time() > 0 && shownUs > 0 ? shownUs : UNTIL_NEXT;
    List<Caption> bitmaps = new ArrayList<>();
    for (int i = 0; i < subtitle.num_rects(); i++) {
      AVSubtitleRect part = subtitle.rects(i);
      if (part.type() == SUBTITLE_BITMAP) {
        bitmapOf(part).ifPresent(bitmaps::add);
      } else if (part.ass() != null) {
        byte[] fields = part.ass().getStringBytes();
        receiver.event(
            startUs,
            packetDurationUs > 0 ? packetDurationUs : durationUs,
            Arrays.copyOf(fields, Math.min(MAX_TEXT_BYTES, fields.length)));
      }
    }
    if (subtitle.format() == 0) {
      receiver.bitmaps(startUs, durationUs, bitmaps);
    }
  }

  private Optional<Caption> bitmapOf(AVSubtitleRect part) {
    Area place = new Area(part.x(), part.y(), part.w(), part.h());
    if (Math.min(place.width(), place.height()) < 1
        || (long) place.width() * place.height() > MAX_BITMAP_PIXELS
        || part.data(0) == null
        || part.data(1) == null) {
      return Optional.empty();
    }
    byte[] indices = new byte[place.width() * place.height()];
    ByteBuffer rows = Ffmpeg.view(part.data(0), (long) part.linesize(0) * place.height());
    for (int y = 0; y < place.height(); y++) {
      rows.get(y * part.linesize(0), indices, y * place.width(), place.width());
    }
    int[] palette = new int[PALETTE_COLOURS];
    int colours = Math.max(0, Math.min(PALETTE_COLOURS, part.nb_colors()));
    Ffmpeg.view(part.data(1), (long) PALETTE_COLOURS * Integer.BYTES)
        .order(ByteOrder.nativeOrder())
        .asIntBuffer()
        .get(palette, 0, colours);
    return Optional.of(new Caption.Bitmap(canvasFor(place), place, indices, palette));
  }

  /** A DVD's subtitles may state no size, and then have the video's. */
  private Area canvasFor(Area place) {
    AVCodecParameters video = container.context().streams(timeline.videoStream()).codecpar();
    boolean stated = context.width() > 0 && context.height() > 0;
    return new Area(
        0,
        0,
        Math.max(place.right(), stated ? context.width() : video.width()),
        Math.max(place.bottom(), stated ? context.height() : video.height()));
  }
}
