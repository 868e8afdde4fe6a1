package org.refscope.codec.ffmpeg;

import org.bytedeco.javacpp.Pointer;

/** A pointer with a given value, which owns nothing. */
final class Address extends Pointer {
  Address(long value) {
    address = value;
  }
}
