package org.refscope.codec.format.lab.blocks;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.lab.file.SequenceHeader;
import org.refscope.codec.format.lab.pixels.Kernels;
import org.refscope.codec.format.lab.pixels.Samples;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.ReferenceList;
import org.refscope.codec.model.SliceLists;

/**
 * All that a picture's blocks are coded with.
 *
 * @param sequence the stream's header
 * @param qp the base layer's quantiser
 * @param display the picture's display number
 * @param lists its reference lists
 * @param references the samples of each place in each list
 * @param colocated the blocks of the co-located picture, or null if it has no motion
 * @param kernels the scalar or the vector loops
 */
public record Surroundings(
    SequenceHeader sequence,
    int qp,
    int display,
    SliceLists lists,
    List<List<Samples>> references,
    @Nullable Cells colocated,
    Kernels kernels) {

  /** The co-located picture is the first of the last list, if that place is filled. */
  public static @Nullable Reference colocatedIn(SliceLists lists) {
    ReferenceList last = lists.list1().size() > 0 ? lists.list1() : lists.list0();
    return last.size() == 0 ? null : last.get(0);
  }

  /** Looks up the samples of both lists; {@code samples} is also asked for empty places. */
  public static List<List<Samples>> gather(
      SliceLists lists, Function<@Nullable Reference, Samples> samples) {
    return Stream.of(lists.list0(), lists.list1())
        .map(
            list ->
                IntStream.range(0, list.size()).mapToObj(i -> samples.apply(list.get(i))).toList())
        .toList();
  }

  public FrameFormat format() {
    return sequence.video().format();
  }
}
