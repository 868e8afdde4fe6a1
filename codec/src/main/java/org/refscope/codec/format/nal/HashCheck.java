package org.refscope.codec.format.nal;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.support.hash.Md5;

/** Compares a decoded frame, uncropped, with the encoder's digest of it. */
public final class HashCheck {
  private static final List<String> PLANE_NAMES = List.of("Y", "Cb", "Cr");
  private static final int CRC_POLYNOMIAL = 0x1021;

  private HashCheck() {}

  /** Whether the chroma CRCs fit the rows from {@code lumaRow} down, and luma's the whole plane. */
  public static boolean fitsChromaFrom(int lumaRow, Frame frame, PictureHash hash) {
    FrameFormat format = frame.format();
    return hash.method() == PictureHash.Method.CRC
        && IntStream.range(0, hash.digests().size())
            .allMatch(
                plane -> {
                  int row = plane == 0 ? 0 : lumaRow >> format.chroma().shiftY(plane);
                  byte[] data = samplesOf(frame, plane);
                  int rowBytes = data.length / format.planeHeight(plane);
                  return crcOf(Arrays.copyOfRange(data, row * rowBytes, data.length))
                      .equals(hash.digests().get(plane));
                });
  }

  /** What differs, if anything does. */
  public static Optional<String> mismatch(Frame frame, PictureHash hash) {
    List<String> differing =
        IntStream.range(0, hash.digests().size())
            .filter(plane -> !digest(frame, plane, hash.method()).equals(hash.digests().get(plane)))
            .mapToObj(PLANE_NAMES::get)
            .toList();
    return differing.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the picture hash ("
                + hash.method()
                + ") differs from what is decoded, in "
                + String.join(", ", differing));
  }

  private static String digest(Frame frame, int plane, PictureHash.Method method) {
    int sampleBytes = frame.format().bits(plane) > 8 ? 2 : 1;
    byte[] data = samplesOf(frame, plane);
    return switch (method) {
      case MD5 -> HexFormat.of().formatHex(Md5.of(data));
      case CRC -> crcOf(data);
      case CHECKSUM ->
          HexFormat.of().toHexDigits(checksum(data, frame.format().planeWidth(plane), sampleBytes));
    };
  }

  private static byte[] samplesOf(Frame frame, int plane) {
    boolean widened = frame.format().bits(plane) <= 8 && frame.format().bytesPerSample() > 1;
    return widened ? lowBytes(frame.plane(plane)) : frame.plane(plane);
  }

  private static String crcOf(byte[] data) {
    return HexFormat.of().toHexDigits((short) crc(data));
  }

  /** An 8-bit plane is stored in two bytes a sample if another plane of its frame is deeper. */
  private static byte[] lowBytes(byte[] wide) {
    byte[] narrow = new byte[wide.length / 2];
    for (int i = 0; i < narrow.length; i++) {
      narrow[i] = wide[2 * i];
    }
    return narrow;
  }

  private static int crc(byte[] data) {
    int crc = 0xffff;
    // Two zero bytes push the last data through the register.
    for (byte value : Arrays.copyOf(data, data.length + 2)) {
      for (int bit = 7; bit >= 0; bit--) {
        crc = (((crc << 1) | ((value >> bit) & 1)) & 0xffff) ^ ((crc >> 15) * CRC_POLYNOMIAL);
      }
    }
    return crc;
  }

  private static int checksum(byte[] data, int width, int sampleBytes) {
    int sum = 0;
    for (int y = 0, at = 0; at < data.length; y++) {
      for (int i = 0; i < width * sampleBytes; i++) {
        int place = (i >> (sampleBytes - 1)) ^ y;
        sum += (data[at++] ^ place ^ (place >> 8)) & 0xff;
      }
    }
    return sum;
  }
}
