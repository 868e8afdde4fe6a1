package org.refscope.codec.format.anchor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.refscope.codec.model.Access;
import org.refscope.codec.model.Layering;
import org.refscope.codec.model.Limits;
import org.refscope.codec.model.Location;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureSink;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Rule;
import org.refscope.codec.model.Words;
import org.refscope.codec.support.bits.StreamException;

/**
 * Turns coded frames into pictures and display order. An anchor is shown after the B frames that
 * follow it, so each is held until they have all come.
 */
public final class AnchorModel {
  private static final int NONE = -1;

  private final PictureSink sink;
  private final AnchorBuffer buffer = new AnchorBuffer();
  private final List<CodedFrame> group = new ArrayList<>();
  private int pictureCount;
  private int heldPictures;
  private int order;

  /** The latest picture at which decoding can start. */
  private int entry = NONE;

  /** The latest anchor that was not skipped, which a skipped one repeats. */
  private int latestWithSamples = NONE;

  public AnchorModel(PictureSink sink) {
    this.sink = sink;
  }

  /** The number that the next picture will get. */
  public int nextNumber() {
    return pictureCount + heldPictures;
  }

  /** Throws {@link StreamException} for a picture size that no frame can have. */
  public static void checkSize(int width, int height) {
    Optional<String> refusal = Limits.refusalOfSize(width, height);
    if (refusal.isPresent()) {
      throw new StreamException(refusal.get());
    }
  }

  /** Marks a header that cannot be read on the next picture. */
  public void reportHeader(long offsetBytes, StreamException broken) {
    report(offsetBytes, Rule.ofHeader(broken), "a header cannot be read: " + broken.reason());
  }

  /** Marks an earlier picture as the first that lacks an anchor. */
  public void reportLoss(int picture, long offsetBytes, String message) {
    sink.problem(new Problem(picture, offsetBytes, Rule.MISSING_REFERENCE, message));
  }

  /** Marks any other problem on the next picture. */
  public void report(long offsetBytes, Rule rule, String message) {
    sink.problem(new Problem(nextNumber(), offsetBytes, rule, message));
  }

  /** Marks the illegal values of a sequence header that was read all the same. */
  public void reportFlaws(long offsetBytes, List<String> flaws) {
    flaws.forEach(
        flaw ->
            report(offsetBytes, Rule.MALFORMED_HEADER, Words.malformed("a sequence header", flaw)));
  }

  /** Marks the tools that a profile forbids, if any are used. */
  public void reportForbidden(long offsetBytes, String profile, List<String> tools) {
    if (!tools.isEmpty()) {
      report(offsetBytes, Rule.PROFILE_VIOLATED, Words.profileViolation(profile, tools));
    }
  }

  public void add(CodedFrame frame) {
    if (frame.isAnchor()) {
      releaseGroup();
    }
    group.add(frame);
    heldPictures += frame.pictures().size();
  }

  /** Ends the stream. */
  public void finish() {
    releaseGroup();
  }

  /** Hands over the anchor that is held, and its B frames. */
  private void releaseGroup() {
    if (group.isEmpty()) {
      return;
    }
    int earlierEntry = entry;
    int anchorNumber = pictureCount;
    boolean anchored = group.get(0).isAnchor();
    CodedFrame.Opening opening = anchored ? group.get(0).opening() : CodedFrame.Opening.NONE;
    List<CodedFrame> between = group.subList(anchored ? 1 : 0, group.size());
    int anchorPlace =
        order
            + (int)
                between.stream().filter(frame -> frame.kind() != CodedFrame.Kind.NOT_CODED).count();
    if (anchored) {
      emitAnchor(group.get(0), between, anchorPlace);
    }
    for (CodedFrame frame : between) {
      if (frame.kind() == CodedFrame.Kind.NOT_CODED) {
        emitNotCoded(frame, anchorPlace);
        continue;
      }
      boolean alone =
          opening == CodedFrame.Opening.CLOSED
              || (opening != CodedFrame.Opening.NONE && frame.isAllIntra());
      int from = alone ? entry : earlierEntry;
      boolean decodable =
          from != NONE && !frame.isOrphan() && (alone || opening != CodedFrame.Opening.BROKEN);
      int number = pictureCount;
      emit(
          frame,
          order++,
          new Access(false, Math.max(0, from), decodable, frame.leavesState()),
          opening != CodedFrame.Opening.CLOSED,
          false);
      if (decodable) {
        sink.show(number);
      }
    }
    if (anchored && entry != NONE) {
      sink.show(anchorNumber);
    }
    order += anchored ? 1 : 0;
    group.clear();
    heldPictures = 0;
  }

  /** It has the samples and the place in display order of the latest anchor. */
  private void emitNotCoded(CodedFrame frame, int place) {
    int repeats = entry == NONE ? Access.OWN_SAMPLES : latestWithSamples;
    emit(
        frame,
        place,
        new Access(false, Math.max(0, entry), entry != NONE, false, repeats),
        false,
        false);
  }

  private void emitAnchor(CodedFrame frame, List<CodedFrame> between, int place) {
    boolean opens = frame.opening() != CodedFrame.Opening.NONE;
    boolean skipped = frame.kind() == CodedFrame.Kind.SKIPPED && entry != NONE;
    entry = opens ? pictureCount : entry;
    latestWithSamples = skipped ? latestWithSamples : pictureCount;
    // To later frames a skipped anchor is the one that it repeats; only its own B frames need it.
    boolean prerequisite = !skipped || frame.leavesState() || !between.isEmpty();
    boolean leadsAlone =
        opens
            && between.stream()
                .anyMatch(
                    next -> frame.opening() == CodedFrame.Opening.CLOSED || next.isAllIntra());
    emit(
        frame,
        place,
        new Access(
            opens,
            Math.max(0, entry),
            entry != NONE,
            prerequisite,
            skipped ? latestWithSamples : Access.OWN_SAMPLES),
        !opens,
        leadsAlone);
  }

  private void emit(
      CodedFrame frame, int place, Access access, boolean forward, boolean leadsAlone) {
    int start = pictureCount;
    for (CodedFrame.Part part : frame.pictures()) {
      boolean second = pictureCount > start;
      List<Location> locations =
          second ? List.of() : frame.pictures().stream().map(CodedFrame.Part::location).toList();
      sink.picture(
          new Picture(
              pictureCount,
              start,
              part.kind().type,
              part.kind().label,
              part.structure(),
              frame.isAnchor(),
              frame.cadence(),
              frame.format(),
              part.location(),
              second
                  ? new Access(
                      false, access.entryPicture(), access.decodable(), access.prerequisite())
                  : access,
              Layering.NONE,
              buffer.run(part, pictureCount, place, second, forward),
              new AnchorState(frame.setup(), locations, leadsAlone, part.kind(), frame.own())));
      pictureCount++;
    }
  }
}
