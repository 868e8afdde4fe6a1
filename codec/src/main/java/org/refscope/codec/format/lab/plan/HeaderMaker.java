package org.refscope.codec.format.lab.plan;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.refscope.codec.format.lab.file.Kind;
import org.refscope.codec.format.lab.file.ListSyntax;
import org.refscope.codec.format.lab.file.MarkingCommand;
import org.refscope.codec.format.lab.file.PictureHeader;
import org.refscope.codec.format.lab.file.Purpose;
import org.refscope.codec.format.lab.file.SequenceHeader;
import org.refscope.codec.format.lab.ideas.KeyPictures;
import org.refscope.codec.format.lab.reference.LabBuffer;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.Cadence;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.MarkingEvent;
import org.refscope.codec.model.MarkingStep;

/** Turns planned pictures into headers, running the decoder's own buffer as it goes. */
public final class HeaderMaker {
  /** The base layer of two is this much coarser: its step is twice as large. */
  private static final int BASE_LAYER_QP_CHANGE = 6;

  /** The more pictures inherit from one, the finer it is coded. */
  private static final int INTRA_QP_CHANGE = -4;

  private static final int RETURN_QP_CHANGE = -1;
  private static final int[] QP_CHANGE_BY_LEVEL = {0, 3, 5, 6};

  /**
   * A picture that is ready to be coded.
   *
   * @param picture its place in decode order
   * @param header its header
   * @param step what it does to the buffer
   * @param repeated the picture that it repeats, or -1
   * @param searched how many places at the front of each list are worth a motion search
   * @param enhancementQp the quantiser of its enhancement layer, if the stream has one
   */
  public record Headed(
      int picture,
      PictureHeader header,
      MarkingStep step,
      int repeated,
      int searched,
      int enhancementQp) {}

  private final Switches switches;
  private final LabBuffer buffer;
  private final KeyPictures keys;
  private final NavigableSet<Integer> keyDisplays = new TreeSet<>(List.of(-1));

  /** By picture: the display numbers that most of its vectors will point to. */
  private final Map<Integer, List<Integer>> mainReferences = new HashMap<>();

  private int count;

  public HeaderMaker(SequenceHeader sequence, Switches switches) {
    this.switches = switches;
    buffer = new LabBuffer(sequence);
    keys = new KeyPictures(sequence.tools());
  }

  /** Throws {@link Refusal} if the picture cannot be coded as planned. */
  public Headed next(Planned planned, Cadence cadence) {
    boolean instant =
        planned.kind() == Kind.REFRESH && (count == 0 || switches.is(Switch.REFRESH, "instant"));
    PictureHeader.Place place =
        buffer.placeFor(
            planned.kind(),
            planned.reference(),
            instant,
            planned.display(),
            planned.level(),
            Objects.requireNonNullElse(planned.hints().from(), switches.keyReference()));
    if (planned.hints().from() != null && place.from() == null) {
      throw new Refusal(
          planned.name()
              + " cannot say from=: only a predicted key picture can, which is a P or B reference of the lowest level, with --layers 2");
    }
    LabBuffer.Begun begun = buffer.begin(count++, place);
    int precedingKey = requireNonNull(keyDisplays.lower(planned.display()));
    Predicate<BufferEntry> mayUse = entry -> keys.mayUse(place, entry, precedingKey);
    if (keys.isKey(place)) {
      keyDisplays.add(planned.display());
    }
    ListChoice choice =
        chooseLists(planned, begun, begun.lists().defaultOrder(0).stream().filter(mayUse).toList());
    int qp = qpOf(planned);
    PictureHeader header =
        new PictureHeader(
            place,
            cadence,
            planned.hints().purpose(),
            limitQp(qp + (switches.number(Switch.LAYERS) - 1) * BASE_LAYER_QP_CHANGE),
            IntStream.range(0, choice.lists().size())
                .mapToObj(list -> begun.lists().describe(list, choice.lists().get(list)))
                .toList(),
            commandsOf(planned, begun));
    int repeated = repeatedBy(planned, begun, mayUse);
    LabBuffer.Finished finished = buffer.finish(begun, header, true);
    check(planned, begun, finished);
    boolean acrossChange =
        planned.hints().purpose() == Purpose.RETURN
            || planned.hints().purpose() == Purpose.PARTIAL_CHANGE;
    mainReferences.put(
        begun.picture(),
        finished.step().firstLists().list0().pocs().stream()
            .limit(acrossChange ? ListSyntax.MAX_SIZE : 1)
            .toList());
    mainReferences
        .keySet()
        .retainAll(finished.step().after().entries().stream().map(BufferEntry::picture).toList());
    return new Headed(begun.picture(), header, finished.step(), repeated, choice.searched(), qp);
  }

  int waitingCount() {
    return buffer.waitingCount();
  }

