package org.refscope.codec.ffmpeg;

import static org.bytedeco.ffmpeg.global.avcodec.AVDISCARD_DEFAULT;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_alloc_context3;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_find_decoder;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_free_context;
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
import static org.bytedeco.ffmpeg.global.avutil.AVMEDIA_TYPE_VIDEO;
import static org.bytedeco.ffmpeg.global.avutil.AV_TIME_BASE;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;

import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.javacpp.PointerPointer;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.InputOptions;
import org.refscope.codec.model.Packet;
import org.refscope.codec.support.files.InputException;

/**
 * Decodes a sound track to 16-bit stereo, from the moment of one frame on. Use it from one thread
 * at a time.
 */
public final class SoundDecoder implements AutoCloseable {
  public static final int SAMPLE_RATE = 48_000;
  public static final int BYTES_PER_SAMPLE = 4;

  /** Sound may be stored some way before its picture, and a decoder needs a run-up. */
  private static final double LEAD_SECONDS = 0.5;

  private static final long LEAD_BYTES = 1 << 20;

  /** How far behind its picture sound may be stored. FFmpeg's muxers allow ten seconds. */
  private static final double MAX_LAG_SECONDS = 12;

  /** A recording that was cut has a bad packet at either end, and is not broken for that. */
  private static final int TOLERATED_FAILURES = 2;

  /** Where the sound starts, and how its stamps relate to the video's frames. */
  public interface Timeline {
    int videoStream();

    /** The position in the file of the frame at which the sound starts. */
    long startBytes();

    /** That frame's moment on the container's clock. */
    double startSeconds();

    /** How long after that frame a stamp at this position falls, if that can be told. */
    OptionalDouble secondsAfterStart(double stampSeconds, long positionBytes);
  }

  /**
   * A piece of sound. One without samples says that there is no more sound before its start.
   *
   * @param startSample when it starts, counted from the first frame's moment, if it is stamped
   * @param pcm its samples
   */
  @SuppressWarnings("ArrayRecordComponent") // Handed over once, never compared.
  public record Chunk(OptionalLong startSample, byte[] pcm) {}

  private final Container container;
  private final Timeline timeline;
  private final AVStream stream;
  private final AVCodecContext context;
  private final AVPacket packet;
  private final AVFrame decoded;
  private final StereoMixer mixer;
  private long positionBytes;
  private boolean pastRunUp;
  private boolean draining;
  private boolean anyDecoded;
  private int failures;

  /** Throws an {@link InputException} if the track cannot be decoded at all. */
  public SoundDecoder(
      Path file, InputOptions options, DemuxerHints hints, int soundStream, Timeline timeline) {
    this.timeline = timeline;
    container = new Container(file, options, true, hints);
    if (!container.streams(AVMEDIA_TYPE_AUDIO).contains(soundStream)) {
      container.close();
      throw new InputException(file, "stream " + soundStream + " is no sound track");
    }
    stream = container.context().streams(soundStream);
    packet = av_packet_alloc();
    decoded = av_frame_alloc();
    mixer = new StereoMixer();
    AVCodec codec = avcodec_find_decoder(stream.codecpar().codec_id());
    context = avcodec_alloc_context3(codec);
    if (codec == null
        || avcodec_parameters_to_context(context, stream.codecpar()) < 0
        || avcodec_open2(context.pkt_timebase(stream.time_base()), codec, (PointerPointer<?>) null)
            < 0) {
      String name = Ffmpeg.codecNameOf(stream);
      close();
      throw new InputException(
          file, "the " + name + " sound of stream " + soundStream + " cannot be decoded");
    }
    seekBeforeStart();
    container.select(soundStream);
    // With no table of packets, the search for sound that has ended would read the whole file in
    // one call. The video's packets tell how far it has come.
    if (!container.formatName().equals("mov")
        && container.streams(AVMEDIA_TYPE_VIDEO).contains(timeline.videoStream())) {
      container.context().streams(timeline.videoStream()).discard(AVDISCARD_DEFAULT);
    }
  }

