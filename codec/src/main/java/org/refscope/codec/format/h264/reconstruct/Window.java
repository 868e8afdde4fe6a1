package org.refscope.codec.format.h264.reconstruct;

/** A movable block of samples in some array: its first sample, and the stride between rows. */
final class Window {
  char[] samples;
  int at;
  int stride;

  /** A window on its own scratch array. */
  Window(int stride, int rows) {
    this.samples = new char[stride * rows];
    this.stride = stride;
  }

  void set(char[] array, int first, int rowStride) {
    // Storing a reference costs a write barrier, and mostly it is the same one.
    if (samples != array) {
      samples = array;
    }
    at = first;
    stride = rowStride;
  }
}
