package org.refscope.codec.model;

import java.util.Map;

/**
 * A picture's blocks, with what their data are spent on.
 *
 * @param map the blocks
 * @param bits the bits of the data that follow the headers, as far as they could be parsed
 */
public record MeasuredBlocks(BlockMap map, Map<BitKind, Double> bits) {}
