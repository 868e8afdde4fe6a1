package org.refscope.codec.model;

/**
 * How a decoder gets to a picture.
 *
 * @param randomAccess whether decoding can start at this picture
 * @param entryPicture the latest picture from which decoding gives this one exactly
 * @param decodable false where the stream does not hold what this picture needs
 */
public record Access(boolean randomAccess, int entryPicture, boolean decodable) {}
