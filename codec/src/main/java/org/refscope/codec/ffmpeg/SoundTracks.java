package org.refscope.codec.ffmpeg;

import static org.bytedeco.ffmpeg.global.avcodec.avcodec_find_decoder;
import static org.bytedeco.ffmpeg.global.avformat.AV_DISPOSITION_COMMENT;
import static org.bytedeco.ffmpeg.global.avformat.AV_DISPOSITION_DEFAULT;
import static org.bytedeco.ffmpeg.global.avformat.AV_DISPOSITION_DEPENDENT;
import static org.bytedeco.ffmpeg.global.avformat.AV_DISPOSITION_VISUAL_IMPAIRED;
import static org.bytedeco.ffmpeg.global.avutil.AVMEDIA_TYPE_AUDIO;
import static org.bytedeco.ffmpeg.global.avutil.AV_CHANNEL_ORDER_NATIVE;
import static org.bytedeco.ffmpeg.global.avutil.av_channel_layout_describe;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVChannelLayout;
import org.refscope.codec.model.SoundTrack;
import org.refscope.codec.model.SoundTrack.Standing;

/** Reads what an open container says of its sound streams. */
final class SoundTracks {
  private static final int EXTRAS =
      AV_DISPOSITION_COMMENT | AV_DISPOSITION_VISUAL_IMPAIRED | AV_DISPOSITION_DEPENDENT;

  private SoundTracks() {}

  static List<SoundTrack> of(Container container, int videoStream) {
    return container.streams(AVMEDIA_TYPE_AUDIO).stream()
        .map(
            number ->
                describe(
                    container.context().streams(number),
                    container.isInProgrammeOf(videoStream, number)))
        .toList();
  }

  private static SoundTrack describe(AVStream stream, boolean ownProgramme) {

    return new SoundTrack(
        stream.index(),
        Ffmpeg.codecNameOf(stream),
        ContentsReader.languageOf(stream),
        ContentsReader.titleOf(stream),
        layoutOf(stream.codecpar().ch_layout()),
        ownProgramme ? standingOf(stream) : Standing.OTHER_PROGRAMME);
  }

  private static Standing standingOf(AVStream stream) {
    AVCodecParameters stated = stream.codecpar();
    if (avcodec_find_decoder(stated.codec_id()) == null || stated.sample_rate() == 0) {
      return Standing.DOUBTFUL;
    }
    if ((stream.disposition() & EXTRAS) != 0) {
      return Standing.EXTRA;
    }
    return (stream.disposition() & AV_DISPOSITION_DEFAULT) != 0
        ? Standing.DEFAULT
        : Standing.ORDINARY;
  }

  /** Some containers, such as Matroska, state only the number of channels. */
  private static String layoutOf(AVChannelLayout layout) {
    int channels = layout.nb_channels();
    if (channels <= 2) {
      return List.of("", "mono", "stereo").get(Math.max(0, channels));
    }
    byte[] text = new byte[64];
    if (layout.order() == AV_CHANNEL_ORDER_NATIVE) {
      av_channel_layout_describe(layout, text, text.length);
    }
    // What follows in brackets, as in "5.1(side)", only says where the speakers stand.
    String name = new String(text, StandardCharsets.UTF_8).split("[\\x00(]", 2)[0].strip();
    return name.isEmpty() ? channels + " channels" : name;
  }
}
