package org.refscope.codec.ffmpeg;

import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_alloc_context3;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_find_decoder;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_free_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_get_name;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_open2;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_parameters_to_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_receive_frame;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_send_packet;
import static org.bytedeco.ffmpeg.global.avformat.AVFMT_TS_DISCONT;
import static org.bytedeco.ffmpeg.global.avformat.AVSEEK_FLAG_BACKWARD;
import static org.bytedeco.ffmpeg.global.avformat.AVSEEK_FLAG_BYTE;
import static org.bytedeco.ffmpeg.global.avformat.av_seek_frame;
import static org.bytedeco.ffmpeg.global.avutil.AVERROR_EAGAIN;
import static org.bytedeco.ffmpeg.global.avutil.AVERROR_EOF;
import static org.bytedeco.ffmpeg.global.avutil.AVMEDIA_TYPE_AUDIO;
import static org.bytedeco.ffmpeg.global.avutil.AV_CHANNEL_ORDER_UNSPEC;
import static org.bytedeco.ffmpeg.global.avutil.AV_SAMPLE_FMT_S16;
import static org.bytedeco.ffmpeg.global.avutil.AV_TIME_BASE;
import static org.bytedeco.ffmpeg.global.avutil.av_channel_layout_default;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_unref;
import static org.bytedeco.ffmpeg.global.swresample.swr_alloc;
import static org.bytedeco.ffmpeg.global.swresample.swr_close;
import static org.bytedeco.ffmpeg.global.swresample.swr_convert_frame;
import static org.bytedeco.ffmpeg.global.swresample.swr_free;
import static org.bytedeco.ffmpeg.global.swresample.swr_is_initialized;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.swresample.SwrContext;
import org.bytedeco.javacpp.PointerPointer;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.InputOptions;
import org.refscope.codec.model.Packet;
import org.refscope.codec.support.files.InputException;

/** Decodes a file's first sound track to 16-bit stereo, from the moment of one video packet on. */
public final class SoundDecoder implements AutoCloseable {
  public static final int SAMPLE_RATE = 48_000;
  public static final int BYTES_PER_SAMPLE = 4;

  /** Sound may be stored some way before its picture, and a decoder needs a run-up. */
  private static final double LEAD_SECONDS = 0.5;

  private static final long LEAD_BYTES = 1 << 20;

  /**
   * A piece of sound.
   *
   * @param startSample when it starts, counted from the video packet's moment, if it is stamped
   * @param pcm its samples
   */
  @SuppressWarnings("ArrayRecordComponent") // Handed over once, never compared.
  public record Chunk(OptionalLong startSample, byte[] pcm) {}

  private final Container container;
  private final AVStream stream;
  private final AVCodecContext context;
  private final AVPacket packet;
  private final AVFrame decoded;
  private final AVFrame converted;
  private final SwrContext resampler;
  private final double originSeconds;
  private long skipBeforeBytes;
  private boolean draining;

  /** {@code originSeconds} is the moment of the {@code video} packet on the container's clock. */
  public SoundDecoder(
      Path file,
      InputOptions options,
      DemuxerHints hints,
      Packet.Header video,
      double originSeconds) {
    this.originSeconds = originSeconds;
    container = new Container(file, options, true, hints);
    List<Integer> sound = container.streams(AVMEDIA_TYPE_AUDIO);
    if (sound.isEmpty()) {
      container.close();
      throw new InputException(file, "it has no sound track");
    }
    stream = container.context().streams(sound.get(0));
    packet = av_packet_alloc();
    decoded = av_frame_alloc();
    converted = av_frame_alloc();
    resampler = swr_alloc();
    AVCodec codec = avcodec_find_decoder(stream.codecpar().codec_id());
    context = avcodec_alloc_context3(codec);
    if (codec == null
        || avcodec_parameters_to_context(context, stream.codecpar()) < 0
        || avcodec_open2(context.pkt_timebase(stream.time_base()), codec, (PointerPointer<?>) null)
            < 0) {
      String name = avcodec_get_name(stream.codecpar().codec_id()).getString();
      close();
      throw new InputException(file, "its " + name + " sound cannot be decoded");
    }
    // If seeking fails, reading from the start gives the same sound, only later.
    if (container.hasFormatFlag(AVFMT_TS_DISCONT)) {
      av_seek_frame(
          container.context(),
          -1,
          Math.max(0, video.positionBytes() - LEAD_BYTES),
          AVSEEK_FLAG_BYTE);
    } else if (originSeconds > LEAD_SECONDS) {
      av_seek_frame(
          container.context(),
          -1,
          Math.round((originSeconds - LEAD_SECONDS) * AV_TIME_BASE),
          AVSEEK_FLAG_BACKWARD);
    }
    container.select(stream.index());
    skipBeforeBytes = container.hasFormatFlag(AVFMT_TS_DISCONT) ? video.positionBytes() : 0;
  }

