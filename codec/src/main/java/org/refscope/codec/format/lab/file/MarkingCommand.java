package org.refscope.codec.format.lab.file;

import java.util.ArrayList;
import java.util.List;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.BitWriter;
import org.refscope.codec.support.bits.StreamException;

/**
 * One marking command.
 *
 * @param operation what it does
 * @param distance how far the picture number that it names lies below the current one
 * @param index the long-term index that it names, or how many indices it allows
 */
public record MarkingCommand(Operation operation, int distance, int index) {
  private static final int MAX_COMMANDS = 64;

  /** Commands 0 to 6, in that order. */
  public enum Operation {
    END,
    DROP_SHORT_TERM,
    DROP_LONG_TERM,
    MAKE_LONG_TERM,
    LIMIT_INDICES,
    DROP_ALL,
    STORE_LONG_TERM;

    boolean hasDistance() {
      return this == DROP_SHORT_TERM || this == MAKE_LONG_TERM;
    }

    boolean hasIndex() {
      return this != END && this != DROP_SHORT_TERM && this != DROP_ALL;
    }
  }

  static void writeAll(BitWriter out, List<MarkingCommand> commands) {
    for (MarkingCommand command : commands) {
      Choices.write(out, command.operation);
      if (command.operation.hasDistance()) {
        out.ue(command.distance - 1L);
      }
      if (command.operation.hasIndex()) {
        out.ue(command.index);
      }
    }
    Choices.write(out, Operation.END);
  }

  static List<MarkingCommand> readAll(BitReader in) {
    List<MarkingCommand> commands = new ArrayList<>();
    while (commands.size() <= MAX_COMMANDS) {
      Operation operation = Choices.read(in, "marking_command", Operation.values());
      if (operation == Operation.END) {
        return List.copyOf(commands);
      }
      commands.add(
          new MarkingCommand(
              operation,
              operation.hasDistance() ? in.ue("distance_minus1", PictureHeader.MAX_NUMBER) + 1 : 0,
              operation.hasIndex() ? in.ue("long_term_index", SequenceHeader.MAX_REFERENCES) : 0));
    }
    throw new StreamException("there are more than " + MAX_COMMANDS + " marking commands");
  }
}