  private ListChoice chooseLists(Planned planned, LabBuffer.Begun begun, List<BufferEntry> usable) {
    if (planned.kind().lists() == 0) {
      return new ListChoice(List.of(), 0);
    }
    if (usable.isEmpty()) {
      throw new Refusal(
          planned.name()
              + " has nothing to be predicted from: the buffer holds "
              + (begun.before().referenceCount() == 0
                  ? "no reference"
                  : "only pictures that its temporal level or the key picture rule forbids it"));
    }
    if (switches.isWritten()) {
      return ListChoice.ofAll(planned, begun.lists(), usable);
    }
    return planned.kind() == Kind.P
        ? ListChoice.forP(planned, usable)
        : ListChoice.forB(
            planned, usable, picture -> mainReferences.getOrDefault(picture, List.of()));
  }

  private int qpOf(Planned planned) {
    int change = QP_CHANGE_BY_LEVEL[Math.min(planned.level(), QP_CHANGE_BY_LEVEL.length - 1)];
    if (planned.kind() == Kind.REFRESH || planned.kind() == Kind.I) {
      change = INTRA_QP_CHANGE;
    } else if (planned.hints().purpose() == Purpose.RETURN) {
      change = RETURN_QP_CHANGE;
    }
    return limitQp(switches.number(Switch.QP) + change + planned.hints().qpChange());
  }

  private static int limitQp(int qp) {
    return Math.max(0, Math.min(PictureHeader.MAX_QP, qp));
  }

  private static int repeatedBy(
      Planned planned, LabBuffer.Begun begun, Predicate<BufferEntry> mayUse) {
    BufferEntry repeated = begun.repeated();
    if (!planned.kind().hasSamples() && (repeated == null || !mayUse.test(repeated))) {
      throw new Refusal(
          planned.name()
              + " has nothing to repeat: the buffer holds no usable reference displayed "
              + (planned.kind() == Kind.B_SKIPPED_AFTER ? "after" : "before")
              + " it");
    }
    return repeated == null ? -1 : repeated.picture();
  }

  private static List<MarkingCommand> commandsOf(Planned planned, LabBuffer.Begun begun) {
    if (!planned.reference() && !planned.orders().isEmpty()) {
      throw new Refusal(planned.name() + " is no reference, so it cannot have marking commands");
    }
    if (planned.orders().size() > 2 * SequenceHeader.MAX_REFERENCES) {
      throw new Refusal(
          planned.name()
              + " has more than "
              + 2 * SequenceHeader.MAX_REFERENCES
              + " marking commands");
    }
    return planned.orders().stream().map(order -> commandOf(planned, order, begun)).toList();
  }

  private static MarkingCommand commandOf(
      Planned planned, Planned.Order order, LabBuffer.Begun begun) {
    MarkingCommand.Operation operation = order.operation();
    if (order.index() > SequenceHeader.MAX_REFERENCES) {
      throw new Refusal(
          planned.name()
              + ": there are only the long-term indices 0 to "
              + (SequenceHeader.MAX_REFERENCES - 1));
    }
    boolean drops = operation == MarkingCommand.Operation.DROP_SHORT_TERM;
    if (!drops && operation != MarkingCommand.Operation.MAKE_LONG_TERM) {
      return new MarkingCommand(operation, 0, order.index());
    }
    BufferEntry named =
        begun.before().entries().stream()
            .filter(entry -> entry.isReference() && entry.poc() == order.display())
            .filter(entry -> drops || entry.has(Marking.SHORT_TERM))
            .reduce((base, full) -> full)
            .orElseThrow(
                () ->
                    new Refusal(
                        planned.name()
                            + " names frame "
                            + order.display()
                            + ", but the buffer then holds the short-term frames "
                            + begun.before().pocs(Marking.SHORT_TERM)
                            + " and the long-term frames "
                            + begun.before().pocs(Marking.LONG_TERM)));
    return named.has(Marking.LONG_TERM)
        ? new MarkingCommand(MarkingCommand.Operation.DROP_LONG_TERM, 0, named.longTermIndex())
        : new MarkingCommand(operation, begun.number() - named.number(), order.index());
  }

  private void check(Planned planned, LabBuffer.Begun begun, LabBuffer.Finished finished) {
    if (!finished.faults().isEmpty()) {
      throw new Refusal(planned.name() + ": " + finished.faults().get(0).words());
    }
    int refreshAt = buffer.refresh().refreshAt();
    if (begun.leading()
        && finished.step().events().stream()
            .anyMatch(
                event ->
                    event.change() == MarkingEvent.Change.DROPPED
                        && event.entry() != null
                        && event.entry().poc() == refreshAt)) {
      throw new Refusal(
          planned.name()
              + " pushes R"
              + refreshAt
              + " out of the buffer before its refresh has happened; give the buffer more room (--references)");
    }
  }
}
