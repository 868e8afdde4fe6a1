package org.refscope.codec.format.lab.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.refscope.codec.format.lab.file.Kind;
import org.refscope.codec.format.lab.file.SequenceHeader;
import org.refscope.codec.format.spi.Inexpressible;
import org.refscope.codec.format.spi.Script;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.BufferState;
import org.refscope.codec.model.Cadence;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.PictureType;

/** What a written structure does to the lab's buffer, as a script that other codecs can follow. */
public final class StructureScript {
  /** The buffer's behaviour does not depend on the frames. */
  private static final SequenceHeader.Video ANY_VIDEO =
      new SequenceHeader.Video(16, 16, 0, Appearance.UNSPECIFIED, 0);

  private final List<Planned> structure;
  private final Script script;

  /** Throws {@link Refusal} if the structure is impossible. */
  public StructureScript(Switches switches) {
    structure = switches.structure();
    SequenceHeader sequence = switches.sequenceFor(ANY_VIDEO);
    HeaderMaker headers = new HeaderMaker(sequence, switches);
    List<Script.Step> steps = new ArrayList<>();
    for (Planned picture : structure) {
      HeaderMaker.Headed headed = headers.next(picture, Cadence.PROGRESSIVE);
      BufferState before = headed.step().before();
      steps.add(
          new Script.Step(
              picture.display(),
              picture.reference(),
              startAt(headed.picture()),
              listsOf(picture.kind(), headed),
              picture.orders().stream().map(StructureScript::commandOf).toList(),
              referencesIn(before),
              referencesIn(headed.step().after()),
              before.entries().stream()
                  .filter(BufferEntry::waiting)
                  .map(BufferEntry::poc)
                  .collect(Collectors.toUnmodifiableSet())));
    }
    script = new Script(sequence.references(), List.copyOf(steps));
  }

  public Script script() {
    return script;
  }

  /** A codec's objection, with the picture named as the structure has it. */
  public Refusal refusalOf(Inexpressible objection, String codec) {
    return new Refusal(
        codec
            + " cannot express "
            + structure.get(objection.picture()).name()
            + ": "
            + objection.reason(),
        objection.picture());
  }

  /** Leading pictures come straight after their refresh picture, or the structure is refused. */
  private Script.Start startAt(int place) {
    Planned picture = structure.get(place);
    if (picture.kind() != Kind.REFRESH) {
      return Script.Start.NONE;
    }
    boolean open =
        place + 1 < structure.size() && structure.get(place + 1).display() < picture.display();
    return open ? Script.Start.OPEN_GOP : Script.Start.CLOSED_GOP;
  }

  /** A skipped picture has no lists in the lab; here they hold the picture that it repeats. */
  private static List<List<Script.Stored>> listsOf(Kind kind, HeaderMaker.Headed headed) {
    if (!kind.hasSamples()) {
      List<Script.Stored> repeated =
          headed.step().before().entries().stream()
              .filter(entry -> entry.picture() == headed.repeated())
              .map(StructureScript::stored)
              .toList();
      return Collections.nCopies(kind.type() == PictureType.B ? 2 : 1, repeated);
    }
    return IntStream.range(0, kind.lists())
        .mapToObj(
            list ->
                headed.step().firstLists().list(list).present().stream()
                    .map(reference -> stored(reference.entry()))
                    .toList())
        .toList();
  }

  private static List<Script.Stored> referencesIn(BufferState buffer) {
    return buffer.entries().stream()
        .filter(BufferEntry::isReference)
        .map(StructureScript::stored)
        .toList();
  }

  private static Script.Stored stored(BufferEntry entry) {
    return new Script.Stored(
        entry.poc(),
        entry.has(Marking.LONG_TERM) ? entry.longTermIndex() : Script.Stored.SHORT_TERM);
  }

  private static Script.Command commandOf(Planned.Order order) {
    Script.Operation operation =
        switch (order.operation()) {
          case DROP_SHORT_TERM, DROP_LONG_TERM -> Script.Operation.DROP;
          case MAKE_LONG_TERM -> Script.Operation.PROMOTE;
          case LIMIT_INDICES -> Script.Operation.LIMIT;
          case DROP_ALL -> Script.Operation.CLEAR;
          case STORE_LONG_TERM -> Script.Operation.STORE_LONG_TERM;
          case END -> throw new IllegalArgumentException(order.toString());
        };
    return new Script.Command(operation, order.display(), order.index());
  }
}
