package org.refscope.codec.input.capture.rtp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalInt;
import org.refscope.codec.input.FileWindow;
import org.refscope.codec.input.capture.wire.Datagram;
import org.refscope.codec.input.capture.wire.Flow;
import org.refscope.codec.input.capture.wire.Places;
import org.refscope.codec.support.Search;

/**
 * The packets of one stream in the order of the file, without their bytes. A capture may hold
 * millions, so each field has an array of its own. An index into them is called an entry.
 */
public final class PacketLog {
  private static final int FIRST_CAPACITY = 4;

  /** A retransmission's payload starts with the original sequence number (RFC 4588). */
  static final int ORIGINAL_SEQUENCE_BYTES = 2;

  private final Flow flow;
  private final OptionalInt ssrc;
  private final Places places;
  private final BitSet cut = new BitSet();
  private final BitSet resent = new BitSet();
  private long[] payloadPlaces = new long[FIRST_CAPACITY];
  private long[] arrivalsUs = new long[FIRST_CAPACITY];
  private int[] timestamps = new int[FIRST_CAPACITY];
  private char[] sequences = new char[FIRST_CAPACITY];
  private char[] sentSizes = new char[FIRST_CAPACITY];
  private char[] payloadSizes = new char[FIRST_CAPACITY];
  private byte[] markersAndTypes = new byte[FIRST_CAPACITY];
  private int size;
  private int stepsInSequence;

  /** A transport stream without RTP has no {@code ssrc}. */
  public PacketLog(Flow flow, OptionalInt ssrc, Places places) {
    this.flow = flow;
    this.ssrc = ssrc;
    this.places = places;
  }

  public void add(Datagram datagram, RtpPacket packet) {
    int entry = grow();
    payloadPlaces[entry] = places.add(packet.payload());
    arrivalsUs[entry] = datagram.arrivalUs();
    timestamps[entry] = packet.timestamp();
    sequences[entry] = (char) packet.sequence();
    sentSizes[entry] = (char) datagram.sentBytes();
    payloadSizes[entry] = (char) packet.payload().length();
    markersAndTypes[entry] = (byte) packet.markerAndType();
    cut.set(entry, datagram.isCut());
    int step = entry == 0 ? 0 : Math.abs((short) (sequences[entry] - sequences[entry - 1]));
    stepsInSequence += step > 0 && step <= 16 ? 1 : 0;
  }

  /** Adds a packet of another log. */
  public void addFrom(PacketLog other, int from) {
    int entry = grow();
    payloadPlaces[entry] = other.payloadPlaces[from];
    arrivalsUs[entry] = other.arrivalsUs[from];
    timestamps[entry] = other.timestamps[from];
    sequences[entry] = other.sequences[from];
    sentSizes[entry] = other.sentSizes[from];
    payloadSizes[entry] = other.payloadSizes[from];
    markersAndTypes[entry] = other.markersAndTypes[from];
    cut.set(entry, other.isCut(from));
  }

  /** Adds a retransmission as the packet that it stands for. These come after all others. */
  void addResent(PacketLog other, int from, int sequence, int payloadType) {
    addFrom(other, from);
    int entry = size - 1;
    resent.set(entry);
    sequences[entry] = (char) sequence;
    payloadSizes[entry] = (char) (payloadSizes[entry] - ORIGINAL_SEQUENCE_BYTES);
    markersAndTypes[entry] = (byte) ((markersAndTypes[entry] & RtpPacket.MARKER) | payloadType);
  }

  public Flow flow() {
    return flow;
  }

  public OptionalInt ssrc() {
    return ssrc;
  }

  public int size() {
    return size;
  }

  /** How many packets are no RTX retransmissions. */
  int originalCount() {
    return resent.isEmpty() ? size : resent.nextSetBit(0);
  }

  /** Whether its numbers count on, as those of other protocols that resemble RTP do not. */
  public boolean countsOn() {
    return ssrc.isEmpty() || 4 * stepsInSequence >= size - 1;
  }

  public long arrivalUs(int entry) {
    return arrivalsUs[entry];
  }

  public int sequence(int entry) {
    return sequences[entry];
  }

  public int timestamp(int entry) {
    return timestamps[entry];
  }

  public boolean marker(int entry) {
    return (markersAndTypes[entry] & RtpPacket.MARKER) != 0;
  }

  public int payloadType(int entry) {
    return markersAndTypes[entry] & (RtpPacket.MARKER - 1);
  }

  public int sentBytes(int entry) {
    return sentSizes[entry];
  }

  public int payloadBytes(int entry) {
    return payloadSizes[entry];
  }

  public boolean isCut(int entry) {
    return cut.get(entry);
  }

  /** How many packets the snap length has cut. */
  public int cutCount() {
    return cut.cardinality();
  }

  boolean isResent(int entry) {
    return resent.get(entry);
  }

  /** Where its payload starts in the file. */
  public long positionBytes(int entry) {
    return places.positionOf(payloadPlaces[entry]);
  }

  public byte[] payload(int entry, FileWindow file) {
    byte[] bytes = places.read(payloadPlaces[entry], file);
    return isResent(entry)
        ? Arrays.copyOfRange(bytes, ORIGINAL_SEQUENCE_BYTES, bytes.length)
        : bytes;
  }

  /** The last original packet that came by that time, or else the first. */
  int entryAt(long timeUs) {
    return Math.max(0, Search.firstWhere(originalCount(), entry -> arrivalsUs[entry] > timeUs) - 1);
  }

  private int grow() {
    if (size == sequences.length) {
      int capacity = size + size / 2;
      payloadPlaces = Arrays.copyOf(payloadPlaces, capacity);
      arrivalsUs = Arrays.copyOf(arrivalsUs, capacity);
      timestamps = Arrays.copyOf(timestamps, capacity);
      sequences = Arrays.copyOf(sequences, capacity);
      sentSizes = Arrays.copyOf(sentSizes, capacity);
      payloadSizes = Arrays.copyOf(payloadSizes, capacity);
      markersAndTypes = Arrays.copyOf(markersAndTypes, capacity);
    }
    return size++;
  }
}