  /** The next piece, or null at the end. A damaged packet leaves a gap. */
  public @Nullable Chunk next() {
    for (int errors = 0; ; ) {
      int status = avcodec_receive_frame(context, decoded);
      byte[] pcm = status >= 0 ? mixer.mix(decoded) : null;
      if (pcm != null) {
        anyDecoded = true;
        return chunkOf(secondsOf(stream, decoded.best_effort_timestamp(), positionBytes), 0, pcm);
      }
      boolean failed = status != AVERROR_EAGAIN() && status != AVERROR_EOF;
      noteFailure(failed);
      // Only EAGAIN promises that the decoder takes a packet; after an error it may hold more.
      if (failed && ++errors < NativeDecoder.MAX_ERRORS_IN_A_ROW) {
        continue;
      }
      if (status == AVERROR_EOF || draining) {
        byte[] rest = mixer.remainder();
        return rest == null ? null : new Chunk(OptionalLong.empty(), rest);
      }
      errors = 0;
      Chunk gap = readPacket();
      if (gap != null) {
        return gap;
      }
    }
  }

  /** Whether several packets have failed so far, or the track has ended and none was decoded. */
  public boolean isDamaged() {
    return failures > TOLERATED_FAILURES
        || (draining && !anyDecoded && (failures > 0 || stream.codecpar().sample_rate() == 0));
  }

  @Override
  public void close() {
    mixer.close();
    av_frame_free(decoded);
    av_packet_free(packet);
    avcodec_free_context(context);
    container.close();
  }

  /** If seeking fails, reading from the start gives the same sound, only later. */
  private void seekBeforeStart() {
    if (container.hasFormatFlag(AVFMT_TS_DISCONT)) {
      av_seek_frame(
          container.context(),
          -1,
          Math.max(0, timeline.startBytes() - LEAD_BYTES),
          AVSEEK_FLAG_BYTE);
    } else if (timeline.startSeconds() > LEAD_SECONDS) {
      av_seek_frame(
          container.context(),
          -1,
          Math.round((timeline.startSeconds() - LEAD_SECONDS) * AV_TIME_BASE),
          AVSEEK_FLAG_BACKWARD);
    }
  }

  /** Gives the decoder a packet, or returns the gap that is certain for want of one. */
  private @Nullable Chunk readPacket() {
    if (container.read(
            number -> number == stream.index() || number == timeline.videoStream(), packet)
        < 0) {
      draining = true;
      avcodec_send_packet(context, null);
      return null;
    }
    if (packet.stream_index() != stream.index()) {
      return gapBehindVideo();
    }
    positionBytes = packet.pos() < 0 ? positionBytes : packet.pos();
    OptionalDouble seconds = secondsOf(stream, packet.pts(), positionBytes);
    double lengthSeconds = (double) packet.duration() * Ffmpeg.ratio(stream.time_base());
    if (lengthSeconds > 0 && seconds.orElse(0) + lengthSeconds < -LEAD_SECONDS) {
      return null;
    }
    pastRunUp |= seconds.orElse(0) >= 0;
    boolean refused = avcodec_send_packet(context, packet) < 0;
    noteFailure(refused);
    return refused ? chunkOf(seconds, 0, new byte[0]) : null;
  }

  private Chunk gapBehindVideo() {
    AVStream video = container.context().streams(packet.stream_index());
    long ticks = packet.pts() == Packet.UNKNOWN_TIME ? packet.dts() : packet.pts();
    OptionalDouble seconds =
        packet.pos() < 0 ? OptionalDouble.empty() : secondsOf(video, ticks, packet.pos());
    return chunkOf(seconds, -MAX_LAG_SECONDS, new byte[0]);
  }

  /** In the run-up, a packet may lack what came before the place of the seek. */
  private void noteFailure(boolean failed) {
    failures += failed && pastRunUp ? 1 : 0;
  }

  private OptionalDouble secondsOf(AVStream owner, long ticks, long atBytes) {
    return ticks == Packet.UNKNOWN_TIME
        ? OptionalDouble.empty()
        : timeline.secondsAfterStart((double) ticks * Ffmpeg.ratio(owner.time_base()), atBytes);
  }

  private static Chunk chunkOf(OptionalDouble seconds, double offsetSeconds, byte[] pcm) {
    return new Chunk(
        seconds.stream().mapToLong(at -> Math.round((at + offsetSeconds) * SAMPLE_RATE)).findAny(),
        pcm);
  }
}
