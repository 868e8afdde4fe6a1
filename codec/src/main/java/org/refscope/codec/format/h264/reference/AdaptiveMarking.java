package org.refscope.codec.format.h264.reference;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.dpb.PictureBuffers;
import org.refscope.codec.format.h264.syntax.MarkingCommand;
import org.refscope.codec.format.h264.syntax.SliceHeader;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.MarkingEvent;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.Rule;
import org.refscope.codec.model.Structure;

/** Carries out one picture's marking commands (8.2.5.4, G.8.2.4.3 and G.8.2.4.4). */
final class AdaptiveMarking {
  /** The current picture was given no long-term index. */
  static final int NO_INDEX = -1;

  private final PictureBuffers buffers;
  private final SliceHeader slice;
  private final int frameStart;
  private final BiConsumer<Rule, String> complaints;

  AdaptiveMarking(
      PictureBuffers buffers,
      SliceHeader slice,
      int frameStart,
      BiConsumer<Rule, String> complaints) {
    this.buffers = buffers;
    this.slice = slice;
    this.frameStart = frameStart;
    this.complaints = complaints;
  }

  /** Runs the slice's commands, and returns the index that MMCO 6 gave the current picture. */
  int run() {
    int ownIndex = NO_INDEX;
    for (MarkingCommand command : slice.marking.commands()) {
      switch (command.operation()) {
        case MarkingCommand.DROP_SHORT_TERM -> drop(command, false, H264Cause.MMCO_1);
        case MarkingCommand.DROP_LONG_TERM -> drop(command, false, H264Cause.MMCO_2);
        case MarkingCommand.MAKE_LONG_TERM -> makeLongTerm(command);
        case MarkingCommand.LIMIT_LONG_TERM -> limitLongTerm(command.index());
        case MarkingCommand.DROP_ALL -> buffers.dropAll(H264Cause.MMCO_5);
        default -> {
          ownIndex = command.index();
          freeIndex(ownIndex, frameStart, H264Cause.MMCO_6_REPLACED);
        }
      }
    }
    return ownIndex;
  }

  // G.8.2.4.3
  void runForBase(List<MarkingCommand> commands) {
    commands.forEach(command -> drop(command, true, H264Cause.BASE_COMMAND));
  }

  // 8.2.5.4.1 and 8.2.5.4.2
  private void drop(MarkingCommand command, boolean base, H264Cause cause) {
    Reference target = find(command, base);
    if (target == null) {
      reportAbsent(command);
    } else {
      buffers.drop(target.entry(), target.structure(), cause, target.entry().longTermIndex());
    }
  }

  // 8.2.5.4.3; both representations of a key picture move together.
  private void makeLongTerm(MarkingCommand command) {
    List<Reference> targets =
        Stream.of(false, true).flatMap(base -> Stream.ofNullable(find(command, base))).toList();
    if (targets.isEmpty()) {
      reportAbsent(command);
    }
    for (Reference target : targets) {
      freeIndex(command.index(), target.entry().picture(), H264Cause.MMCO_3_REPLACED);
      BufferEntry moved =
          target
              .entry()
              .marked(target.structure(), Marking.LONG_TERM)
              .withLongTermIndex(command.index());
      buffers.put(moved);
      buffers.log(
          MarkingEvent.Change.MADE_LONG_TERM,
          moved,
          target.structure(),
          H264Cause.MMCO_3,
          command.index());
    }
  }

  // 8.2.5.4.4
  private void limitLongTerm(int indexCount) {
    buffers.log(MarkingEvent.Change.LIMIT_SET, null, Structure.FRAME, H264Cause.MMCO_4, indexCount);
    dropLongTerm(entry -> entry.longTermIndex() >= indexCount, H264Cause.MMCO_4, indexCount);
  }

  /** An index names one frame, so its holder goes, unless it is the new holder's other field. */
  private void freeIndex(int index, int newHolder, H264Cause cause) {
    dropLongTerm(
        entry -> entry.longTermIndex() == index && entry.picture() != newHolder, cause, index);
  }

  private void dropLongTerm(Predicate<BufferEntry> test, H264Cause cause, int argument) {
    for (BufferEntry entry : buffers.where(test.and(held -> held.has(Marking.LONG_TERM)))) {
      buffers.drop(entry, entry.partMarked(Marking.LONG_TERM), cause, argument);
    }
  }

  private @Nullable Reference find(MarkingCommand command, boolean base) {
    List<BufferEntry> entries =
        buffers.where(entry -> (entry.role() == BufferEntry.Role.BASE) == base);
    return PictureNumbers.find(entries, slice, addressed(command), picNum(command));
  }

  private void reportAbsent(MarkingCommand command) {
    H264Cause cause =
        addressed(command) == Marking.LONG_TERM
            ? H264Cause.ABSENT_LONG_TERM
            : H264Cause.ABSENT_SHORT_TERM;
    buffers.log(MarkingEvent.Change.IGNORED, null, Structure.FRAME, cause, picNum(command));
    complaints.accept(
        Rule.MARKING_ABSENT_PICTURE,
        "MMCO " + command.operation() + " fails: " + cause.reason(picNum(command)));
  }

  private static Marking addressed(MarkingCommand command) {
    return command.operation() == MarkingCommand.DROP_LONG_TERM
        ? Marking.LONG_TERM
        : Marking.SHORT_TERM;
  }

  private int picNum(MarkingCommand command) {
    return addressed(command) == Marking.LONG_TERM
        ? command.picture()
        : slice.currPicNum() - (command.picture() + 1);
  }
}
