package org.refscope.codec.format.h264.reconstruct;

/** A {@link Window} on 8-bit samples. */
class PackedWindow {
  byte[] samples;
  int at;
  int stride;

  /** A window on its own scratch array. */
  PackedWindow(int stride, int rows) {
    this.samples = new byte[stride * rows];
    this.stride = stride;
  }

  PackedWindow set(byte[] array, int first, int rowStride) {
    // Storing a reference costs a write barrier, and mostly it is the same one.
    if (samples != array) {
      samples = array;
    }
    at = first;
    stride = rowStride;
    return this;
  }
}
