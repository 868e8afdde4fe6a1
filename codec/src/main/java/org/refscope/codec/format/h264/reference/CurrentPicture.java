package org.refscope.codec.format.h264.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.refscope.codec.format.h264.syntax.Prefix;
import org.refscope.codec.format.h264.syntax.SliceHeader;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.BufferState;
import org.refscope.codec.model.Rule;
import org.refscope.codec.model.SliceLists;
import org.refscope.codec.model.Structure;

/** The picture that the buffer model is working on. */
public final class CurrentPicture {
  private final int number;
  private final int frameStart;
  private final SliceHeader slice;
  private final Prefix prefix;
  private final OrderCounts counts;
  private final Continuity continuity;
  private final BufferState before;
  private final BiConsumer<Rule, String> complaints;
  private final List<SliceLists> lists = new ArrayList<>();
  private int sliceCount;

  CurrentPicture(
      int number,
      int frameStart,
      SliceHeader slice,
      Prefix prefix,
      OrderCounts counts,
      Continuity continuity,
      BufferState before,
      BiConsumer<Rule, String> complaints) {
    this.number = number;
    this.frameStart = frameStart;
    this.slice = slice;
    this.prefix = prefix;
    this.counts = counts;
    this.continuity = continuity;
    this.before = before;
    this.complaints = complaints;
  }

  /** Builds and returns the lists of the picture's next slice. */
  public SliceLists addSlice(SliceHeader next) {
    SliceLists built =
        new ListBuilder(before, next, counts.picture(), prefix.header().useRefBasePic(), complaints)
            .build(sliceCount++);
    if (lists.isEmpty() || !lists.get(lists.size() - 1).hasSamePlaces(built)) {
      lists.add(built);
    }
    return built;
  }

  public int number() {
    return number;
  }

  public int frameStart() {
    return frameStart;
  }

  public boolean isSecondField() {
    return frameStart != number;
  }

  /** Its first slice. */
  public SliceHeader slice() {
    return slice;
  }

  public Prefix prefix() {
    return prefix;
  }

  public OrderCounts counts() {
    return counts;
  }

  public Continuity continuity() {
    return continuity;
  }

  /** Its counts as later pictures see them. */
  public OrderCounts storedCounts() {
    return slice.marking.dropsAll() ? counts.reset() : counts;
  }

  /** Whether all pictures before it are output before it. */
  public boolean restartsOrder() {
    return slice.idr || slice.marking.dropsAll();
  }

  public BufferState before() {
    return before;
  }

  List<SliceLists> lists() {
    return lists;
  }

  /** Whether this is a first field and {@code next} belongs to its second (3.30, 3.31). */
  boolean isCompletedBy(SliceHeader next) {
    return slice.structure.isField()
        && !isSecondField()
        && next.structure == slice.structure.opposite()
        && next.frameNum == storedFrameNum()
        && (next.nalRefIdc == 0) == (slice.nalRefIdc == 0)
        && !next.idr
        && !next.marking.dropsAll()
        && next.sps.format.hasSameLayout(slice.sps.format);
  }

  BufferEntry entry(BufferEntry.Role role) {
    return BufferEntry.of(
        role,
        slice.structure,
        number,
        storedCounts().top(),
        storedCounts().bottom(),
        storedFrameNum());
  }

  /** An entry that serves only to find this picture's frame buffer. */
  BufferEntry frameKey(BufferEntry.Role role) {
    return BufferEntry.of(role, Structure.FRAME, frameStart, 0, 0, 0);
  }

  private int storedFrameNum() {
    return slice.marking.dropsAll() ? 0 : slice.frameNum;
  }
}
