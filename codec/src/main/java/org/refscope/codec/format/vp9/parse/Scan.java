package org.refscope.codec.format.vp9.parse;

import java.util.stream.IntStream;
import org.refscope.codec.format.vp9.syntax.Vp9Tables;

/** The order in which a transform block's levels are coded, and what chooses their contexts. */
final class Scan {
  /** The first index of each band after band 0, in 4x4 blocks and in larger ones. */
  private static final int[] SMALL_BANDS = {1, 3, 6, 10, 13};

  private static final int[] LARGE_BANDS = {1, 3, 6, 10, 21};

  private static final int FIRST_BAND_CONTEXTS = 3;
  private static final int BAND_CONTEXTS = 6;

  /** Those of all six bands. */
  static final int CONTEXTS = FIRST_BAND_CONTEXTS + 5 * BAND_CONTEXTS;

  /** By transform size, then by type. */
  private static final Scan[] ALL =
      IntStream.range(0, 16).mapToObj(i -> new Scan(i / 4, i % 4)).toArray(Scan[]::new);

  /** For each index of the scan: the place in the block, counted row by row. */
  final int[] places;

  /** For each index: the two earlier places whose tokens make its context. They may be one. */
  final int[] neighbours;

  /** For each index: the first context of its band. */
  final int[] bands;

  private Scan(int transformSize, int type) {
    int side = 4 << transformSize;
    boolean byRows = type == TransformType.ADST_DOWN && side < 32;
    boolean byColumns = type == TransformType.ADST_ACROSS && side < 32;
    places =
        Vp9Tables.named("scan_" + (byRows ? "rows_" : byColumns ? "columns_" : "zigzag_") + side);
    // One more, so that the context after the last level can be worked out like any other.
    neighbours = new int[2 * (places.length + 1)];
    bands = new int[places.length + 1];
    int[] bandStarts = side == 4 ? SMALL_BANDS : LARGE_BANDS;
    for (int index = 1, band = 0; index < places.length; index++) {
      int place = places[index];
      boolean usesAbove = place >= side && (!byRows || place % side == 0);
      boolean usesLeft = place % side > 0 && (!byColumns || place < side);
      neighbours[2 * index] = usesAbove ? place - side : place - 1;
      neighbours[2 * index + 1] = usesLeft ? place - 1 : place - side;
      band += band < bandStarts.length && index == bandStarts[band] ? 1 : 0;
      bands[index] = FIRST_BAND_CONTEXTS + BAND_CONTEXTS * (band - 1);
    }
  }

  static Scan of(int transformSize, int type) {
    return ALL[4 * transformSize + type];
  }
}
