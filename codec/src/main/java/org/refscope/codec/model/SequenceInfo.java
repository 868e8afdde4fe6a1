package org.refscope.codec.model;

/**
 * What a stream says of itself at its first picture.
 *
 * @param profile the profile's name, or empty
 * @param level the level, or empty
 * @param framesPerSecond the rate in the coded data, or 0 if they state none
 * @param format size, sampling and colour
 */
public record SequenceInfo(
    String profile, String level, double framesPerSecond, FrameFormat format) {}