  /** The next piece, or null at the end. A damaged packet leaves a gap. */
  public @Nullable Chunk next() {
    int errors = 0;
    while (true) {
      int status = avcodec_receive_frame(context, decoded);
      Chunk chunk = status >= 0 ? convert() : null;
      if (chunk != null) {
        return chunk;
      }
      // Only EAGAIN promises that the decoder takes a packet; after an error it may hold more.
      boolean empty =
          status == AVERROR_EAGAIN()
              || (status < 0 && ++errors >= NativeDecoder.MAX_ERRORS_IN_A_ROW);
      if (status == AVERROR_EOF || (empty && draining)) {
        return remainder();
      }
      if (empty) {
        errors = 0;
        draining = container.read(stream.index(), packet) < 0;
        if (draining || !isFarBefore(packet)) {
          avcodec_send_packet(context, draining ? null : packet);
        }
      }
    }
  }

  @Override
  public void close() {
    swr_free(resampler);
    av_frame_free(converted);
    av_frame_free(decoded);
    av_packet_free(packet);
    avcodec_free_context(context);
    container.close();
  }

  /** What lies before the video packet and far from its moment is on the other side of a jump. */
  private boolean isFarBefore(AVPacket candidate) {
    if (candidate.pos() >= skipBeforeBytes) {
      skipBeforeBytes = 0;
    }
    return skipBeforeBytes > 0 && Math.abs(secondsOf(candidate.pts())) > 4 * LEAD_SECONDS;
  }

  private double secondsOf(long ticks) {
    return (double) ticks * Ffmpeg.ratio(stream.time_base()) - originSeconds;
  }

  private @Nullable Chunk convert() {
    if (decoded.ch_layout().order() == AV_CHANNEL_ORDER_UNSPEC) {
      av_channel_layout_default(decoded.ch_layout(), decoded.ch_layout().nb_channels());
    }
    // The first try fails if the input's format has changed; closing makes it set up anew.
    for (int attempt = 0; attempt < 2; attempt++) {
      if (resample(decoded)) {
        long ticks = decoded.best_effort_timestamp();
        OptionalLong start =
            ticks == Packet.UNKNOWN_TIME
                ? OptionalLong.empty()
                : OptionalLong.of(Math.round(secondsOf(ticks) * SAMPLE_RATE));
        return chunkAt(start);
      }
      swr_close(resampler);
    }
    return null;
  }

  /** The samples that a change of rate has held back; null once they are out. */
  private @Nullable Chunk remainder() {
    boolean some =
        swr_is_initialized(resampler) != 0 && resample(null) && converted.nb_samples() > 0;
    swr_close(resampler);
    return some ? chunkAt(OptionalLong.empty()) : null;
  }

  private boolean resample(@Nullable AVFrame input) {
    av_frame_unref(converted);
    av_channel_layout_default(
        converted.format(AV_SAMPLE_FMT_S16).sample_rate(SAMPLE_RATE).ch_layout(), 2);
    return swr_convert_frame(resampler, converted, input) >= 0;
  }

  private Chunk chunkAt(OptionalLong start) {
    return new Chunk(
        start, Ffmpeg.copy(converted.data(0), (long) converted.nb_samples() * BYTES_PER_SAMPLE));
  }
}
