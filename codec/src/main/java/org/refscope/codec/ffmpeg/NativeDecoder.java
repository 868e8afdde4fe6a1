package org.refscope.codec.ffmpeg;

import static org.bytedeco.ffmpeg.avcodec.AVCodecContext.FF_THREAD_FRAME;
import static org.bytedeco.ffmpeg.avcodec.AVCodecContext.FF_THREAD_SLICE;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_FLAG_COPY_OPAQUE;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_MPEG4;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_DATA_NEW_EXTRADATA;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_DATA_PALETTE;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_FLAG_KEY;
import static org.bytedeco.ffmpeg.global.avcodec.av_new_packet;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_new_side_data;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_unref;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_alloc_context3;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_descriptor_get_by_name;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_find_decoder;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_flush_buffers;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_free_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_open2;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_parameters_to_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_profile_name;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_receive_frame;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_send_packet;
import static org.bytedeco.ffmpeg.global.avutil.AVERROR_EAGAIN;
import static org.bytedeco.ffmpeg.global.avutil.AVERROR_EOF;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_unref;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVCodecDescriptor;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.PointerPointer;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Limits;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.support.files.InputException;
import org.refscope.codec.support.log.Log;

/** One of FFmpeg's video decoders. Each packet carries a number, which comes back on its frame. */
final class NativeDecoder implements AutoCloseable {
  /** The number of a packet whose frame is to be thrown away. */
  static final int UNWANTED = -1;

  /** An error concerns one packet, and frames may stand behind it; but not behind this many. */
  static final int MAX_ERRORS_IN_A_ROW = 32;

  /** Receives a frame that is valid only during the call. */
  interface Receiver {
    void accept(int number, AVFrame frame);
  }

  private final AVCodecContext context;
  private final AVPacket packet;
  private final AVFrame frame;
  private int highestNumber;

  /** Takes what the container says of the codec from {@code source}, which must be open. */
  NativeDecoder(PacketSource source, Consumer<AVCodecContext> settings) {
    this(source, true, settings);
  }

  /**
   * Without {@code configured}, the packets must carry all set-up, and the source may be closed.
   */
  NativeDecoder(PacketSource source, boolean configured, Consumer<AVCodecContext> settings) {
    Ffmpeg.load();
    AVCodecDescriptor named = avcodec_descriptor_get_by_name(source.track().codec());
    AVCodec codec = named == null ? null : avcodec_find_decoder(named.id());
    if (codec == null) {
      throw new InputException(
          source.file(), "there is no decoder for its codec, " + source.track().codec());
    }
    // A size that the container does not state is 0 here; max_pixels then holds the limit.
    Area size = configured ? source.statedSize() : new Area(0, 0, 0, 0);
    Optional<String> refusal =
        Limits.refusalOfSize(Math.max(1, size.width()), Math.max(1, size.height()));
    if (refusal.isPresent()) {
      throw new InputException(source.file(), refusal.get());
    }
    context = avcodec_alloc_context3(codec);
    packet = av_packet_alloc();
    frame = av_frame_alloc();
    // Packets from a reader of our own carry all that the decoder needs.
    int status =
        configured && source instanceof Demuxer demuxer
            ? avcodec_parameters_to_context(context, demuxer.parameters())
            : 0;
    context.flags(context.flags() | AV_CODEC_FLAG_COPY_OPAQUE);
    context
        .apply_cropping(0)
        .max_pixels(Limits.MAX_FRAME_SAMPLES)
        .thread_count(Math.min(8, Runtime.getRuntime().availableProcessors()));
    if (codec.id() == AV_CODEC_ID_MPEG4) {
      // With a thread for each frame, its interlaced B pictures depend on the number of threads.
      context.thread_type(FF_THREAD_SLICE);
    }
    settings.accept(context);
    status = status < 0 ? status : avcodec_open2(context, codec, (PointerPointer<?>) null);
    if (status < 0) {
      close();
      throw new InputException(
          source.file(),
          "its " + source.track().codec() + " decoder does not start: " + Ffmpeg.describe(status));
    }
    Log.write(() -> "started FFmpeg's " + codec.name().getString() + " decoder");
  }

