package org.refscope.codec.support.bits;

import java.util.Arrays;

/** One unit of a stream: its bytes as stored, and the elements that were read from them. */
public final class SyntaxUnit {
  /** What a unit is for, in terms that suit every codec. */
  public enum Role {
    /** Headers of the picture, and any block data that follow them. */
    PICTURE,
    /** Part of the picture, but it is not known where its headers end. */
    UNDIVIDED,
    PARAMETER_SET,
    METADATA,
    FILLER,
    /** Of a layer or view that is not analysed. */
    OTHER_LAYER,
    /** Listed with the picture, but its bytes lie outside it. */
    ELSEWHERE
  }

  /**
   * A unit at a glance.
   *
   * @param title its name, with what tells it from others of that name, such as "slice 2 (B)"
   * @param role what it is for
   * @param dataBits how many of its bits are block data
   */
  public record Summary(String title, Role role, int dataBits) {}

  private final Summary summary;
  private final SyntaxElement root;
  private final long offsetBytes;
  private final byte[] bytes;
  private final int[] escapes;

  /** {@code escapes} are the places of the emulation prevention bytes, ascending. */
  public SyntaxUnit(
      SyntaxElement root, Summary summary, long offsetBytes, byte[] bytes, int[] escapes) {
    this.summary = summary;
    this.root = root;
    this.offsetBytes = offsetBytes;
    this.bytes = bytes;
    this.escapes = escapes;
  }

  /** The whole unit as one structure. */
  public SyntaxElement root() {
    return root;
  }

  public Summary summary() {
    return summary;
  }

  /** Where its first byte lies in the file, or {@link Packet#UNKNOWN_POSITION}. */
  public long offsetBytes() {
    return offsetBytes;
  }

  public int sizeBytes() {
    return bytes.length;
  }

  public int byteAt(int place) {
    return bytes[place] & 0xff;
  }

  public boolean isEscape(int place) {
    return Arrays.binarySearch(escapes, place) >= 0;
  }

  /** The place of the stored byte that holds a bit. */
  public int byteOf(int positionBits) {
    int place = positionBits / 8;
    for (int i = 0; i < escapes.length && escapes[i] <= place; i++) {
      place++;
    }
    return place;
  }

  /** The position of a stored byte's first bit; for an escape, of the byte after it. */
  public int bitOf(int place) {
    int found = Arrays.binarySearch(escapes, place);
    return 8 * (place - (found >= 0 ? found : -found - 1));
  }
}
