package org.refscope.codec.model;

import java.util.List;

/**
 * A set of references that a picture declares.
 *
 * @param name what it is, in a few plain words
 * @param term the standard's name for it
 * @param usedByPicture whether the picture may predict from them, or only keeps them for later
 * @param marking how its members are marked
 * @param pocs their order counts, in the set's order, whether or not the buffer holds them
 */
public record ReferenceSet(
    String name, String term, boolean usedByPicture, Marking marking, List<Integer> pocs) {}
