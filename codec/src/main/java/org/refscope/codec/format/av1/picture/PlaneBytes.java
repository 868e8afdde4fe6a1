package org.refscope.codec.format.av1.picture;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.ShortBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;

/** Packs a plane's samples as a {@link org.refscope.codec.model.Frame} holds them, row by row. */
public final class PlaneBytes {
  private final int width;
  private final boolean wide;
  private final ByteBuffer bytes;
  private final ShortBuffer words;
  private final CharBuffer row;

  /** JDK 17 has vector code for this encoder, but makes none for a loop that narrows to bytes. */
  private final CharsetEncoder narrower = StandardCharsets.ISO_8859_1.newEncoder();

  public PlaneBytes(Plane plane) {
    width = plane.width;
    wide = plane.bitDepth > 8;
    bytes = ByteBuffer.allocate(width * plane.height * (wide ? 2 : 1));
    words = bytes.order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
    row = CharBuffer.allocate(width);
  }

  /** Takes the next row, which starts at {@code from}. */
  public void addRow(short[] samples, int from) {
    if (wide) {
      words.put(samples, from, width);
      return;
    }
    char[] chars = row.array();
    for (int x = 0; x < chars.length; x++) {
      chars[x] = (char) (samples[from + x] & 0xff);
    }
    narrower.encode(row.rewind(), bytes, false);
  }

  public byte[] toArray() {
    return bytes.array();
  }
}
