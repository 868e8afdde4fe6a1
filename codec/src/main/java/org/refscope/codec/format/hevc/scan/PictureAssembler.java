package org.refscope.codec.format.hevc.scan;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.refscope.codec.format.dpb.Needs;
import org.refscope.codec.format.dpb.NeedsTracker;
import org.refscope.codec.format.dpb.SequenceStart;
import org.refscope.codec.format.dpb.ShownPictures;
import org.refscope.codec.format.hevc.reference.BufferModel;
import org.refscope.codec.format.hevc.reference.CurrentPicture;
import org.refscope.codec.format.hevc.reference.ReferenceSets;
import org.refscope.codec.format.hevc.syntax.DeclaredReferences;
import org.refscope.codec.format.hevc.syntax.NalHeader;
import org.refscope.codec.format.hevc.syntax.NalType;
import org.refscope.codec.format.hevc.syntax.Pps;
import org.refscope.codec.format.hevc.syntax.Sps;
import org.refscope.codec.format.nal.PictureBytes;
import org.refscope.codec.model.Access;
import org.refscope.codec.model.Location;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureSink;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Rule;
import org.refscope.codec.model.SequenceInfo;
import org.refscope.codec.model.Structure;

/** Turns finished access units into the index's pictures and frames. */
final class PictureAssembler {
  /** Some encoders send a new parameter set with every picture. */
  private static final int MAX_SHARED_TRAITS = 256;

  private final PictureSink sink;
  private final Sequences sequences = new Sequences();
  private final BufferModel model = new BufferModel();
  private final NeedsTracker needsTracker = new NeedsTracker();
  private final ShownPictures shown;
  private final Map<Traits, Traits> sharedTraits = new HashMap<>();

  /** The order counts of the missing references that have been reported in this sequence. */
  private final Set<Integer> missed = new HashSet<>();

  private boolean inRunOfRepeats;
  private boolean needsOwnDecoder;
  private int pictureCount;

  PictureAssembler(PictureSink sink) {
    this.sink = sink;
    shown = new ShownPictures(sink);
  }

  int nextNumber() {
    return pictureCount;
  }

  void add(AccessUnit unit, PictureBytes bytes) {
    Location location = bytes.location();
    if (pictureCount == 0) {
      sink.sequence(describe(unit.first.slice.pps));
    }
    // Players leave such a picture out. It stays in the index, where its rest can be looked at.
    boolean leftOut = bytes.cutShort() && sequences.hasStarted();
    CurrentPicture current = sequences.next(pictureCount++, unit);
    boolean skipped = sequences.skips(current);
    boolean decodable = sequences.hasStarted() && !skipped && !leftOut;
    if (unit.followsEndOfSequence) {
      model.endSequence();
    }
    ReferenceSets sets = model.setsOf(current);
    MarkingStep step =
        skipped
            ? model.skip(current, sets)
            : model.decode(current, sets, decodable && unit.first.slice.output);
    Needs needs = needsTracker.next(factsOf(current, sets), step, unit.collocatedPicture(sets));
    needsOwnDecoder |= unit.slices().stream().anyMatch(FfmpegLimits::exclude);
    Traits traits =
        share(
            new Traits(
                unit.parameterSets(),
                bytes.lengthSize(),
                unit.first.nal,
                current.start(),
                skipped,
                unit.first.slice.output,
                unit.first.noOutputOfPriorPics,
                unit.field(),
                unit.layering(),
                needsOwnDecoder));
    boolean randomAccess =
        NalType.isIrap(unit.first.nal.type()) || current.start() == SequenceStart.FIRST;
    Access access =
        new Access(
            randomAccess && decodable,
            needs.entryPicture(),
            decodable,
            unit.isReference() && !skipped);
    Picture picture =
        new Picture(
            current.number(),
            current.number(),
            unit.type(),
            NalType.kind(unit.first.nal.type()),
            Structure.FRAME,
            unit.isReference(),
            unit.cadence(),
            unit.first.slice.pps.sps.format,
            location,
            access,
            traits.layering(),
            step,
            new HevcState(traits, sets, needs, unit.modifiesLists(), unit.delivery(bytes)));
    sink.picture(picture);
    if (decodable && !sequences.lacksHistory()) {
      complain(
          current,
          sets,
          (rule, message) ->
              sink.problem(new Problem(picture.number(), location.offsetBytes(), rule, message)));
    }
    shown.add(picture, current.start(), traits.output());
  }

