package org.refscope.codec.play.subtitles;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.refscope.codec.model.Caption;
import org.refscope.codec.model.SubtitleTrack;
import org.refscope.codec.stream.VideoStream;

/**
 * The captions of an embedded track. Its packets lie all over the file, so reading them takes a
 * while. If a time far ahead is asked for meanwhile, the stretch around it is read first.
 */
final class TrackCaptions implements Captions {
  /** A stretch starts this long before its time, to catch a cue that is already on screen. */
  private static final long BEFORE_US = 30_000_000;

  private static final long AFTER_US = 60_000_000;

  /** Cues that were read out of turn, and the times that they are good for. */
  private record Stretch(long fromUs, long toUs, Cues cues) {}

  private final VideoStream video;
  private final SubtitleTrack track;
  private final Cues cues = new Cues();
  private volatile Stretch early = new Stretch(0, 0, new Cues());
  private volatile long doneUs;
  private volatile long wantedUs;
  private volatile Optional<String> trouble = Optional.empty();
  private volatile Optional<String> guessedEncoding = Optional.empty();

  TrackCaptions(VideoStream video, SubtitleTrack track) {
    this.video = video;
    this.track = track;
  }

  @Override
  public List<Caption> at(long timeUs) {
    wantedUs = timeUs;
    List<Caption> found = cues.at(timeUs);
    return found.isEmpty() && timeUs >= doneUs ? early.cues.at(timeUs) : found;
  }

  @Override
  public Optional<String> trouble() {
    return trouble;
  }

  @Override
  public Optional<String> guessedEncoding() {
    return guessedEncoding;
  }

  @Override
  public void readAll(BooleanSupplier cancelled, Runnable changed) {
    try (TrackPass pass = new TrackPass(video, track, 0, cue -> add(cue, changed))) {
      do {
        doneUs = pass.doneUs();
        guessedEncoding = pass.guessedEncoding();
        pass.damagedAtUs().ifPresent(timeUs -> note("is damaged at " + clock(timeUs), changed));
        long timeUs = wantedUs;
        if (timeUs > doneUs + BEFORE_US + AFTER_US
            && (timeUs < early.fromUs || timeUs >= early.toUs)) {
          readAround(timeUs, cancelled, changed);
        }
      } while (!cancelled.getAsBoolean() && !cues.isFull() && pass.readOn());
    }
    if (cues.isFull()) {
      note("goes past " + Cues.LIMITS + " at " + clock(doneUs) + ", and ends there", changed);
    }
    doneUs = Long.MAX_VALUE;
    early = new Stretch(0, 0, new Cues());
    changed.run();
  }

  /** Starting in the middle of a track looks like damage, so none is noted. */
  private void readAround(long timeUs, BooleanSupplier cancelled, Runnable changed) {
    Cues found = new Cues();
    int frame = video.index().frameAt(timeUs - BEFORE_US);
    try (TrackPass pass = new TrackPass(video, track, frame, found::add)) {
      boolean more = true;
      while (more && pass.doneUs() < timeUs + AFTER_US && !cancelled.getAsBoolean()) {
        more = pass.readOn();
      }
    }
    early = new Stretch(timeUs - BEFORE_US / 2, timeUs + AFTER_US, found);
    changed.run();
  }

  private void add(Cue cue, Runnable changed) {
    cues.add(cue);
    if (cue.isShownAt(wantedUs)) {
      changed.run();
    }
  }

  private void note(String cause, Runnable changed) {
    if (trouble.isEmpty()) {
      trouble = Optional.of(video.file() + ": subtitle stream " + track.stream() + " " + cause);
      changed.run();
    }
  }

  private static String clock(long timeUs) {
    long seconds = timeUs / 1_000_000;
    return String.format(
        Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
  }
}
