package org.refscope.codec.format.nal;

import org.refscope.codec.model.Location;

/**
 * How a picture lies in its packets.
 *
 * @param location where its units are
 * @param lengthSize the size of the length field before each unit, or 0 for start codes
 * @param sliceBytes the size of its slices and filler, without their framing
 * @param cutShort whether the container holds only part of one of its slices
 */
public record PictureBytes(Location location, int lengthSize, long sliceBytes, boolean cutShort) {}
