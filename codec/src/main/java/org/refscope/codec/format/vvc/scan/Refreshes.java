package org.refscope.codec.format.vvc.scan;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.dpb.Needs;
import org.refscope.codec.format.dpb.SequenceStart;
import org.refscope.codec.format.vvc.syntax.NalType;

/**
 * Follows gradual decoding refresh: which GDR picture, if any, is enough to decode a picture from.
 */
final class Refreshes {
  /**
   * One refresh.
   *
   * @param picture its GDR picture
   * @param recoveryPoc the order count from which pictures are exact
   * @param startsSequence whether there is nothing before it to decode from
   */
  record Refresh(int picture, int recoveryPoc, boolean startsSequence) {}

  /**
   * How a picture stands to the refreshes before it.
   *
   * @param running the latest refresh, if the picture comes before its recovery point
   * @param completed the refresh whose recovery point it is
   * @param entryPicture the latest GDR picture from which it is exact, or {@link Needs#NONE}
   * @param follows whether it may depend on a GDR picture within the sequence
   */
  record Standing(
      @Nullable Refresh running, @Nullable Refresh completed, int entryPicture, boolean follows) {
    static final Standing NONE = new Standing(null, null, Needs.NONE, false);

    /** Whether the stream lacks what the picture needs to be whole, so that it is not shown. */
    boolean isIncomplete() {
      return running != null && running.startsSequence;
    }
  }

  private static final int MAX_REFRESHES = 64;

  /** Since the latest random access point, the latest first. */
  private List<Refresh> refreshes = List.of();

  /** Those before it, on which its RASL pictures may depend. */
  private List<Refresh> earlier = List.of();

  private int latestCompleted = Needs.NONE;

  Standing next(int number, PictureUnit unit, Sequences.Place place) {
    boolean starts = place.start() != SequenceStart.NONE;
    if (starts || unit.isIrap()) {
      earlier = starts ? List.of() : refreshes;
      refreshes = List.of();
    }
    if (unit.nalType() == NalType.GDR) {
      Refresh begun = new Refresh(number, place.poc() + unit.header.recoveryDistance, starts);
      refreshes = Stream.concat(Stream.of(begun), refreshes.stream()).limit(MAX_REFRESHES).toList();
    }
    List<Refresh> known = unit.nalType() == NalType.RASL ? earlier : refreshes;
    if (known.isEmpty()) {
      return Standing.NONE;
    }
    Refresh done =
        known.stream()
            .filter(refresh -> refresh.recoveryPoc <= place.poc())
            .findFirst()
            .orElse(null);
    // Until one refresh is done, what matters is the first: it may be the start of the sequence.
    Refresh running = done == null ? known.get(known.size() - 1) : known.get(0);
    boolean completes = done != null && done.picture > latestCompleted;
    latestCompleted = done == null ? latestCompleted : Math.max(latestCompleted, done.picture);
    return new Standing(
        running.equals(done) ? null : running,
        completes ? done : null,
        done == null ? Needs.NONE : done.picture,
        !known.get(0).startsSequence);
  }
}
