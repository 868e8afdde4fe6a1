package org.refscope.codec.model;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** Random access to an indexed stream, for a decoder. */
public interface CodedPictures {
  /** The picture with that number, waiting for the index if need be; null past the end. */
  @Nullable Picture find(int number);

  /** A picture that is known to exist. */
  default Picture picture(int number) {
    return requireNonNull(find(number));
  }

  Packet packet(int number);

  /** Tells of damage that only decoding reveals. */
  void report(Problem problem);

  /** Tells that FFmpeg has concealed part of a picture, which says nothing of the cause. */
  default void reportConcealed(Picture picture) {
    report(Problem.concealed(picture.number(), picture.location().offsetBytes()));
  }
}
