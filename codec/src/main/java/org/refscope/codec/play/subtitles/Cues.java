package org.refscope.codec.play.subtitles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.refscope.codec.model.Caption;

/** The cues of one track, in any order. One thread may add while others look up. */
final class Cues {
  static final int MAX_CUES = 200_000;
  static final int MAX_MEGABYTES = 128;
  static final String LIMITS = "the limit of 200,000 cues or " + MAX_MEGABYTES + " MB";

  /** More text than this would hide the picture. */
  private static final int MAX_AT_ONCE = 8;

  private static final int SPAN_BYTES = 64;

  private final List<Cue> cues = new ArrayList<>();
  private long storedBytes;

  /** Does nothing once it {@link #isFull}. */
  synchronized void add(Cue cue) {
    if (isFull()) {
      return;
    }
    cues.add(cue);
    if (cue.caption() instanceof Caption.Bitmap bitmap) {
      storedBytes += bitmap.storedBytes();
    } else if (cue.caption() instanceof Caption.Text text) {
      storedBytes +=
          text.spans().stream().mapToInt(span -> SPAN_BYTES + 2 * span.text().length()).sum();
    }
  }

  /** Whether it has gone past a limit. */
  synchronized boolean isFull() {
    return cues.size() > MAX_CUES || storedBytes > (long) MAX_MEGABYTES << 20;
  }

  synchronized boolean isEmpty() {
    return cues.isEmpty();
  }

  /** The earliest first. ASS repeats a line for each of its layers, and it is given once. */
  synchronized List<Caption> at(long timeUs) {
    return cues.stream()
        .filter(cue -> cue.isShownAt(timeUs))
        .sorted(Comparator.comparingLong(Cue::startUs))
        .map(Cue::caption)
        .distinct()
        .limit(MAX_AT_ONCE)
        .toList();
  }
}