  void finish() {
    shown.finish();
  }

  private static NeedsTracker.Facts factsOf(CurrentPicture picture, ReferenceSets sets) {
    NalHeader nal = picture.first().nal;
    return new NeedsTracker.Facts(
        picture.number(),
        picture.poc(),
        picture.sps().pocLsbBits,
        NeedsTracker.Role.of(NalType.isIrap(nal.type()), NalType.isRasl(nal.type())),
        picture.start(),
        nal.anchorsOrderCount(),
        !picture.first().slice.references.longTerm().isEmpty(),
        sets.used().mapToObj(sets::picture).toList());
  }

  private void complain(
      CurrentPicture picture, ReferenceSets sets, BiConsumer<Rule, String> complaints) {
    boolean irap = NalType.isIrap(picture.first().nal.type());
    if (irap || picture.start() != SequenceStart.NONE) {
      missed.clear();
    }
    sequences
        .repeat()
        .filter(fact -> !inRunOfRepeats)
        .ifPresent(fact -> complaints.accept(Rule.REPEATED_PICTURE, fact));
    inRunOfRepeats = sequences.repeat().isPresent();
    if (picture.start() == SequenceStart.AFTER_LOST_IDR) {
      missed.add(0);
      complaints.accept(
          Rule.MISSING_REFERENCE,
          "the order count starts again, and the only reference is POC 0, which never came: most likely one IDR picture is lost");
    } else if (picture.start() == SequenceStart.SPLICE) {
      complaints.accept(
          Rule.BROKEN_SEQUENCE,
          "the order count runs backward or the format changes, with no IDR, BLA or end of sequence: a splice, or a lost picture");
    } else if (picture.start() == SequenceStart.AFTER_END && !irap) {
      complaints.accept(
          Rule.BROKEN_SEQUENCE, "an end of sequence is not followed by a random access picture");
    }
    sets.used()
        .filter(member -> !irap && sets.picture(member) == ReferenceSets.MISSING)
        .filter(member -> missed.add(sets.poc(member)))
        .forEach(
            member ->
                complaints.accept(
                    Rule.MISSING_REFERENCE,
                    "a reference is missing: its sets name "
                        + sets.marking(member).label()
                        + " POC "
                        + sets.poc(member)
                        + ", which the buffer does not hold"));
    DeclaredReferences declared = picture.first().slice.references;
    int named = declared.shortTerm().size() + declared.longTerm().size();
    if (named >= picture.sps().limits.capacity()) {
      complaints.accept(
          Rule.TOO_MANY_REFERENCES,
          "its sets name "
              + named
              + " references, but beside it the declared buffer holds "
              + (picture.sps().limits.capacity() - 1));
    }
  }

  private Traits share(Traits traits) {
    if (sharedTraits.size() == MAX_SHARED_TRAITS) {
      sharedTraits.clear();
    }
    return sharedTraits.computeIfAbsent(traits, same -> same);
  }

  private static SequenceInfo describe(Pps pps) {
    Sps sps = pps.sps;
    double rate =
        sps.vui.framesPerSecond() > 0 || pps.vps == null
            ? sps.vui.framesPerSecond()
            : pps.vps.framesPerSecond();
    return new SequenceInfo(sps.profile.profileName(), sps.profile.levelName(), rate, sps.format);
  }
}
