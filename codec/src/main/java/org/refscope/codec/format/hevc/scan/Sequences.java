package org.refscope.codec.format.hevc.scan;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.dpb.OrderCounter;
import org.refscope.codec.format.dpb.SequenceStart;
import org.refscope.codec.format.hevc.reference.CurrentPicture;
import org.refscope.codec.format.hevc.syntax.DeclaredReferences;
import org.refscope.codec.format.hevc.syntax.NalType;
import org.refscope.codec.format.hevc.syntax.SliceHeader;
import org.refscope.codec.format.hevc.syntax.Sps;
import org.refscope.codec.format.nal.RecentCounts;
import org.refscope.codec.model.PictureType;

/**
 * Tells where coded sequences start, each picture's order count, and which pictures a decoder
 * skips.
 */
final class Sequences {
  private final OrderCounter counter = new OrderCounter();
  private final RecentCounts recent = new RecentCounts();
  private @Nullable Sps active;
  private int latestPoc;
  private Optional<String> repeat = Optional.empty();

  /** The latest picture's count, and those that its short-term set names. */
  private List<Integer> namedPocs = List.of();

  private int highestPoc;
  private boolean started;
  private boolean skipsRasl;

  /** Where decoding has started at a picture that is no random access point, that one's count. */
  private int openingPoc = Integer.MIN_VALUE;

  /** Places the next picture in decode order. */
  CurrentPicture next(int number, AccessUnit unit) {
    Sps sps = unit.first.slice.pps.sps;
    int type = unit.first.nal.type();
    int pocLsb = unit.first.slice.references.pocLsb();
    int continuedPoc = active == null ? pocLsb : counter.pocOf(pocLsb, sps.pocLsbBits);
    SequenceStart start = startAt(unit, continuedPoc);
    int poc =
        switch (start) {
          case NONE -> continuedPoc;
          case AFTER_LOST_IDR -> -unit.first.slice.references.shortTerm().get(0).deltaPoc();
          default -> pocLsb;
        };
    if (start != SequenceStart.NONE) {
      started = true;
      highestPoc = poc;
      recent.clear();
    }
    if (NalType.isIrap(type) || start != SequenceStart.NONE) {
      skipsRasl = start != SequenceStart.NONE;
      openingPoc = NalType.isIrap(type) || start != SequenceStart.FIRST ? Integer.MIN_VALUE : poc;
    }
    if (unit.first.nal.anchorsOrderCount() || start != SequenceStart.NONE || active == null) {
      counter.anchorAt(poc);
    }
    repeat = recent.add(number, poc);
    latestPoc = poc;
    namedPocs =
        Stream.concat(
                Stream.of(poc),
                unit.first.slice.references.shortTerm().stream()
                    .map(entry -> poc + entry.deltaPoc()))
            .toList();
    highestPoc = Math.max(highestPoc, poc);
    active = sps;
    return new CurrentPicture(number, poc, unit.first, unit.slices(), start);
  }

  /** Says so if the latest picture's order count has come before in its sequence. */
  Optional<String> repeat() {
    return repeat;
  }

  /** Whether there has been a picture at which decoding can start. */
  boolean hasStarted() {
    return started;
  }

  /** Whether the stream was cut from a longer one, and no random access point has come since. */
  boolean lacksHistory() {
    return !started || openingPoc != Integer.MIN_VALUE;
  }

  /**
   * Whether the latest picture leads the one at which its sequence starts, and needs earlier ones.
   */
  boolean skips(CurrentPicture picture) {
    return started
        && ((skipsRasl && NalType.isRasl(picture.first().nal.type()))
            || picture.poc() < openingPoc);
  }

  private SequenceStart startAt(AccessUnit unit, int continuedPoc) {
    int type = unit.first.nal.type();
    if (NalType.isIdr(type) || NalType.isBla(type)) {
      return started && unit.followsEndOfSequence ? SequenceStart.AFTER_END : SequenceStart.BY_TYPE;
    }
    if (!started || active == null) {
      boolean opens =
          type == NalType.CRA
              || unit.hasRecoveryPoint
              || (unit.type() == PictureType.I && !NalType.isRasl(type));
      return opens ? SequenceStart.FIRST : SequenceStart.NONE;
    }
    if (unit.followsEndOfSequence) {
      return SequenceStart.AFTER_END;
    }
    if (!NalType.isIrap(type) && followsLostIdr(unit.first.slice, continuedPoc)) {
      return SequenceStart.AFTER_LOST_IDR;
    }
    // All that precedes a CRA picture in its sequence is shown before it.
    boolean runsBackward = type == NalType.CRA && continuedPoc <= highestPoc;
    return runsBackward || !unit.first.slice.pps.sps.format.hasSameLayout(active.format)
        ? SequenceStart.SPLICE
        : SequenceStart.NONE;
  }

  private boolean followsLostIdr(SliceHeader slice, int continuedPoc) {
    DeclaredReferences references = slice.references;
    if (references.shortTerm().size() != 1 || !references.longTerm().isEmpty()) {
      return false;
    }
    int deltaPoc = references.shortTerm().get(0).deltaPoc();
    int namedPoc = continuedPoc + deltaPoc;
    // The very next count belongs to an ordinary picture, even if its low bits are 0.
    boolean neverCame = !namedPocs.contains(namedPoc) && namedPoc != highestPoc + 1;
    boolean countsAgain = recent.contains(continuedPoc) && continuedPoc != latestPoc;
    return Math.floorMod(namedPoc, 1 << slice.pps.sps.pocLsbBits) == 0
        && (neverCame || countsAgain);
  }
}
