package org.refscope.codec.format.vvc.scan;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.dpb.OrderCounter;
import org.refscope.codec.format.dpb.SequenceStart;
import org.refscope.codec.format.nal.RecentCounts;
import org.refscope.codec.format.vvc.syntax.NalType;
import org.refscope.codec.format.vvc.syntax.PictureHeader;
import org.refscope.codec.format.vvc.syntax.Sps;

/**
 * Tells where coded sequences start, each picture's order count, and which pictures a decoder
 * skips.
 */
final class Sequences {
  /**
   * A picture's place in its sequence.
   *
   * @param poc its order count
   * @param start whether it starts a sequence
   * @param started whether there has been a picture at which decoding can start
   * @param skipped whether it is a RASL picture of the CRA picture at which its sequence starts
   * @param repeat says so if its order count has come before in its sequence
   */
  record Place(
      int poc, SequenceStart start, boolean started, boolean skipped, Optional<String> repeat) {}

  private final OrderCounter counter = new OrderCounter();
  private final RecentCounts recent = new RecentCounts();
  private @Nullable Sps active;
  private int highestPoc;
  private boolean started;
  private boolean skipsRasl;

  /** Places the next picture in decode order. */
  Place next(int number, PictureUnit unit) {
    PictureHeader header = unit.header;
    int lsbBits = unit.sps().pocLsbBits;
    boolean whole = header.pocMsbCycle != PictureHeader.NO_MSB;
    int coded =
        whole
            ? ((header.pocMsbCycle << lsbBits) + header.pocLsb) % OrderCounter.LIMIT
            : header.pocLsb;
    int continued = whole || active == null ? coded : counter.pocOf(header.pocLsb, lsbBits);
    SequenceStart start = startAt(unit, continued);
    boolean starts = start != SequenceStart.NONE;
    int poc = starts ? coded : continued;
    if (starts) {
      started = true;
      recent.clear();
    }
    if (starts || unit.isIrap()) {
      skipsRasl = starts;
    }
    if (starts || unit.anchorsOrderCount() || active == null) {
      counter.anchorAt(poc);
    }
    highestPoc = starts ? poc : Math.max(highestPoc, poc);
    active = unit.sps();
    return new Place(
        poc, start, started, skipsRasl && unit.nalType() == NalType.RASL, recent.add(number, poc));
  }

  private SequenceStart startAt(PictureUnit unit, int poc) {
    int type = unit.nalType();
    boolean opens = type == NalType.CRA || type == NalType.GDR;
    if (started && unit.followsEndOfSequence) {
      return SequenceStart.AFTER_END;
    }
    if (NalType.isIdr(type)) {
      return SequenceStart.BY_TYPE;
    }
    if (!started || active == null) {
      return opens ? SequenceStart.FIRST : SequenceStart.NONE;
    }
    // All that precedes a CRA or GDR picture in its sequence is shown before it.
    boolean runsBackward =
        opens
            ? poc <= highestPoc
            : unit.anchorsOrderCount() && poc < counter.anchorPoc() && recent.contains(poc);
    return runsBackward || !unit.sps().format.hasSameLayout(active.format)
        ? SequenceStart.SPLICE
        : SequenceStart.NONE;
  }
}
