package org.refscope.codec.support.files;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Undoes what Notepad, a shell or a terminal does to a text. */
public final class TextEncoding {
  /** Byte-order marks, the end mark of DOS, and a terminal's colours. */
  private static final Pattern DECORATION = Pattern.compile("\\uFEFF|\\x1a|\\e(\\[[0-9;]*m?)?");

  private TextEncoding() {}

  /**
   * UTF-16 shows in its byte-order mark, or in the zero half of its first letter; all else is taken
   * for UTF-8.
   */
  public static Charset charsetOf(byte[] head) {
    int first = head.length < 2 ? 1 : head[0] & 0xff;
    int second = head.length < 2 ? 1 : head[1] & 0xff;
    if ((first == 0xff && second == 0xfe) || (first != 0 && second == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if ((first == 0xfe && second == 0xff) || (first == 0 && second != 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return StandardCharsets.UTF_8;
  }

  public static String undecorated(CharSequence text) {
    return DECORATION.matcher(text).replaceAll("");
  }
}
