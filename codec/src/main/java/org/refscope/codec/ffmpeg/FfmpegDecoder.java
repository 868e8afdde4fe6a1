package org.refscope.codec.ffmpeg;

import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_EXPORT_DATA_FILM_GRAIN;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_FLAG2_SHOW_ALL;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_FLAG_OUTPUT_CORRUPT;
import static org.bytedeco.ffmpeg.global.avcodec.FF_COMPLIANCE_STRICT;
import static org.bytedeco.ffmpeg.global.avutil.av_free;

import java.util.List;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.FrameDecoder;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.model.Picture;

/** Decodes indexed pictures with FFmpeg. */
public final class FfmpegDecoder implements FrameDecoder {
  /** Supplies what FFmpeg is to see of each picture. */
  public interface Feed {
    /** The picture as one packet; {@code first} after a restart, when all set-up must lead it. */
    Packet packetFor(Picture picture, boolean first);

    /** Packets that give no frame, but set state that the picture needs. They go in before it. */
    default List<Packet> leadIn(Picture picture, boolean first) {
      return List.of();
    }

    /**
     * Whether a run that starts here must decode this picture twice. FFmpeg withholds B and BI
     * pictures until it has two anchors, even those that need only one.
     */
    default boolean startsTwice(Picture picture) {
      return false;
    }

    /**
     * Whether FFmpeg must hand over all its frames and forget its references before this picture.
     */
    default boolean startsAfresh(Picture picture) {
      return false;
    }

    /**
     * Whether its packets carry start codes and all parameter sets, in place of the container's
     * configuration. The index then decides which frames are shown, and not FFmpeg.
     */
    default boolean sendsParameterSets() {
      return false;
    }

    /** The frame's format, where our own scanner knows it better than FFmpeg. */
    default FrameFormat formatOf(Picture picture, FrameFormat reported) {
      return reported;
    }
  }

  private final NativeDecoder decoder;
  private final FrameCopier copier = new FrameCopier();
  private final CodedPictures stream;
  private final Feed feed;
  private boolean fresh = true;
  private int firstPicture;

  /** Takes the codec's parameters from {@code source}, which need not stay open. */
  public FfmpegDecoder(PacketSource source, CodedPictures stream, Feed feed) {
    this.stream = stream;
    this.feed = feed;
    decoder =
        new NativeDecoder(
            source, feed.sendsParameterSets() ? FfmpegDecoder::leaveAllToFeed : context -> {});
  }

  @Override
  public void decode(Picture picture, Output output) {
    if (!fresh && feed.startsAfresh(picture)) {
      drain(output);
    }
    for (Packet lead : feed.leadIn(picture, fresh)) {
      decoder.send(NativeDecoder.UNWANTED, lead, (number, frame) -> deliver(number, frame, output));
    }
    Packet packet = feed.packetFor(picture, fresh);
    if (fresh && feed.startsTwice(picture)) {
      decoder.send(NativeDecoder.UNWANTED, packet, (number, frame) -> {});
    }
    firstPicture = fresh ? picture.number() : firstPicture;
    fresh = false;
    decoder.send(picture.number(), packet, (number, frame) -> deliver(number, frame, output));
  }

  @Override
  public void drain(Output output) {
    fresh = true;
    decoder.drain((number, frame) -> deliver(number, frame, output));
  }

  @Override
  public void close() {
    decoder.close();
    copier.close();
  }

  private static void leaveAllToFeed(AVCodecContext context) {
    av_free(context.extradata());
    context.extradata(null).extradata_size(0);
    context
        .flags(context.flags() | AV_CODEC_FLAG_OUTPUT_CORRUPT)
        .flags2(context.flags2() | AV_CODEC_FLAG2_SHOW_ALL);
    // Otherwise FFmpeg guesses the reordering depth, and drops a frame each time it guessed low.
    context.strict_std_compliance(FF_COMPLIANCE_STRICT);
    // A reference frame has no film grain.
    context.export_side_data(AV_CODEC_EXPORT_DATA_FILM_GRAIN);
  }

  private void deliver(int number, AVFrame frame, Output output) {
    Picture picture = stream.picture(number);
    // A picture whose references a jump has passed over is concealed too, but is not damaged.
    // Nor can the flag be trusted on field pairs: FFmpeg sets it on intact ones.
    if (frame.decode_error_flags() != 0
        && !picture.structure().isField()
        && picture.access().decodable()
        && picture.access().entryPicture() >= firstPicture) {
      stream.reportConcealed(picture);
    }
    if (!output.wants(picture.frameStart())) {
      output.passOver(picture.frameStart());
      return;
    }
    FrameFormat reported = FrameCopier.formatOf(frame);
    output.accept(picture.frameStart(), copier.copy(frame, feed.formatOf(picture, reported)));
  }
}
