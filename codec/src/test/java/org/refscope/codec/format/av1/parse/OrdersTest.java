package org.refscope.codec.format.av1.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.refscope.codec.format.av1.picture.TxSize;
import org.refscope.codec.format.av1.picture.TxType;
import org.refscope.codec.format.av1.syntax.Recentring;

class OrdersTest {
  private static final int TX_4X8 = TxSize.of(2, 3);
  private static final int TX_8X4 = TxSize.of(3, 2);
  private static final int TX_64X16 = TxSize.of(6, 4);

  private static List<Integer> positions(int txSize, int txType) {
    return IntStream.of(Scan.of(txSize, txType).steps)
        .map(step -> Scan.row(step) * TxSize.width(txSize) + Scan.column(step))
        .boxed()
        .toList();
  }

  @Test
  void scansAreThoseOfTheStandardsTables() {
    assertThat(positions(TxSize.TX_4X4, TxType.DCT_DCT))
        .containsExactly(0, 1, 4, 8, 5, 2, 3, 6, 9, 12, 13, 10, 7, 11, 14, 15);
    assertThat(positions(TX_4X8, TxType.IDTX)).startsWith(0, 1, 4, 2, 5, 8, 3, 6, 9, 12);
    assertThat(positions(TX_8X4, TxType.ADST_DCT)).startsWith(0, 8, 1, 16, 9, 2, 24, 17);
    assertThat(positions(TxSize.TX_4X4, TxType.H_DCT)).startsWith(0, 4, 8, 12, 1);
    assertThat(positions(TxSize.TX_4X4, TxType.V_FLIPADST)).startsWith(0, 1, 2, 3, 4);
    assertThat(positions(TX_64X16, TxType.DCT_DCT)).hasSize(32 * 16).doesNotHaveDuplicates();
  }

  @Test
  void segmentsRankByNearnessWithTheHigherFirst() {
    assertThat(IntStream.range(0, 6).map(rank -> SegmentParser.segmentAt(rank, 1, 5)))
        .containsExactly(1, 2, 0, 3, 4, 5);
    assertThat(IntStream.range(0, 6).map(rank -> SegmentParser.segmentAt(rank, 4, 5)))
        .containsExactly(4, 5, 3, 2, 1, 0);
  }

  @Test
  void filterTapsRankByNearnessWithTheLowerFirst() {
    assertThat(IntStream.range(0, 6).map(rank -> Recentring.valueAt(rank, 1, 6)))
        .containsExactly(1, 0, 2, 3, 4, 5);
  }
}
