package org.refscope.codec.format.av1.syntax;

import java.util.ArrayList;
import java.util.List;

/**
 * Cuts a packet into its units. Nothing can be found after one with a fault, so that is the last.
 */
public final class ObuSplitter {
  public static final int MAX_UNITS = 65_536;

  private final byte[] packet;
  private final List<Obu> units = new ArrayList<>();
  private boolean broken;

  private ObuSplitter(byte[] packet) {
    this.packet = packet;
  }

  /** With {@code annexB}, the packet is a temporal unit with its three levels of lengths. */
  public static List<Obu> split(byte[] packet, boolean annexB) {
    ObuSplitter splitter = new ObuSplitter(packet);
    if (annexB) {
      splitter.splitAnnexB();
    } else {
      splitter.splitLowOverhead(0);
    }
    return splitter.units;
  }

  /**
   * The units in a container's av1C record. FFmpeg gives it with or without its four first bytes.
   */
  public static List<Obu> ofConfiguration(byte[] configuration) {
    ObuSplitter splitter = new ObuSplitter(configuration);
    boolean hasMarker = configuration.length > 0 && configuration[0] < 0;
    splitter.splitLowOverhead(hasMarker ? 4 : 0);
    return splitter.units;
  }

  private void splitLowOverhead(int from) {
    for (int at = from; at < packet.length && !broken; ) {
      // Some encoders pad a frame with zero bytes, and decoders allow it.
      at = packet[at] == 0 ? at + 1 : add(at, packet.length, "");
    }
  }

  /** The lengths of the temporal unit and of each frame unit add nothing to those of the units. */
  private void splitAnnexB() {
    long at = lengthAt(0).end();
    long frameEnd = at;
    while (at < packet.length && !broken) {
      if (at >= frameEnd) {
        Leb128 frame = lengthAt(at);
        at = frame.end();
        frameEnd = frame.endOfContent();
      }
      Leb128 unit = lengthAt(at);
      at = Math.max(unit.end(), Math.min(unit.endOfContent(), packet.length));
      if (unit.value() != 0 && unit.end() < packet.length) {
        add(
            (int) unit.end(),
            unit.value() < 0 ? packet.length : (int) at,
            faultOf("obu_length", unit, packet.length));
      }
    }
  }

  /** Adds the unit that starts at {@code start}, and returns where it ends. */
  private int add(int start, int limit, String lengthFault) {
    int first = packet[start];
    int payloadStart = Math.min(limit, start + ((first & Obu.EXTENSION_BIT) != 0 ? 2 : 1));
    int end = limit;
    String fault = lengthFault;
    if ((first & Obu.SIZE_BIT) != 0) {
      Leb128 size = lengthAt(payloadStart);
      payloadStart = (int) Math.min(limit, size.end());
      fault = fault.isEmpty() ? faultOf("obu_size", size, limit) : fault;
      end = fault.isEmpty() ? (int) size.endOfContent() : limit;
    }
    if ((first & Obu.FORBIDDEN_BIT) != 0) {
      fault = "obu_forbidden_bit is 1";
    } else if (units.size() == MAX_UNITS) {
      fault = "the packet is past the limit of " + MAX_UNITS + " OBUs";
    }
    broken = !fault.isEmpty();
    units.add(new Obu(packet, start, payloadStart, end, fault));
    return end;
  }

  private Leb128 lengthAt(long start) {
    return Leb128.read(at -> at < packet.length ? packet[(int) at] & 0xff : -1, start);
  }

  private static String faultOf(String element, Leb128 length, int limit) {
    if (length.value() == Leb128.BROKEN) {
      return element + " has no end";
    }
    return length.endOfContent() > limit
        ? element
            + " is "
            + length.value()
            + ", but only "
            + Math.max(0, limit - length.end())
            + " bytes follow"
        : "";
  }
}