  /** Decodes one packet; returns false if the decoder met an error, in it or in one before it. */
  boolean send(int number, Packet coded, Receiver receiver) {
    byte[] data = coded.data();
    Packet.SideData sideData = coded.header().sideData();
    requireOpen();
    // An empty packet would mean the end of the stream.
    if (data.length == 0 || av_new_packet(packet, data.length) < 0) {
      return data.length == 0;
    }
    Ffmpeg.view(packet.data(), data.length).put(data);
    attach(AV_PKT_DATA_NEW_EXTRADATA, sideData.configuration());
    attach(AV_PKT_DATA_PALETTE, sideData.palette());
    // Some decoders, such as PNG's, take a packet without this flag for a difference picture.
    packet.flags(coded.header().key() ? AV_PKT_FLAG_KEY : 0);
    packet.opaque(new Address(number + 1L)).pts(number + 1L);
    highestNumber = Math.max(highestNumber, number);
    try {
      return offer(packet, receiver);
    } finally {
      av_packet_unref(packet);
    }
  }

  /**
   * Takes out the frames still inside, and readies the decoder for a new start; false on an error.
   */
  boolean drain(Receiver receiver) {
    requireOpen();
    try {
      return offer(null, receiver);
    } finally {
      // Without this the decoder would refuse every later packet.
      avcodec_flush_buffers(context);
    }
  }

  String profileName() {
    BytePointer name = avcodec_profile_name(context.codec_id(), context.profile());
    return name == null ? "" : name.getString();
  }

  /** How many packets late an error may be told. */
  int errorDelayPackets() {
    return (context.active_thread_type() & FF_THREAD_FRAME) == 0 ? 0 : context.thread_count() - 1;
  }

  /** Whether frames may come out in another order than their packets went in. */
  boolean reorders() {
    return context.has_b_frames() > 0;
  }

  double framesPerSecond() {
    return Ffmpeg.ratio(context.framerate());
  }

  @Override
  public void close() {
    if (!context.isNull()) {
      av_frame_free(frame);
      av_packet_free(packet);
      avcodec_free_context(context);
      context.setNull();
    }
  }

  /** FFmpeg would crash on the freed context. */
  private void requireOpen() {
    if (context.isNull()) {
      throw new CancellationException();
    }
  }

  /** Sends a packet, or with null the end; returns false if the decoder met an error. */
  private boolean offer(@Nullable AVPacket input, Receiver receiver) {
    boolean clean = true;
    int status = avcodec_send_packet(context, input);
    // Frames are left inside if a receiver has thrown. The packet is then sent again after them.
    if (status == AVERROR_EAGAIN()) {
      clean = receiveAll(receiver);
      status = avcodec_send_packet(context, input);
    }
    return receiveAll(receiver) && clean && status >= 0;
  }

  private void attach(int type, byte[] bytes) {
    BytePointer room =
        bytes.length == 0 ? null : av_packet_new_side_data(packet, type, bytes.length);
    if (room != null) {
      Ffmpeg.view(room, bytes.length).put(bytes);
    }
  }

  /**
   * A frame that is shown again keeps the opaque value of its first packet, but has a new stamp.
   */
  private int frameNumber() {
    if (frame.pts() >= 0 && frame.pts() <= highestNumber + 1L) {
      return (int) frame.pts() - 1;
    }
    return frame.opaque() == null ? UNWANTED : (int) frame.opaque().address() - 1;
  }

  private boolean receiveAll(Receiver receiver) {
    int errors = 0;
    while (errors < MAX_ERRORS_IN_A_ROW) {
      int status = avcodec_receive_frame(context, frame);
      if (status == AVERROR_EAGAIN() || status == AVERROR_EOF) {
        break;
      }
      if (status < 0) {
        errors++;
      } else if (frameNumber() != UNWANTED) {
        receiver.accept(frameNumber(), frame);
      }
      av_frame_unref(frame);
    }
    return errors == 0;
  }
}
