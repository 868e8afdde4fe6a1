package org.refscope.codec.model;

import java.util.List;

/**
 * What one picture did to the buffer. There are three families of buffer, each with terms of its
 * own; the methods here are what holds for all of them.
 */
public sealed interface BufferStep permits MarkingStep, SlotStep, AnchorStep {
  /**
   * How full the buffer is after a picture.
   *
   * @param frames the frames that it holds
   * @param capacity how many it may hold
   * @param references how many of them are references
   * @param referenceCapacity how many may be
   */
  record Fullness(int frames, int capacity, int references, int referenceCapacity) {}

  /** What the buffer holds while the picture is decoded. */
  List<Held> heldBefore();

  /** What it holds once the picture is done. */
  List<Held> heldAfter();

  /** The pictures that it may predict from. */
  List<Link> links();

  /** Each change, in order. */
  List<? extends BufferEvent> events();

  Fullness fullness();

  /** Whether frames come out in the order of the pictures that show them. */
  default boolean showsInDecodeOrder() {
    return false;
  }
}
