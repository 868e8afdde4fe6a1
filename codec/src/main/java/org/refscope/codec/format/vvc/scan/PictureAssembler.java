package org.refscope.codec.format.vvc.scan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.refscope.codec.format.dpb.Needs;
import org.refscope.codec.format.dpb.NeedsTracker;
import org.refscope.codec.format.dpb.ShownPictures;
import org.refscope.codec.format.nal.PictureBytes;
import org.refscope.codec.format.vvc.syntax.NalType;
import org.refscope.codec.format.vvc.syntax.Pps;
import org.refscope.codec.model.Access;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BufferState;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureSink;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Rule;
import org.refscope.codec.model.SequenceInfo;
import org.refscope.codec.model.Structure;

/** Turns finished picture units into the index's pictures and frames. */
final class PictureAssembler {
  /** Some encoders send a new parameter set with every picture. */
  private static final int MAX_SHARED_TRAITS = 256;

  private final PictureSink sink;
  private final ShownPictures shown;
  private final Sequences sequences = new Sequences();
  private final BufferModel model = new BufferModel();
  private final Refreshes refreshes = new Refreshes();
  private final NeedsTracker needsTracker = new NeedsTracker();
  private final Complaints complaints = new Complaints();
  private final Map<Traits, Traits> sharedTraits = new HashMap<>();
  private final Map<Integer, Area> windowByStoredPicture = new HashMap<>();
  private int pictureCount;

  PictureAssembler(PictureSink sink) {
    this.sink = sink;
    shown = new ShownPictures(sink);
  }

  int nextNumber() {
    return pictureCount;
  }

  void add(PictureUnit unit, PictureBytes bytes) {
    int number = pictureCount++;
    Pps pps = unit.header.pps;
    if (number == 0) {
      sink.sequence(
          new SequenceInfo(
              pps.sps.profile.profileName(),
              pps.sps.profile.levelName(),
              pps.sps.framesPerSecond,
              pps.format));
    }
    Sequences.Place place = sequences.next(number, unit);
    Refreshes.Standing refresh = refreshes.next(number, unit, place);
    // Players leave a picture out that is cut short. It stays in the index, to be looked at.
    boolean decodable = place.started() && !place.skipped() && !(bytes.cutShort() && number > 0);
    boolean output = unit.header.output && !refresh.isIncomplete();
    NamedPictures named = model.namedBy(number, unit, place);
    MarkingStep step = model.decode(number, unit, place, named, decodable && output);
    Needs needs = needsTracker.next(factsOf(number, unit, place, named), step, Needs.NONE);
    List<Resampling> resamplings = resamplings(number, pps.scalingWindow, named, step.after());
    Traits traits = traitsOf(unit, place, bytes.lengthSize());
    Access access =
        new Access(
            decodable && (unit.isIrap() || unit.nalType() == NalType.GDR),
            Math.max(needs.entryPicture(), refresh.entryPicture()),
            decodable,
            traits.reference() && !place.skipped());
    Picture picture =
        new Picture(
            number,
            number,
            unit.type(),
            NalType.kind(unit.nalType()),
            Structure.FRAME,
            traits.reference(),
            unit.showing.cadence(),
            pps.format,
            bytes.location(),
            access,
            traits.layering(),
            step,
            new VvcState(
                traits,
                List.copyOf(unit.adaptationSets.values()),
                named,
                needs,
                refresh,
                resamplings));
    sink.picture(picture);
    if (decodable) {
      BiConsumer<Rule, String> out =
          (rule, message) ->
              sink.problem(new Problem(number, bytes.location().offsetBytes(), rule, message));
      complaints.ofPlace(unit, place, out);
      if (!refresh.isIncomplete()) {
        complaints.ofSets(unit, out);
      }
      complaints.ofReferences(named, step.after(), resamplings, out);
    }
    shown.add(picture, place.start(), output);
    if (refresh.isIncomplete()) {
      shown.noteIncomplete(picture);
    }
  }

  void finish() {
    shown.finish();
  }

  private static NeedsTracker.Facts factsOf(
      int number, PictureUnit unit, Sequences.Place place, NamedPictures named) {
    return new NeedsTracker.Facts(
        number,
        place.poc(),
        unit.sps().pocLsbBits,
        NeedsTracker.Role.of(unit.isIrap(), unit.nalType() == NalType.RASL),
        place.start(),
        unit.anchorsOrderCount(),
        named.all().stream().anyMatch(member -> member.marking() == Marking.LONG_TERM),
        named.active().map(NamedPictures.Member::picture).toList());
  }

  private List<Resampling> resamplings(
      int number, Area window, NamedPictures named, BufferState after) {
    windowByStoredPicture.put(number, window);
    windowByStoredPicture
        .keySet()
        .removeIf(stored -> after.entries().stream().noneMatch(held -> held.picture() == stored));
    return named
        .active()
        .map(
            member ->
                new Resampling(
                    member.picture(),
                    windowByStoredPicture.getOrDefault(member.picture(), window),
                    window))
        .filter(Resampling::changesSize)
        .toList();
  }

  private Traits traitsOf(PictureUnit unit, Sequences.Place place, int lengthSize) {
    if (sharedTraits.size() == MAX_SHARED_TRAITS) {
      sharedTraits.clear();
    }

    Traits traits =
        new Traits(
            unit.header.pps,
            lengthSize,
            unit.nal(),
            unit.nalTypes(),
            place.start(),
            place.skipped(),
            !unit.header.nonReference,
            unit.header.output,
            unit.first.noOutputOfPriorPics,
            unit.showing.field(),
            unit.layering());
    return sharedTraits.computeIfAbsent(traits, same -> same);
  }
}
