package org.refscope.codec.model;

/**
 * What a block is predicted from: an entry of a reference list, a name that points to a slot, or an
 * anchor.
 */
public sealed interface BlockReference permits Reference, NamedReference, AnchorReference {
  /** The picture number of the field, or of the frame's first picture. */
  int picture();

  /** The number of its frame's first picture. */
  int frameStart();

  /** The frame, or one field of it. */
  Structure structure();

  /** False for a stand-in, which has no picture. */
  boolean exists();

  boolean isLongTerm();

  /** For a sentence; see {@link Mention}. */
  String describe();
}
