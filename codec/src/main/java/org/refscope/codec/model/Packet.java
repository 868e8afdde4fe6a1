package org.refscope.codec.model;

/** One packet of the video track, as the container delivers it. Nobody changes its bytes. */
public final class Packet {
  public static final long UNKNOWN_POSITION = -1;
  public static final long UNKNOWN_TIME = Long.MIN_VALUE;

  /**
   * All about a packet but its bytes. Times are in the track's ticks.
   *
   * @param positionBytes where it is in the file
   * @param sizeBytes its size
   * @param presentationTicks when it is shown
   * @param decodeTicks when it is decoded
   * @param key whether the container calls it a key frame
   * @param hidden whether an edit list hides it
   * @param corrupt whether the container found it damaged or cut short
   * @param sideData what the container passes to the decoder along with it
   */
  public record Header(
      long positionBytes,
      int sizeBytes,
      long presentationTicks,
      long decodeTicks,
      boolean key,
      boolean hidden,
      boolean corrupt,
      SideData sideData) {}

  /**
   * A new codec configuration or palette that holds from a packet on; empty where there is none.
   */
  @SuppressWarnings("ArrayRecordComponent") // Passed along, never compared or changed.
  public record SideData(byte[] configuration, byte[] palette) {
    public static final SideData NONE = new SideData(new byte[0], new byte[0]);
  }

  private final Header header;
  private final byte[] data;

  public Packet(Header header, byte[] data) {
    this.header = header;
    this.data = data;
  }

  /** A packet made for a decoder, which has no place in a file. */
  public static Packet of(byte[] data, SideData sideData) {
    return new Packet(
        new Header(
            UNKNOWN_POSITION,
            data.length,
            UNKNOWN_TIME,
            UNKNOWN_TIME,
            false,
            false,
            false,
            sideData),
        data);
  }

  public Header header() {
    return header;
  }

  public byte[] data() {
    return data;
  }
}
