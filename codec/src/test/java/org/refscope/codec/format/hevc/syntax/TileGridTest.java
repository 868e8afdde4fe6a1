package org.refscope.codec.format.hevc.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.refscope.codec.model.Area;

class TileGridTest {
  @Test
  void treesAreCodedTileByTile() {
    TileGrid grid = new TileGrid(List.of(0, 1, 3), List.of(0, 2, 3), true);
    assertThat(IntStream.range(0, 9).map(grid::codedPlace))
        .containsExactly(0, 2, 3, 1, 4, 5, 6, 7, 8);
    assertThat(grid.tiles())
        .containsExactly(
            new Area(0, 0, 1, 2), new Area(1, 0, 2, 2), new Area(0, 2, 1, 1), new Area(1, 2, 2, 1));
    assertThat(grid.tileAt(2, 2)).isEqualTo(3);
  }
}
