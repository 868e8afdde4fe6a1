package org.refscope.codec.stream;

import java.util.List;
import org.refscope.codec.ffmpeg.DemuxerHints;
import org.refscope.codec.ffmpeg.SoundDecoder;
import org.refscope.codec.ffmpeg.SubtitleDecoder;
import org.refscope.codec.model.Chapter;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.SubtitleTrack;

/** What plays along with a video track, on its clock: sound, subtitles and chapters. */
public final class Companions {
  private final VideoStream video;
  private final DemuxerHints hints;
  private final Indexer indexer;

  Companions(VideoStream video, DemuxerHints hints, Indexer indexer) {
    this.video = video;
    this.hints = hints;
    this.indexer = indexer;
  }

  /** One of the file's sound tracks, from the moment of a frame on. */
  public SoundDecoder openSound(int soundStream, int frame) {
    return new SoundDecoder(video.file(), video.options(), hints, soundStream, timelineFrom(frame));
  }

  /** One of the file's subtitle tracks, with times counted from the moment of a frame. */
  public SubtitleDecoder openSubtitles(SubtitleTrack subtitles, int frame) {
    return new SubtitleDecoder(
        video.file(), video.options(), hints, subtitles, timelineFrom(frame));
  }

  /** The chapters, with times counted from the first frame. */
  public List<Chapter> chapters() {
    long ticks = indexer.stampOf(video.index().packetOfFrame(0));
    long originUs =
        ticks == Packet.UNKNOWN_TIME
            ? 0
            : Math.round((double) ticks * video.track().tickSeconds() * 1e6);
    return video.contents().chapters().stream()
        .map(chapter -> chapter.countedFrom(originUs))
        .toList();
  }

  private SoundTimeline timelineFrom(int frame) {
    return new SoundTimeline(video.track(), video.index(), indexer, frame);
  }
}
