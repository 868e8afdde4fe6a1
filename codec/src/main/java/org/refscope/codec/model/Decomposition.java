package org.refscope.codec.model;

/**
 * A picture before its loop filters, and the two parts that it is the clipped sum of. Of a field
 * picture, only the rows of its own parity count.
 *
 * @param prediction mid-grey in PCM blocks
 * @param residual zero in blocks that add none: PCM blocks, and the requantised ones of SP and SI
 *     slices
 * @param unfiltered the samples that the loop filters get
 */
public record Decomposition(Frame prediction, ResidualPlanes residual, Frame unfiltered) {}
