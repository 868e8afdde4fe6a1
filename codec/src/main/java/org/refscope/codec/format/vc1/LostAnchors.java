package org.refscope.codec.format.vc1;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.anchor.AnchorModel;
import org.refscope.codec.format.anchor.CodedFrame;
import org.refscope.codec.model.Packet;

/**
 * Finds lost anchors. VC-1 codes no order count, but B fractions, frame counters and timestamps can
 * each show a loss. None of them is needed for decoding and an encoder may fill them carelessly, so
 * a sign counts only if the stream as a whole keeps to it. That is known at the end.
 */
final class LostAnchors {

  /** A sign counts if it holds at least this many times for each time that it fails. */
  private static final int SOUND_PER_SUSPECT = 2;

  private record Suspect(int group, int picture, long offsetBytes, String message) {}

  private record Seen(FrameHeader header, int picture, Packet.Header packet) {}

  /** One kind of evidence. It is tested once in each group: an anchor and the B frames after it. */
  private final class Sign {
    final List<Suspect> suspects = new ArrayList<>();
    int soundGroups;
    int testedGroup = -1;

    void test(boolean holds, Seen frame, Supplier<String> message) {
      soundGroups += testedGroup == group ? 0 : 1;
      testedGroup = group;
      if (!holds && (suspects.isEmpty() || suspects.get(suspects.size() - 1).group() != group)) {
        soundGroups--;
        suspects.add(
            new Suspect(group, frame.picture(), frame.packet().positionBytes(), message.get()));
      }
    }

    Stream<Suspect> believed() {
      return soundGroups >= SOUND_PER_SUSPECT * suspects.size()
          ? suspects.stream()
          : Stream.empty();
    }
  }

  private final String counterName;
  private final int counterRange;
  private final boolean countsInDisplayOrder;
  private final Sign fractions = new Sign();
  private final Sign counterOrder = new Sign();
  private final Sign counterGaps = new Sign();
  private final Sign timestamps = new Sign();
  private int group;
  private boolean hasBFrames;
  private @Nullable Seen anchor;
  private BFraction latestFraction = BFraction.NONE;

  private LostAnchors(String counterName, int counterBits, boolean countsInDisplayOrder) {
    this.counterName = counterName;
    counterRange = 1 << counterBits;
    this.countsInDisplayOrder = countsInDisplayOrder;
  }

  static LostAnchors ofAdvancedProfile() {
    return new LostAnchors("TFCNTR", 8, true);
  }

  static LostAnchors ofMainProfile() {
    return new LostAnchors("FRMCNT", 2, false);
  }

  /** Takes each frame in decode order, with the number of its first picture. */
  void next(FrameHeader header, int picture, Packet.Header packet) {
    Seen frame = new Seen(header, picture, packet);
    if (header.isAnchor()) {
      group++;
      if (anchor != null) {
        testStep(anchor.header().counter(), frame);
      }
      anchor = frame;
      latestFraction = BFraction.NONE;
    } else {
      hasBFrames = true;
      testFraction(frame);
      if (anchor != null) {
        testOrder(anchor, frame);
      }
    }
  }

  /** Tells each loss once, at the first picture that shows it. */
  void report(AnchorModel model) {
    Map<Integer, Suspect> byGroup = new TreeMap<>();
    // With B frames, a gap in the count may be a lost B frame, which harms no other.
    (hasBFrames ? Stream.of(counterOrder, timestamps, fractions) : Stream.of(counterGaps))
        .flatMap(Sign::believed)
        .forEach(
            suspect ->
                byGroup.merge(
                    suspect.group(),
                    suspect,
                    BinaryOperator.minBy(Comparator.comparingInt(Suspect::picture))));
    byGroup
        .values()
        .forEach(loss -> model.reportLoss(loss.picture(), loss.offsetBytes(), loss.message()));
  }

  /** An intra frame needs no anchor, and may restart the count. */
  private void testStep(int before, Seen frame) {
    int counter = frame.header().counter();
    if (before != FrameHeader.NO_COUNTER
        && counter != FrameHeader.NO_COUNTER
        && frame.header().kinds().get(0) == CodedFrame.Kind.P) {
      counterGaps.test(
          counter == (before + 1) % counterRange,
          frame,
          () ->
              "the anchor before this P picture is missing: "
                  + counterName
                  + " steps from "
                  + before
                  + " to "
                  + counter);
    }
  }

  private void testFraction(Seen frame) {
    BFraction before = latestFraction;
    BFraction fraction = frame.header().fraction();
    if (fraction.isKnown()) {
      fractions.test(
          fraction.isAfter(before),
          frame,
          () ->
              missingAfter(
                  "BFRACTION is "
                      + fraction.describe()
                      + ", but the B picture before it already has "
                      + before.describe()));
      latestFraction = fraction;
    }
  }

  private void testOrder(Seen latest, Seen frame) {
    int own = frame.header().counter();
    int other = latest.header().counter();
    if (countsInDisplayOrder && own != FrameHeader.NO_COUNTER && other != FrameHeader.NO_COUNTER) {
      int ahead = Math.floorMod(own - other, counterRange);
      counterOrder.test(
          ahead == 0 || ahead >= counterRange / 2,
          frame,
          () -> missingAfter(counterName + " is " + own + ", but the latest anchor's is " + other));
    }
    long ticks = frame.packet().presentationTicks();
    long anchorTicks = latest.packet().presentationTicks();
    if (ticks != Packet.UNKNOWN_TIME && anchorTicks != Packet.UNKNOWN_TIME) {
      timestamps.test(
          ticks <= anchorTicks,
          frame,
          () -> missingAfter("timestamp is later than the latest anchor's"));
    }
  }

  private static String missingAfter(String evidence) {
    return "the anchor shown after this B picture is missing: its " + evidence;
  }
}
