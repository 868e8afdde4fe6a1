package org.refscope.codec.format.h264.make;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.refscope.codec.format.h264.syntax.MarkingCommand;
import org.refscope.codec.format.spi.Inexpressible;
import org.refscope.codec.format.spi.Script;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.Structure;

/**
 * Turns a script's marking into MMCOs. H.264 restricts how commands may be combined (7.4.3.3), so
 * each picture gets those that have the same effect, in the order 5, 1 and 2, 4, 3, 6.
 */
final class MarkingPlan {
  private static final int MAX_FRAME_BUFFERS = 16;

  /** An order count for each field. */
  private static final int POC_STEP = 2;

  private static final MarkingCommand CLEAR = new MarkingCommand(MarkingCommand.DROP_ALL, 0, 0);

  private final Script script;
  private final List<Marked> pictures = new ArrayList<>();
  private int frameBuffers;

  private List<BufferEntry> held = List.of();
  private int nextFrameNum;

  /**
   * The display number of the last IDR picture. Order counts run on past an MMCO 5: FFmpeg leaves
   * that picture its old count, and would put it in the wrong place in the lists of B pictures.
   */
  private int origin;

  /** How many long-term indices every decoder allows, even one that joined at the last start. */
  private int indexCount;

  /**
   * A decoder that joins at a recovery point may invent frames for the frame_num values before it,
   * as FFmpeg does. This says whether it can still hold one that no command will drop.
   */
  private boolean standInsLinger;

  MarkingPlan(Script script) {
    this.script = script;
    frameBuffers = script.references();
    script.steps().forEach(this::add);
  }

  Marked picture(int number) {
    return pictures.get(number);
  }

  /** max_dec_frame_buffering. */
  int frameBuffers() {
    return frameBuffers;
  }

  private void add(Script.Step step) {
    boolean idr = isIdr(step);
    checkIndices(step, idr);
    if (step.start() != Script.Start.NONE) {
      indexCount = idr ? step.ownIndex() + 1 : 0;
    }
    if (idr) {
      held = List.of();
      nextFrameNum = 0;
      origin = step.display();
      standInsLinger = false;
    } else if (step.start() != Script.Start.NONE) {
      standInsLinger |= !holdsLatestFrames();
    }
    int frameNum = nextFrameNum;
    int poc = POC_STEP * (step.display() - origin);
    List<BufferEntry> before = held;
    // What a refresh lets go stays until the first reference picture after it can drop it.
    boolean holdsStale = held.size() > step.before().size();
    boolean spellsOutLists = holdsStale || standInsLinger;
    boolean slides = step.commands().isEmpty() && !holdsStale;
    List<MarkingCommand> commands =
        idr || !step.reference() || slides ? List.of() : commandsOf(step, frameNum);
    if (step.reference()) {
      // MMCO 5 takes a picture's own order count to 0.
      store(step, commands.contains(CLEAR) ? 0 : poc);
    }
    countFrameBuffers(step);
    pictures.add(new Marked(step, idr, frameNum, poc, before, commands, spellsOutLists));
  }

  /** Whether the short-term references are just those that a decoder would invent frames for. */
  private boolean holdsLatestFrames() {
    int count = Math.min(script.references(), nextFrameNum);
    return held.stream()
            .filter(
                entry -> entry.has(Marking.SHORT_TERM) && entry.number() >= nextFrameNum - count)
            .count()
        == count;
  }

  /** An IDR picture has no MMCOs, so a later start that needs some becomes a recovery point. */
  private boolean isIdr(Script.Step step) {
    return pictures.isEmpty()
        || (step.start() == Script.Start.CLOSED_GOP
            && step.commands().stream()
                .allMatch(
                    command ->
                        command.operation() == Script.Operation.STORE_LONG_TERM
                            && command.index() == 0));
  }

  private void checkIndices(Script.Step step, boolean idr) {
    if (idr && step.ownIndex() > 0) {
      throw new Inexpressible(
          pictures.size(),
          "it is the first picture, so it is an IDR picture, which can take only the long-term index 0");
    }
    int highest = highestIndexAfter(step);
    if (highest >= script.references()) {
      throw new Inexpressible(
          pictures.size(),
          "it uses the long-term index "
              + highest
              + ", but an index must be below the number of references, which is "
              + script.references());
    }
  }

