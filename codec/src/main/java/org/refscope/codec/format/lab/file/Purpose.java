package org.refscope.codec.format.lab.file;

/** Why the encoder made a picture as it did. It changes no sample; stored by its place. */
public enum Purpose {
  PLAIN,
  /** The first picture of a scene that the buffer does not hold. */
  NEW_SCENE,
  /** A cut back to the scene of the first picture in list 0. */
  RETURN,
  PARTIAL_CHANGE,
  /** A P picture that sharpens a gradual still sequence. */
  SHARPENS
}
