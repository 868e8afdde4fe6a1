package org.refscope.codec.model;

/**
 * One syntax element of a block, or one run of flags.
 *
 * @param transformBlock the transform block or layer that it belongs to, or empty
 * @param name the standard's name for it
 * @param value as it is coded, with its meaning where that helps
 * @param kind what its bits are spent on
 * @param bits its measured size; an arithmetic code spends fractions of a bit
 */
public record CodedElement(
    String transformBlock, String name, String value, BitKind kind, double bits) {}
