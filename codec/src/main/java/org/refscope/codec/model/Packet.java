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
   * @param durationTicks how long it is shown, or 0 if the container does not say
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
      int durationTicks,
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
            0,
            false,
            false,
            false,
            sideData),
        data);
  }

  /** This packet with other side data. */
  public Packet with(SideData sideData) {
    return new Packet(
        new Header(
            header.positionBytes,
            header.sizeBytes,
            header.presentationTicks,
            header.decodeTicks,
            header.durationTicks,
            header.key,
            header.hidden,
            header.corrupt,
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
