package org.refscope.codec.format.nal;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.refscope.codec.support.bits.BitReader;

/**
 * The encoder's digest of a decoded picture.
 *
 * @param method how it is worked out
 * @param digests one for each plane, in hexadecimal
 */
public record PictureHash(Method method, List<String> digests) {
  /** The values of hash_type, in order. */
  public enum Method {
    MD5("picture_md5", 16),
    CRC("picture_crc", 2),
    CHECKSUM("picture_checksum", 4);

    private final String element;
    private final int lengthBytes;

    Method(String element, int lengthBytes) {
      this.element = element;
      this.lengthBytes = lengthBytes;
    }
  }

  /** The payloadType of its SEI message. */
  public static final int PAYLOAD_TYPE = 132;

  /** Reads the digests that follow the hash type; empty for a reserved type. */
  public static Optional<PictureHash> read(BitReader bits, int type, int planes, String prefix) {
    if (type >= Method.values().length) {
      return Optional.empty();
    }
    Method method = Method.values()[type];
    List<String> digests = new ArrayList<>();
    while (digests.size() < planes) {
      digests.add(
          HexFormat.of().formatHex(bits.bytes(prefix + method.element, method.lengthBytes)));
    }
    return Optional.of(new PictureHash(method, digests));
  }
}
