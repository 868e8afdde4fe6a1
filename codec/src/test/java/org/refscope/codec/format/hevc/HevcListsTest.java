package org.refscope.codec.format.hevc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.refscope.codec.format.h264.writer.MemoryStream;
import org.refscope.codec.format.hevc.decode.HevcLists;
import org.refscope.codec.model.ListDerivation;
import org.refscope.codec.model.SliceDerivation;

class HevcListsTest {
  /** Leaves 0, 4, 8 and 12 in the buffer. */
  private static final String FOUR =
      "sps;IDR 0;TRAIL_R 4 refs=-4;TRAIL_R 8 refs=-4,-8;TRAIL_R 12 refs=-4,-8,-12;";

  private static List<SliceDerivation> slicesOf(String picture) {
    MemoryStream stream = HeaderWriter.scan(FOUR + picture);
    return HevcLists.of(stream.picture(4), stream);
  }

  private static List<Integer> pocs(List<ListDerivation.Entry> entries) {
    return entries.stream().map(entry -> entry.reference().poc()).toList();
  }

  @Test
  void eachListEntryPicksFromTheInitialList() {
    ListDerivation list =
        slicesOf("TRAIL_N 10 refs=-2,-6,+2 long=0 list0=3,0,3").get(0).lists().get(0);

    assertThat(pocs(list.initial())).containsExactly(8, 4, 12, 0);
    assertThat(list.modifications())
        .extracting(ListDerivation.Modification::syntax, step -> step.entry().reference().poc())
        .containsExactly(
            tuple("list_entry_l0[0] = 3", 0),
            tuple("list_entry_l0[1] = 0", 8),
            tuple("list_entry_l0[2] = 3", 0));
    assertThat(pocs(list.result())).containsExactly(0, 8, 0);
  }

  @Test
  void aLongListGoesRoundTheSets() {
    ListDerivation list = slicesOf("TRAIL_N 13 refs=-1,-5 length0=5").get(0).lists().get(0);

    assertThat(pocs(list.initial())).containsExactly(12, 8, 12, 8, 12);
    assertThat(list.order().sentence()).contains("repeat");
  }

  @Test
  void aMissingPictureKeepsItsOrderCount() {
    assertThat(slicesOf("TRAIL_N 13 refs=-1,-3").get(0).lists().get(0).result().get(1))
        .isEqualTo(new ListDerivation.Entry(null, "POC 10"));
  }

  @Test
  void eachSliceIsDerivedApart() {
    assertThat(slicesOf("TRAIL_N 13 refs=-1,-5;TRAIL_N 13 refs=-1,-5 at=1 list0=1"))
        .extracting(slice -> pocs(slice.lists().get(0).result()))
        .containsExactly(List.of(12, 8), List.of(8));
  }
}
