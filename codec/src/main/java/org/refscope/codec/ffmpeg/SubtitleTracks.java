package org.refscope.codec.ffmpeg;

import static org.bytedeco.ffmpeg.global.avformat.AV_DISPOSITION_DEFAULT;
import static org.bytedeco.ffmpeg.global.avformat.AV_DISPOSITION_FORCED;
import static org.bytedeco.ffmpeg.global.avutil.AVMEDIA_TYPE_SUBTITLE;

import java.util.List;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.refscope.codec.model.SubtitleTrack;

/** Reads what an open container says of its subtitle streams. */
final class SubtitleTracks {
  private SubtitleTracks() {}

  static List<SubtitleTrack> of(Container container, int videoStream) {
    return container.streams(AVMEDIA_TYPE_SUBTITLE).stream()
        .map(
            number ->
                describe(
                    container.context().streams(number),
                    container.isInProgrammeOf(videoStream, number)))
        .toList();
  }

  private static SubtitleTrack describe(AVStream stream, boolean ownProgramme) {
    return new SubtitleTrack(
        stream.index(),
        Ffmpeg.codecNameOf(stream),
        ContentsReader.languageOf(stream),
        ContentsReader.titleOf(stream),
        (stream.disposition() & AV_DISPOSITION_DEFAULT) != 0,
        (stream.disposition() & AV_DISPOSITION_FORCED) != 0,
        !ownProgramme);
  }
}
