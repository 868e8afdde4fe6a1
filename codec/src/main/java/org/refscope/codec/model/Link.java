package org.refscope.codec.model;

/**
 * A picture that another may predict from, in terms that suit every codec.
 *
 * @param name what the other calls it, such as "L0", "GOLDEN" or "forward"
 * @param picture the number of its frame's first picture
 * @param part the frame, or one field of it
 */
public record Link(String name, int picture, Structure part) {}
