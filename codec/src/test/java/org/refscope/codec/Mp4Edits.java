package org.refscope.codec;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;

/** Changes the first track of an MP4 file whose moov box follows its samples. */
public final class Mp4Edits {
  private static final int ONE = 1 << 16;
  private static final int MATRIX_OFFSET = 48;

  private Mp4Edits() {}

  /** With the matrix that takes (x, y) to (a x + c y, b x + d y). */
  public static byte[] withMatrix(byte[] file, int a, int b, int c, int d) {
    int at = boxAt(file, "tkhd") + MATRIX_OFFSET;
    return ByteBuffer.wrap(file.clone())
        .putInt(at, a * ONE)
        .putInt(at + 4, b * ONE)
        .putInt(at + 12, c * ONE)
        .putInt(at + 16, d * ONE)
        .array();
  }

  /**
   * With a clean aperture of that size, whose centre lies so far right of and below the frame's.
   */
  public static byte[] withCleanAperture(byte[] file, int width, int height, int right, int down) {
    ByteBuffer box =
        ByteBuffer.allocate(40).putInt(40).put("clap".getBytes(StandardCharsets.US_ASCII));
    IntStream.of(width, height, right, down).forEach(value -> box.putInt(value).putInt(1));
    int at = boxAt(file, "avcC");
    ByteBuffer grown =
        ByteBuffer.allocate(file.length + 40)
            .put(file, 0, at)
            .put(box.array())
            .put(file, at, file.length - at);
    for (String parent : List.of("moov", "trak", "mdia", "minf", "stbl", "stsd", "avc1")) {
      int start = boxAt(file, parent);
      grown.putInt(start, grown.getInt(start) + 40);
    }
    return grown.array();
  }

  private static int boxAt(byte[] file, String type) {
    String text = new String(file, StandardCharsets.ISO_8859_1);
    return text.indexOf(type, text.lastIndexOf("moov")) - 4;
  }
}
