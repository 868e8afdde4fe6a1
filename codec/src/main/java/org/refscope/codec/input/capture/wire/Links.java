package org.refscope.codec.input.capture.wire;

/** Finds the IP packet in a frame of the link layer. The numbers are tcpdump's LINKTYPE values. */
final class Links {
  static final int UNKNOWN_TYPE = -1;
  static final int NOT_IP = -2;

  private static final int BSD_LOOPBACK = 0;
  private static final int ETHERNET = 1;
  private static final int OLD_RAW = 12;
  private static final int OPENBSD_RAW = 14;
  private static final int RAW = 101;
  private static final int OPENBSD_LOOPBACK = 108;
  private static final int LINUX_COOKED = 113;
  private static final int RAW_IPV4 = 228;
  private static final int RAW_IPV6 = 229;
  private static final int LINUX_COOKED_2 = 276;

  private static final int IPV4 = 0x0800;
  private static final int IPV6 = 0x86dd;
  private static final int VLAN = 0x8100;
  private static final int SERVICE_VLAN = 0x88a8;
  private static final int OLD_SERVICE_VLAN = 0x9100;
  private static final int PPPOE = 0x8864;
  private static final int PPPOE_HEADER_BYTES = 8;

  private Links() {}

  /** Where the IP header starts, or one of the two negative values. */
  static int ipStart(int linkType, Span frame) {
    return switch (linkType) {
      case RAW, OLD_RAW, OPENBSD_RAW, RAW_IPV4, RAW_IPV6 -> 0;
      // The address family differs between systems, and IP states its version anyway.
      case BSD_LOOPBACK, OPENBSD_LOOPBACK -> 4;
      case ETHERNET -> afterTags(frame, frame.u16(12), 14);
      case LINUX_COOKED -> afterTags(frame, frame.u16(14), 16);
      case LINUX_COOKED_2 -> afterTags(frame, frame.u16(0), 20);
      default -> UNKNOWN_TYPE;
    };
  }

  private static int afterTags(Span frame, int firstType, int headerBytes) {
    int type = firstType;
    int at = headerBytes;
    while (type == VLAN || type == SERVICE_VLAN || type == OLD_SERVICE_VLAN) {
      type = frame.u16(at + 2);
      at += 4;
    }
    if (type == PPPOE) {
      return at + PPPOE_HEADER_BYTES;
    }
    return type == IPV4 || type == IPV6 ? at : NOT_IP;
  }
}
