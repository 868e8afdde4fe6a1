package org.refscope.codec.format.h264.syntax;

import java.util.ArrayList;
import java.util.List;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.BitWriter;
import org.refscope.codec.support.bits.StreamException;

/**
 * One memory management control operation (7.3.3.3), or one for base pictures (G.7.3.3.5).
 *
 * @param operation 1 to 6
 * @param picture difference_of_pic_nums_minus1 (1 and 3) or long_term_pic_num (2)
 * @param index long_term_frame_idx (3 and 6) or max_long_term_frame_idx_plus1 (4)
 */
public record MarkingCommand(int operation, int picture, int index) {
  public static final int DROP_SHORT_TERM = 1;
  public static final int DROP_LONG_TERM = 2;
  public static final int MAKE_LONG_TERM = 3;
  public static final int LIMIT_LONG_TERM = 4;
  public static final int DROP_ALL = 5;
  public static final int STORE_LONG_TERM = 6;

  /** Two commands for each of 32 fields, and one each of 4, 5 and 6. */
  private static final int MAX_COMMANDS = 67;

  /** Writes commands and their closing 0, or nothing if there are none. */
  public static void writeAll(BitWriter bits, List<MarkingCommand> commands) {
    for (MarkingCommand command : commands) {
      bits.ue(command.operation);
      if (command.operation <= MAKE_LONG_TERM) {
        bits.ue(command.picture);
      }
      if (command.operation >= MAKE_LONG_TERM && command.operation != DROP_ALL) {
        bits.ue(command.index);
      }
    }
    if (!commands.isEmpty()) {
      bits.ue(0);
    }
  }

  /** Reads commands up to the closing 0. */
  static List<MarkingCommand> readAll(BitReader bits, String element, int maxOperation) {
    List<MarkingCommand> commands = new ArrayList<>();
    for (int operation = bits.ue(element, maxOperation);
        operation != 0;
        operation = bits.ue(element, maxOperation)) {
      if (commands.size() == MAX_COMMANDS) {
        throw new StreamException(element + " occurs more than " + MAX_COMMANDS + " times");
      }
      int picture =
          switch (operation) {
            case DROP_SHORT_TERM, MAKE_LONG_TERM ->
                bits.ue("difference_of_pic_nums_minus1", 1 << 17);
            case DROP_LONG_TERM -> bits.ue("long_term_pic_num", 31);
            default -> 0;
          };
      int index =
          switch (operation) {
            case MAKE_LONG_TERM, STORE_LONG_TERM -> bits.ue("long_term_frame_idx", 15);
            case LIMIT_LONG_TERM -> bits.ue("max_long_term_frame_idx_plus1", 16);
            default -> 0;
          };
      commands.add(new MarkingCommand(operation, picture, index));
    }
    return commands;
  }
}
