package org.refscope.codec.ffmpeg;

import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_DATA_DISPLAYMATRIX;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_DATA_FRAME_CROPPING;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_side_data_get;
import static org.bytedeco.ffmpeg.global.avformat.AVFMT_NOTIMESTAMPS;
import static org.bytedeco.ffmpeg.global.avformat.AVFMT_TS_DISCONT;
import static org.bytedeco.ffmpeg.global.avutil.AVMEDIA_TYPE_VIDEO;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacketSideData;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.refscope.codec.model.Presentation;
import org.refscope.codec.model.Track;

/** Reads what an open container says of one of its video streams. */
final class Tracks {
  private Tracks() {}

  static Track describe(Container container, AVStream stream) {

    boolean timed = hasTimes(container) && !isStillItem(container, stream);
    return new Track(
        stream.index(),
        container.formatName(),
        Ffmpeg.codecNameOf(stream),
        tagOf(container.statedTag(stream)),
        presentationOf(stream.codecpar()),
        timed ? Ffmpeg.ratio(stream.avg_frame_rate()) : 0,
        timed ? Ffmpeg.ratio(stream.time_base()) : 0,
        container.hasFormatFlag(AVFMT_TS_DISCONT),
        container.statedAppearance(stream),
        new Track.Streams(
            container.streams(AVMEDIA_TYPE_VIDEO),
            SoundTracks.of(container, stream.index()),
            SubtitleTracks.of(container, stream.index())));
  }

  /** For raw streams and images FFmpeg makes up times and a rate, which are not the file's own. */
  private static boolean hasTimes(Container container) {
    return !container.hasFormatFlag(AVFMT_NOTIMESTAMPS)
        && !container.formatName().matches("rawvideo|image2.*|.*_pipe|obu|av1|mpjpeg");
  }

  /** FFmpeg gives an image in HEIF or AVIF one packet, on a clock of seconds. */
  private static boolean isStillItem(Container container, AVStream stream) {
    return container.formatName().equals("mov")
        && stream.nb_frames() == 1
        && Ffmpeg.ratio(stream.time_base()) == 1;
  }

  /** Four letters; empty for a number, such as a transport stream's stream type. */
  private static String tagOf(int code) {
    byte[] letters =
        ByteBuffer.allocate(Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN).putInt(code).array();
    String tag = new String(letters, StandardCharsets.ISO_8859_1);
    return tag.matches("\\p{Print}{4}") ? tag : "";
  }

  private static Presentation presentationOf(AVCodecParameters parameters) {
    Presentation.Margins crop =
        cropOf(
            sideData(parameters, AV_PKT_DATA_FRAME_CROPPING)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asIntBuffer());
    IntBuffer matrix =
        sideData(parameters, AV_PKT_DATA_DISPLAYMATRIX)
            .order(ByteOrder.nativeOrder())
            .asIntBuffer();
    if (matrix.remaining() < 9) {
      return new Presentation(crop, false, 0);
    }
    // The matrix takes (x, y) to (a x + c y, b x + d y), with y downward.
    double a = matrix.get(0);
    double b = matrix.get(1);
    double c = matrix.get(3);
    double d = matrix.get(4);
    // A swap of left and right leaves the y axis alone, so that axis tells the rotation.
    double clockwiseDegrees = Math.toDegrees(Math.atan2(-c, d));
    return new Presentation(
        crop, a * d - b * c < 0, 90 * Math.floorMod(Math.round(clockwiseDegrees / 90), 4));
  }

  /** FFmpeg's order is top, bottom, left, right. */
  private static Presentation.Margins cropOf(IntBuffer edges) {
    if (edges.remaining() < 4 || IntStream.range(0, 4).anyMatch(edge -> edges.get(edge) < 0)) {
      return Presentation.Margins.NONE;
    }
    return new Presentation.Margins(edges.get(2), edges.get(0), edges.get(3), edges.get(1));
  }

  static ByteBuffer sideData(AVCodecParameters parameters, int type) {
    AVPacketSideData found =
        av_packet_side_data_get(
            parameters.coded_side_data(), parameters.nb_coded_side_data(), type);
    return ByteBuffer.wrap(found == null ? new byte[0] : Ffmpeg.copy(found.data(), found.size()));
  }
}
