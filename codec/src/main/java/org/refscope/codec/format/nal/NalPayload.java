package org.refscope.codec.format.nal;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.refscope.codec.input.capture.rtp.Fragment;
import org.refscope.codec.input.capture.rtp.PayloadFormat;
import org.refscope.codec.support.bits.StreamException;

/**
 * NAL units in RTP: one alone, several in an aggregation packet, or one in fragments. H.264 (RFC
 * 6184) and HEVC (RFC 7798) differ only in their headers.
 */
public abstract class NalPayload implements PayloadFormat {
  private static final byte[] START_CODE = {0, 0, 0, 1};
  private static final int START_BIT = 0x80;
  private static final int END_BIT = 0x40;
  private static final int LENGTH_BYTES = 2;

  private final int headerBytes;
  private final int aggregateType;
  private final int fragmentType;

  protected NalPayload(int headerBytes, int aggregateType, int fragmentType) {
    this.headerBytes = headerBytes;
    this.aggregateType = aggregateType;
    this.fragmentType = fragmentType;
  }

  protected abstract int typeOf(byte[] unit);

  /** A unit's first byte, from those of its fragment's payload header and fragment header. */
  protected abstract int firstByteOf(int payloadHeader, int fragmentHeader);

  protected abstract boolean isSlice(int type);

  protected abstract boolean isSei(int type);

  @Override
  public final List<Fragment> split(byte[] payload, boolean marker) {
    int type = typeOf(payload);
    if (type == fragmentType && payload.length > headerBytes) {
      int flags = payload[headerBytes];
      boolean starts = (flags & START_BIT) != 0;
      // The first fragment gets the unit's header back, in place of the two that it came with.
      byte[] bytes = Arrays.copyOfRange(payload, starts ? 1 : headerBytes + 1, payload.length);
      if (starts) {
        System.arraycopy(payload, 0, bytes, 0, headerBytes);
        bytes[0] = (byte) firstByteOf(payload[0], flags);
      }
      return List.of(new Fragment(bytes, starts, (flags & END_BIT) != 0));
    }
    if (type == aggregateType) {
      return aggregated(payload);
    }
    return type < aggregateType && payload.length >= headerBytes
        ? List.of(new Fragment(payload, true, true))
        : List.of();
  }

  @Override
  public final boolean opensPicture(byte[] payload) {
    // In both codecs, a slice's first bit is set only in a picture's first slice.
    return split(payload, false).stream()
        .limit(1)
        .anyMatch(
            first ->
                first.startsUnit()
                    && (!isSlice(typeOf(first.bytes()))
                        || Fragment.byteAt(first.bytes(), headerBytes) >= 0x80));
  }

  @Override
  public final byte[] framed(byte[] unit, boolean first) {
    return ByteBuffer.allocate(START_CODE.length + unit.length).put(START_CODE).put(unit).array();
  }

  /** With no slice left, a message such as a recovery point would pass for the next picture's. */
  @Override
  public final List<byte[]> afterLoss(List<byte[]> units) {
    return units.stream().anyMatch(unit -> isSlice(typeOf(unit)))
        ? units
        : units.stream().map(unit -> isSei(typeOf(unit)) ? new byte[0] : unit).toList();
  }

  @Override
  public final boolean hasParameterSets() {
    return true;
  }

  /** The units that these format parameters list in base64, with start codes. */
  protected final byte[] parameterSets(Map<String, String> parameters, String... names) {
    ByteArrayOutputStream units = new ByteArrayOutputStream();
    for (String name : names) {
      for (String text :
          parameters.getOrDefault(name, "").replaceAll("[\\s\"=]", "").split(",", -1)) {
        try {
          units.writeBytes(
              text.isEmpty() ? new byte[0] : framed(Base64.getDecoder().decode(text), false));
        } catch (IllegalArgumentException damaged) {
          throw new StreamException(name + " in its session description is not base64");
        }
      }
    }
    return units.toByteArray();
  }

  /** A unit that runs past the end keeps what there is of it, as a recorder may have cut it. */
  private List<Fragment> aggregated(byte[] payload) {
    List<Fragment> units = new ArrayList<>();
    for (int at = headerBytes; at + LENGTH_BYTES < payload.length; ) {
      int start = at + LENGTH_BYTES;
      at = Math.min(payload.length, start + ByteBuffer.wrap(payload).getChar(at));
      if (at > start) {
        units.add(new Fragment(Arrays.copyOfRange(payload, start, at), true, true));
      }
    }
    return units;
  }
}
