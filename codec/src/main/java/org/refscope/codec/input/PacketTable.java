package org.refscope.codec.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.zip.CRC32C;
import org.refscope.codec.model.Packet;

/** What is known of each packet of the track, without its bytes. Safe to read while it grows. */
public final class PacketTable {
  private final List<Packet.Header> headers = new ArrayList<>();
  private final TreeMap<Integer, byte[]> configurations = new TreeMap<>();
  private final TreeMap<Integer, byte[]> palettes = new TreeMap<>();
  private final byte[] firstConfiguration;
  private int[] checksums = new int[1024];

  public PacketTable(byte[] firstConfiguration) {
    this.firstConfiguration = firstConfiguration;
  }

  /** Adds the next packet, and returns its number. */
  public int add(Packet packet) {
    int checksum = checksum(packet.data());
    Packet.SideData sideData = packet.header().sideData();
    synchronized (this) {
      int number = headers.size();
      if (number == checksums.length) {
        checksums = Arrays.copyOf(checksums, 2 * number);
      }
      checksums[number] = checksum;
      headers.add(packet.header());
      if (sideData.configuration().length > 0) {
        configurations.putIfAbsent(0, firstConfiguration);
        configurations.put(number, sideData.configuration());
      }
      if (sideData.palette().length > 0) {
        palettes.put(number, sideData.palette());
      }
      return number;
    }
  }

  public byte[] firstConfiguration() {
    return firstConfiguration;
  }

  public synchronized int size() {
    return headers.size();
  }

  public synchronized Packet.Header header(int number) {
    return headers.get(number);
  }

  /** Whether these are the bytes that the packet had when it was indexed. */
  boolean matches(int number, byte[] data) {
    int checksum = checksum(data);
    synchronized (this) {
      return headers.get(number).sizeBytes() == data.length && checksums[number] == checksum;
    }
  }

  /** The configuration and palette in force at a packet, where either ever changes. */
  public synchronized Packet.SideData sideDataAt(int number) {
    return new Packet.SideData(latest(configurations, number), latest(palettes, number));
  }

  private static byte[] latest(NavigableMap<Integer, byte[]> changes, int number) {
    Map.Entry<Integer, byte[]> found = changes.floorEntry(number);
    return found == null ? new byte[0] : found.getValue();
  }

  private static int checksum(byte[] data) {
    CRC32C crc = new CRC32C();
    crc.update(data);
    return (int) crc.getValue();
  }
}
