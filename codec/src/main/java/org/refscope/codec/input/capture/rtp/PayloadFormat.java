package org.refscope.codec.input.capture.rtp;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** How one codec travels in RTP. */
public interface PayloadFormat {
  /** The clock of every video payload. */
  int TICKS_PER_SECOND = 90_000;

  /** FFmpeg's name for the codec. */
  String codec();

  /** Its name in a session description, such as "H265". */
  String encodingName();

  /** What a payload holds; nothing if it breaks the format. */
  List<Fragment> split(byte[] payload, boolean marker);

  /** Whether a unit may start like this. It serves only to tell codecs apart, and so is strict. */
  boolean isPlausible(byte[] unitStart);

  /** Whether a unit is one that decoding starts with, and that no other codec's could resemble. */
  boolean opensStream(byte[] unitStart);

  /** Whether all of a picture may still follow when a payload comes; false if it is mid-picture. */
  boolean opensPicture(byte[] payload);

  /** The payload's own count of pictures, modulo 128, if it has one. */
  default OptionalInt pictureId(byte[] payload) {
    return OptionalInt.empty();
  }

  /** A unit as a decoder takes it, with whatever must lead it; {@code first} in its frame. */
  byte[] framed(byte[] unit, boolean first);

  /** The units of a frame that has lost packets, with no bytes for each that would now mislead. */
  default List<byte[]> afterLoss(List<byte[]> units) {
    return units;
  }

  /** What follows the framed units of a frame. */
  default byte[] trailer(List<byte[]> units) {
    return new byte[0];
  }

  /** Whether a session description can bring what decoding starts with. */
  default boolean hasParameterSets() {
    return false;
  }

  /**
   * The configuration in a description's format parameters, whose names are in lower case. Throws
   * {@link StreamException} if they are damaged, or ask for what is not read.
   */
  default byte[] configuration(Map<String, String> parameters) {
    return new byte[0];
  }
}
