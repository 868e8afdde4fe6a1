package org.refscope.codec.play.subtitles;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.refscope.codec.ffmpeg.SubtitleDecoder;
import org.refscope.codec.model.Caption;
import org.refscope.codec.model.SubtitleTrack;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.support.files.CodePages;

/** One pass over a subtitle track, from a frame on. It turns the track's packets into cues. */
final class TrackPass implements SubtitleDecoder.Receiver, AutoCloseable {
  /** A subtitle without an end stays until the next, but no longer than this. */
  private static final long MAX_OPEN_US = 30_000_000;

  /** Where the clock may jump, a stamp is placed by the frames around it, which must be indexed. */
  private static final int INDEX_LEAD_FRAMES = 300;

  /** ReadOrder, Layer, Style, Name, three margins, Effect and Text. */
  private static final int EVENT_FIELDS = 9;

  private final VideoStream video;
  private final SubtitleTrack track;
  private final SubtitleDecoder decoder;
  private final AssMarkup script;
  private final Consumer<Cue> receiver;
  private final long originUs;

  /** Cues that the next subtitle may cut short. */
  private final List<Cue> open = new ArrayList<>();

  private long reachedUs;
  private OptionalLong damagedAtUs = OptionalLong.empty();
  private Optional<String> guessedEncoding = Optional.empty();

  TrackPass(VideoStream video, SubtitleTrack track, int firstFrame, Consumer<Cue> receiver) {
    this.video = video;
    this.track = track;
    this.receiver = receiver;
    originUs = video.index().timeUs(firstFrame);
    reachedUs = originUs;
    decoder = video.companions().openSubtitles(track, firstFrame);
    if (firstFrame > 0) {
      decoder.skipToStart();
    }
    script = new AssMarkup(track.codec().equals("ass"));
    CodePages.decode(decoder.scriptHead()).text().lines().forEach(script::learn);
  }

  /** Reads one packet; false at the end. */
  boolean readOn() {
    if (video.track().clockJumps()) {
      video.index().awaitFrame(video.index().frameAt(reachedUs) + INDEX_LEAD_FRAMES);
    }
    boolean more = decoder.readOn(this);
    if (!more) {
      endOpenCues(Long.MAX_VALUE);
    }
    return more;
  }

  /** The cues that start before this time have been handed over. */
  long doneUs() {
    return open.isEmpty() ? reachedUs : Math.min(reachedUs, open.get(0).startUs());
  }

  OptionalLong damagedAtUs() {
    return damagedAtUs;
  }

  Optional<String> guessedEncoding() {
    return guessedEncoding;
  }

  @Override
  public void reached(long timeUs) {
    reachedUs = Math.max(reachedUs, originUs + timeUs);
    if (!open.isEmpty() && open.get(0).endUs() < reachedUs) {
      endOpenCues(Long.MAX_VALUE);
    }
  }

  @Override
  public void text(long startUs, long durationUs, byte[] text, String settings) {
    String lines = String.join("\n", decoded(text).lines().toList());
    addText(
        startUs,
        durationUs,
        track.codec().equals("webvtt")
            ? TagMarkup.ofWebVtt(lines, settings)
            : TagMarkup.ofSubRip(lines));
  }

  @Override
  public void event(long startUs, long durationUs, byte[] fields) {
    String[] values = decoded(fields).split(",", EVENT_FIELDS);
    if (values.length < EVENT_FIELDS) {
      damaged(startUs);
    } else if (durationUs != SubtitleDecoder.UNTIL_NEXT || !track.codec().equals("ass")) {
      addText(startUs, durationUs, script.captionOf(values[2], values[EVENT_FIELDS - 1]));
    }
  }

  @Override
  public void bitmaps(long startUs, long durationUs, List<Caption> bitmaps) {
    endOpenCues(originUs + startUs);
    bitmaps.forEach(bitmap -> open.add(cueOf(startUs, durationUs, bitmap)));
  }

  @Override
  public void damaged(long timeUs) {
    damagedAtUs = OptionalLong.of(damagedAtUs.orElse(Math.max(0, originUs + timeUs)));
  }

  @Override
  public void close() {
    decoder.close();
  }

  private String decoded(byte[] bytes) {
    CodePages.Decoded decoded = CodePages.decode(bytes);
    guessedEncoding = guessedEncoding.or(decoded::guess);
    return decoded.text();
  }

  private void addText(long startUs, long durationUs, Optional<Caption> caption) {
    endOpenCues(originUs + startUs);
    caption
        .map(text -> cueOf(startUs, durationUs, text))
        .ifPresent(durationUs == SubtitleDecoder.UNTIL_NEXT ? open::add : receiver);
  }

  private Cue cueOf(long startUs, long durationUs, Caption caption) {
    long shownUs = durationUs == SubtitleDecoder.UNTIL_NEXT ? MAX_OPEN_US : durationUs;
    return new Cue(originUs + startUs, originUs + startUs + shownUs, caption);
  }

  private void endOpenCues(long endUs) {
    open.forEach(
        cue ->
            receiver.accept(new Cue(cue.startUs(), Math.min(endUs, cue.endUs()), cue.caption())));
    open.clear();
  }
}
