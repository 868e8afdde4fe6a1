package org.refscope.codec.format.slots;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Access;
import org.refscope.codec.model.Cadence;
import org.refscope.codec.model.CodecState;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Location;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureSink;
import org.refscope.codec.model.PictureType;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Rule;
import org.refscope.codec.model.SequenceInfo;
import org.refscope.codec.model.SlotEvent;
import org.refscope.codec.model.SlotStep;
import org.refscope.codec.model.Slots;
import org.refscope.codec.model.Structure;

/**
 * Follows the slots through a stream, and hands each frame header to the index as a picture. The
 * headers of one temporal unit are held back until it ends, since only its last shown frame is
 * output.
 */
public final class SlotModel {
  private static final int MAX_SHARED_BINDINGS = 4096;

  private record Finished(
      SlotPicture picture, Location location, Function<int[], CodecState> state) {}

  private final SlotRules rules;
  private final PictureSink sink;
  private final Function<FrameFormat, SequenceInfo> describer;
  private final List<Finished> unit = new ArrayList<>();

  /** Encoders repeat a few patterns, so sharing equal lists keeps the index small. */
  private final Map<List<SlotStep.Binding>, List<SlotStep.Binding>> sharedBindings =
      new HashMap<>();

  private Occupant[] occupants;
  private Slots slots;
  private int[] entryPictures = new int[256];
  private int count;
  private @Nullable FrameFormat latestFormat;
  private boolean afterFault;
  private boolean described;
  private boolean shownKeyFrame;
  private boolean hiddenKeyFrame;

  /** {@code describer} is asked once, with the format of the first frame that is shown. */
  public SlotModel(
      SlotRules rules, PictureSink sink, Function<FrameFormat, SequenceInfo> describer) {
    this.rules = rules;
    this.sink = sink;
    this.describer = describer;
    occupants = new Occupant[rules.slotNames().size()];
    Arrays.fill(occupants, Occupant.NEVER_FILLED);
    slots =
        new Slots(rules.slotNames(), Collections.nCopies(occupants.length, Slots.Content.EMPTY));
  }

  /** Starts the next picture, whose header lies at that place in the file. */
  public SlotPicture begin(long offsetBytes) {
    return new SlotPicture(count, offsetBytes, slots, occupants.clone());
  }

  /** Ends a picture. {@code state} makes its codec's state from the pictures that it needs. */
  public void end(SlotPicture picture, Location location, Function<int[], CodecState> state) {
    picture.close(rules);
    if (!picture.isSkipped()) {
      occupants = picture.occupants;
      slots = picture.after;
    }
    if (count == entryPictures.length) {
      entryPictures = Arrays.copyOf(entryPictures, 2 * count);
    }
    int entry = count;
    for (int needed : picture.needs) {
      entry = Math.min(entry, entryPictures[needed]);
    }
    entryPictures[count++] = entry;
    unit.add(new Finished(picture, location, state));
  }

  /** Damage that lies between pictures. */
  public void report(long offsetBytes, Rule rule, String message) {
    sink.problem(new Problem(count, offsetBytes, rule, message));
  }

  /** Ends a packet, and the temporal unit in it. */
  public void endUnit(Packet packet) {
    if (unit.isEmpty() && packet.header().corrupt()) {
      sink.problem(Problem.inContainer(count, packet));
    }
    endUnit(packet.data().length);
  }

  /** Hands over the temporal unit. Its last picture takes in the bytes up to {@code endByte}. */
  public void endUnit(int endByte) {
    SlotPicture output = null;
    for (Finished finished : unit) {
      output = finished.picture.shown && !finished.picture.isSkipped() ? finished.picture : output;
    }
    for (int i = 0; i < unit.size(); i++) {
      Finished finished = unit.get(i);
      Location location =
          i == unit.size() - 1 ? finished.location.endingAt(endByte) : finished.location;
      addShowingEvent(finished.picture, finished.picture.equals(output));
      sink.picture(pictureOf(finished.picture, location, finished.state));
      reportProblemsOf(finished.picture);
    }
    unit.clear();
    if (output != null) {
      if (!described) {
        described = true;
        sink.sequence(describer.apply(requireNonNull(output.format)));
      }
      sink.show(output.number);
    }
  }

  private void addShowingEvent(SlotPicture picture, boolean isOutput) {
    if (picture.isSkipped()) {
      return;
    }
    if (picture.shown && !isOutput) {
      picture.events.removeIf(event -> event.change() == SlotEvent.Change.SHOWN);
      picture.addEvent(SlotEvent.Change.NOT_SHOWN, picture.number, 0, rules.belowTopLayer(), 0);
    } else if (picture.kind != FrameKind.SHOW_EXISTING) {
      picture.addEvent(
          isOutput ? SlotEvent.Change.SHOWN : SlotEvent.Change.NOT_SHOWN,
          picture.number,
          0,
          isOutput ? rules.shownAtOnce() : rules.hidden(),
          0);
    }
  }

  /**
   * Of a run of pictures that lack the same thing, only the first is marked. Those that lead a
   * forward key frame at the start lack their references by design (AV1 7.6.3).
   */
  private void reportProblemsOf(SlotPicture picture) {
    Rule rule = picture.problems.isEmpty() ? null : picture.problems.get(0).rule();
    boolean lacks = rule == Rule.MISSING_REFERENCE || rule == Rule.MISSING_PARAMETER_SET;
    boolean leads = hiddenKeyFrame && !shownKeyFrame;
    if (!lacks || (!afterFault && !leads)) {
      picture.problems.forEach(sink::problem);
    }
    afterFault = rule != null;
    boolean key = picture.shownKind == FrameKind.KEY && !picture.isSkipped();
    shownKeyFrame |= key && picture.shown;
    hiddenKeyFrame |= key && !picture.shown;
  }

  private Picture pictureOf(
      SlotPicture draft, Location location, Function<int[], CodecState> state) {
    boolean usable = !draft.isSkipped();
    PictureType type =
        draft.shownKind == null ? null : draft.shownKind.isIntra() ? PictureType.I : PictureType.P;
    latestFormat = draft.format == null ? latestFormat : draft.format.orEqual(latestFormat);
    return new Picture(
        draft.number,
        draft.number,
        type,
        draft.kind == null ? "unknown" : draft.kind.name(),
        Structure.FRAME,
        draft.stored,
        Cadence.PROGRESSIVE,
        draft.format == null ? null : latestFormat,
        location,
        new Access(
            usable && draft.kind == FrameKind.KEY,
            entryPictures[draft.number],
            usable,
            usable && (draft.stored || !draft.after.equals(draft.found))),
        draft.layering,
        new SlotStep(
            draft.shown,
            draft.showsPicture,
            draft.orderHint,
            draft.before,
            draft.after,
            shared(draft.bindings),
            draft.inherited,
            draft.events),
        state.apply(draft.needs.stream().mapToInt(Integer::intValue).toArray()));
  }

  private List<SlotStep.Binding> shared(List<SlotStep.Binding> bindings) {
    if (sharedBindings.size() == MAX_SHARED_BINDINGS) {
      sharedBindings.clear();
    }
    List<SlotStep.Binding> copy = List.copyOf(bindings);
    return Objects.requireNonNullElse(sharedBindings.putIfAbsent(copy, copy), copy);
  }
}
