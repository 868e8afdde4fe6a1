package org.refscope.codec.format.h264.syntax;

import java.util.List;
import org.refscope.codec.support.bits.BitReader;

/** The dec_ref_pic_marking structure (7.3.3.3). */
public record RefPicMarking(
    boolean noOutputOfPriorPics,
    boolean longTermReference,
    boolean adaptive,
    List<MarkingCommand> commands) {
  static final RefPicMarking NONE = new RefPicMarking(false, false, false, List.of());

  static RefPicMarking read(BitReader bits, boolean idr) {
    if (idr) {
      return new RefPicMarking(
          bits.flag("no_output_of_prior_pics_flag"),
          bits.flag("long_term_reference_flag"),
          false,
          List.of());
    }
    if (!bits.flag("adaptive_ref_pic_marking_mode_flag")) {
      return NONE;
    }
    return new RefPicMarking(
        false, false, true, MarkingCommand.readAll(bits, "memory_management_control_operation", 6));
  }

  /** Whether it holds MMCO 5, after which numbering starts again. */
  public boolean dropsAll() {
    return commands.stream().anyMatch(command -> command.operation() == MarkingCommand.DROP_ALL);
  }
}
