package org.refscope.codec.format.h264.make;

import java.util.List;
import org.refscope.codec.format.h264.syntax.MarkingCommand;
import org.refscope.codec.format.spi.Script;
import org.refscope.codec.model.BufferEntry;

/**
 * A picture of a script, with the numbers and marking that H.264 gives it.
 *
 * @param step what the script asks
 * @param idr whether it is an IDR picture
 * @param frameNum its frame_num
 * @param poc its order count
 * @param held the references that a decoder has for it; each one's picture is its display number
 * @param commands its MMCOs; with none, the sliding window acts
 * @param spellsOutLists whether a decoder that joined at a recovery point may have other initial
 *     lists
 */
record Marked(
    Script.Step step,
    boolean idr,
    int frameNum,
    int poc,
    List<BufferEntry> held,
    List<MarkingCommand> commands,
    boolean spellsOutLists) {

  BufferEntry entryOf(Script.Stored stored) {
    return held.stream()
        .filter(entry -> entry.picture() == stored.display())
        .findFirst()
        .orElseThrow();
  }
}
