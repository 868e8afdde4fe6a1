package org.refscope.codec.format.hevc.syntax;

import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/**
 * The sizes of a sequence's blocks, as logarithms of their sides, and the depths of its transform
 * trees.
 *
 * @param log2MinCb the smallest coding block
 * @param log2Ctb the root of a coding tree
 * @param log2MinTb the smallest transform block
 * @param log2MaxTb the largest transform block
 * @param interDepth how often an inter unit's transform tree may split
 * @param intraDepth the same for an intra unit
 */
public record BlockSizes(
    int log2MinCb, int log2Ctb, int log2MinTb, int log2MaxTb, int interDepth, int intraDepth) {
  static BlockSizes read(BitReader bits) {
    int minCb = bits.ue("log2_min_luma_coding_block_size_minus3", 3) + 3;
    int ctb = minCb + bits.ue("log2_diff_max_min_luma_coding_block_size", 6 - minCb);
    if (ctb < 4) {
      throw StreamException.outOfRange("CtbLog2SizeY", ctb, 4, 6);
    }
    int minTb = bits.ue("log2_min_luma_transform_block_size_minus2", minCb - 3) + 2;
    int maxTb =
        minTb + bits.ue("log2_diff_max_min_luma_transform_block_size", Math.min(ctb, 5) - minTb);
    return new BlockSizes(
        minCb,
        ctb,
        minTb,
        maxTb,
        bits.ue("max_transform_hierarchy_depth_inter", ctb - minTb),
        bits.ue("max_transform_hierarchy_depth_intra", ctb - minTb));
  }

  /** How many coding tree blocks it takes to cover a length. */
  int ctbsIn(int samples) {
    return -(-samples >> log2Ctb);
  }
}
