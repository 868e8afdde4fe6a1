package org.refscope.codec.format.av1.motion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.refscope.codec.format.av1.Av1Writer;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.BlockSize;
import org.refscope.codec.format.av1.picture.Mode;
import org.refscope.codec.format.av1.picture.Mv;
import org.refscope.codec.format.av1.picture.ParsedFrame;
import org.refscope.codec.format.av1.picture.Tile;

class CandidateSearchTest {
  private static final int BLOCK_8X16 = BlockSize.of(3, 4);
  private static final int BLOCK_16X16 = BlockSize.of(4, 4);

  /** LAST lies two frames back, and the other references four. */
  private static final String THIRD_FRAME =
      "sequence;KEY hint=0;INTER hint=2 refresh=1;INTER hint=4 refs=1,0";

  private final Tile tile = Tile.of(Av1Writer.emptyFrame(THIRD_FRAME), 0);

  /** Places are in samples. */
  private static Block block(Tile in, int x, int y, int size, int reference) {
    Block block = in.newBlock(y / 4, x / 4, size);
    block.hasVector = true;
    block.reference0 = reference;
    block.yMode = Mode.NEARESTMV;
    return block;
  }

  private static void add(Tile in, int x, int y, int size, int reference, int mv) {
    Block block = block(in, x, y, size, reference);
    block.mv0 = mv;
    in.frame().add(block);
  }

  private static List<String> stackFor(Tile in, Block block, SavedMotion ofLast) {
    CandidateSearch search =
        new CandidateSearch(
            in,
            new ProjectedMotion(in.frame(), reference -> reference == Block.LAST ? ofLast : null));
    search.search(block, true);
    CandidateStack stack = search.stack;
    return IntStream.range(0, stack.size())
        .mapToObj(
            entry ->
                Mv.describe(stack.mv(entry, 0))
                    + " "
                    + stack.weight(entry)
                    + " "
                    + stack.history(entry).findings().stream()
                        .map(Finding::source)
                        .distinct()
                        .toList())
        .toList();
  }

  @Test
  void adjacentBlocksVoteByTheLengthTheyShareAndComeFirst() {
    add(tile, 0, 0, BLOCK_16X16, Block.LAST, Mv.of(2, 2));
    add(tile, 16, 8, BlockSize.BLOCK_8X8, Block.LAST, Mv.of(4, 0));
    add(tile, 24, 8, BlockSize.BLOCK_8X8, Block.LAST, Mv.of(8, -2));
    add(tile, 8, 16, BLOCK_8X16, Block.LAST, Mv.of(8, -2));

    // 640, and 2 for each 4 samples of a shared edge.
    assertThat(stackFor(tile, block(tile, 16, 16, BLOCK_16X16, Block.LAST), null))
        .containsExactly(
            "(8, -2) 652 [ABOVE, LEFT]", "(4, 0) 644 [ABOVE]", "(2, 2) 4 [ABOVE_LEFT]");
  }

  @Test
  void aShortStackBorrowsFromOtherReferencesAndIsClamped() {
    add(tile, 0, 0, BlockSize.BLOCK_8X8, Block.GOLDEN, Mv.of(-1000, 6));

    // At most its own width and 16 samples beyond the left edge: 8 + 8 + 16 samples.
    assertThat(stackFor(tile, block(tile, 8, 0, BlockSize.BLOCK_8X8, Block.LAST), null))
        .containsExactly("(-256, 6) 2 [BORROWED]");
  }

  @Test
  void aVectorOfTheLastFrameIsCarriedOnAndStretchedToEachReference() {
    Tile earlier = Tile.of(Av1Writer.emptyFrame("sequence;KEY hint=0;INTER hint=2"), 0);
    // It came 8 samples from the left in two frames, so two frames later it is 8 further right.
    add(earlier, 8, 8, BlockSize.BLOCK_8X8, Block.LAST, Mv.of(-64, 0));
    Tile now =
        Tile.of(
            Av1Writer.emptyFrame(
                "sequence;KEY hint=0;INTER hint=1 refresh=2;INTER hint=2 refs=0,0,0,0,0,0,2 refresh=1;INTER hint=4 refs=1,0 project"),
            0);
    SavedMotion saved = new SavedMotion(earlier.frame());

    assertThat(stackFor(now, block(now, 16, 8, BlockSize.BLOCK_8X8, Block.LAST), saved))
        .containsExactly("(-64, 0) 2 [PROJECTED]");
    assertThat(stackFor(now, block(now, 16, 8, BlockSize.BLOCK_8X8, Block.GOLDEN), saved))
        .containsExactly("(-128, 0) 2 [PROJECTED]");
    assertThat(stackFor(now, block(now, 32, 8, BlockSize.BLOCK_8X8, Block.LAST), saved)).isEmpty();
  }

  @Test
  void orderHintsHalfTheirRangeApartLieInThePastFromEitherSide() {
    ParsedFrame frame = Av1Writer.emptyFrame("sequence;KEY hint=0;INTER hint=64");

    assertThat(List.of(frame.distanceTo(Block.LAST), frame.distanceFrom(Block.LAST)))
        .containsOnly(-64);
  }

  @Test
  void neighboursThatMoveOutwardsGiveAZoom() {
    add(tile, 16, 0, BLOCK_16X16, Block.LAST, Mv.of(0, -4));
    add(tile, 0, 16, BLOCK_16X16, Block.LAST, Mv.of(-4, 0));
    Block block = block(tile, 16, 16, BLOCK_16X16, Block.LAST);
    LocalWarp local = new LocalWarp(tile);
    Warp warp = new Warp();

    assertThat(local.findSamples(block)).isTrue();
    local.fit(block);

    // Half a sample in 16 is a 32nd, or 2048 in 65536, less the fit's rounding.
    assertThat(warp.setFor(tile.frame(), block, 0)).isTrue();
    assertThat(List.of(warp.alpha, warp.delta)).allMatch(shear -> Math.abs(shear - 2048) <= 128);
    assertThat(List.of(warp.beta, warp.gamma)).allMatch(shear -> Math.abs(shear) <= 128);
  }
}
