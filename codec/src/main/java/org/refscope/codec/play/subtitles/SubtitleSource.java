package org.refscope.codec.play.subtitles;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.refscope.codec.model.SubtitleTrack;
import org.refscope.codec.stream.VideoStream;

/** Where subtitles come from. */
public sealed interface SubtitleSource {
  String label();

  /** May read a file, and throws {@link InputException} if that has nothing to show. */
  Captions open(VideoStream video);

  /** Whether one of a video's own sources, from {@link #of}, is shown without being asked for. */
  boolean isWantedWith(VideoStream video);

  /** A video's subtitles, the likeliest choice first. This lists its folder. */
  static List<SubtitleSource> of(VideoStream video) {
    return Stream.<SubtitleSource>concat(
            SubtitleFiles.beside(video.file(), Locale.getDefault()).stream().map(External::new),
            video.track().streams().subtitles().stream().map(Embedded::new))
        .toList();
  }

  /** A SubRip, WebVTT or ASS file. */
  record External(Path file) implements SubtitleSource {
    @Override
    public String label() {
      return String.valueOf(file.getFileName());
    }

    @Override
    public Captions open(VideoStream video) {
      return SubtitleFiles.read(file);
    }

    @Override
    public boolean isWantedWith(VideoStream video) {
      return SubtitleFiles.surelyBelongsTo(video.file(), file);
    }
  }

  /** A track of the video's own file. */
  record Embedded(SubtitleTrack track) implements SubtitleSource {
    @Override
    public String label() {
      return track.label();
    }

    @Override
    public Captions open(VideoStream video) {
      return new TrackCaptions(video, track);
    }

    @Override
    public boolean isWantedWith(VideoStream video) {
      return (track.isDefault() || track.forced()) && !track.otherProgramme();
    }
  }
}