  private List<MarkingCommand> commandsOf(Script.Step step, int frameNum) {
    List<MarkingCommand> commands = new ArrayList<>();
    // MMCO 5 also outputs all earlier pictures, so it suits only a picture that is shown in turn.
    boolean inTurn = step.waiting().isEmpty() && step.display() == pictures.size();
    if (inTurn && named(step, Script.Operation.CLEAR).findAny().isPresent()) {
      commands.add(CLEAR);
      held = List.of();
      indexCount = 0;
      nextFrameNum = 0;
      standInsLinger = false;
    }
    List<MarkingCommand> assignments = assignmentsOf(step, frameNum);
    OptionalInt limit = limitOf(step, assignments);
    for (BufferEntry entry : held) {
      if (step.after(entry.picture()).isPresent()) {
        continue;
      }
      if (!entry.has(Marking.LONG_TERM)) {
        commands.add(
            new MarkingCommand(MarkingCommand.DROP_SHORT_TERM, frameNum - entry.number() - 1, 0));
      } else if (needsOwnCommand(step, entry, limit, assignments)) {
        commands.add(new MarkingCommand(MarkingCommand.DROP_LONG_TERM, entry.longTermIndex(), 0));
      }
    }
    if (limit.isPresent()) {
      indexCount = limit.getAsInt();
      commands.add(new MarkingCommand(MarkingCommand.LIMIT_LONG_TERM, 0, indexCount));
    }
    commands.addAll(assignments);
    return commands;
  }

  /** The commands that give a long-term index to a picture. */
  private List<MarkingCommand> assignmentsOf(Script.Step step, int frameNum) {
    List<MarkingCommand> commands = new ArrayList<>();
    for (BufferEntry entry : held) {
      step.after(entry.picture())
          .filter(stored -> stored.isLongTerm() && !entry.has(Marking.LONG_TERM))
          .map(
              stored ->
                  new MarkingCommand(
                      MarkingCommand.MAKE_LONG_TERM,
                      frameNum - entry.number() - 1,
                      stored.longTermIndex()))
          .ifPresent(commands::add);
    }
    if (step.ownIndex() != Script.Stored.SHORT_TERM) {
      commands.add(new MarkingCommand(MarkingCommand.STORE_LONG_TERM, 0, step.ownIndex()));
    }
    return commands;
  }

  /** A script allows all indices until it says otherwise, and H.264 none. */
  private OptionalInt limitOf(Script.Step step, List<MarkingCommand> assignments) {
    OptionalInt written =
        named(step, Script.Operation.LIMIT)
            .mapToInt(command -> Math.min(command.index(), script.references()))
            .reduce((earlier, later) -> later);
    return written.isEmpty()
            && assignments.stream().anyMatch(command -> command.index() >= indexCount)
        ? OptionalInt.of(highestIndexAfter(step) + 1)
        : written;
  }

  /**
   * Where a limit or a new holder of its index drops a long-term picture, the decoder must see it.
   */
  private static boolean needsOwnCommand(
      Script.Step step, BufferEntry entry, OptionalInt limit, List<MarkingCommand> assignments) {
    int index = entry.longTermIndex();
    boolean dropsAnyway =
        index >= limit.orElse(Integer.MAX_VALUE)
            || assignments.stream().anyMatch(command -> command.index() == index);
    return !dropsAnyway
        || named(step, Script.Operation.DROP)
            .anyMatch(command -> command.display() == entry.picture());
  }

  private void store(Script.Step step, int poc) {
    BufferEntry own =
        BufferEntry.of(
            BufferEntry.Role.PICTURE, Structure.FRAME, step.display(), poc, poc, nextFrameNum++);
    held =
        Stream.concat(held.stream(), Stream.of(own))
            .flatMap(
                entry -> step.after(entry.picture()).map(stored -> marked(entry, stored)).stream())
            .toList();
  }

  /** A picture that is no reference and is due at once takes no frame buffer (C.4.5.2). */
  private void countFrameBuffers(Script.Step step) {
    Set<Integer> stored = new HashSet<>(step.waiting());
    held.forEach(entry -> stored.add(entry.picture()));
    int shownBefore = pictures.size() - step.waiting().size();
    if (step.display() > shownBefore) {
      stored.add(step.display());
    }
    frameBuffers = Math.max(frameBuffers, stored.size());
    if (frameBuffers > MAX_FRAME_BUFFERS) {
      throw new Inexpressible(
          pictures.size(),
          "after it, the references and the pictures that wait to be shown need "
              + frameBuffers
              + " frame buffers, and the most is "
              + MAX_FRAME_BUFFERS);
    }
  }

  private static BufferEntry marked(BufferEntry entry, Script.Stored stored) {
    return stored.isLongTerm()
        ? entry.marked(Structure.FRAME, Marking.LONG_TERM).withLongTermIndex(stored.longTermIndex())
        : entry.marked(Structure.FRAME, Marking.SHORT_TERM);
  }

  private static int highestIndexAfter(Script.Step step) {
    return step.after().stream()
        .mapToInt(Script.Stored::longTermIndex)
        .max()
        .orElse(Script.Stored.SHORT_TERM);
  }

  private static Stream<Script.Command> named(Script.Step step, Script.Operation operation) {
    return step.commands().stream().filter(command -> command.operation() == operation);
  }
}
