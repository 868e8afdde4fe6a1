package org.refscope.ui.export;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes maps, lists and plain values as one line of JSON. */
public final class Json {

  private Json() {}

  public static String of(Object value) {
    StringBuilder json = new StringBuilder();
    write(json, value);
    return json.toString();
  }

  // A JsonGenerator takes longer to set up than a cell of a CSV row takes to write.
  private static void write(StringBuilder json, @Nullable Object value) {
    if (value instanceof Integer whole) {
      json.append(whole.intValue());
    } else if (value instanceof String text) {
      writeText(json, text);
    } else if (value instanceof Map<?, ?> map) {
      writeObject(json, map);
    } else if (value instanceof Collection<?> items) {
      writeArray(json, items);
    } else if (value instanceof Number number && !Double.isFinite(number.doubleValue())) {
      writeText(json, number.toString());
    } else if (value == null || value instanceof Number || value instanceof Boolean) {
      json.append(value);
    } else {
      throw new IllegalArgumentException("JSON has no form for a " + value.getClass().getName());
    }
  }

  private static void writeObject(StringBuilder json, Map<?, ?> map) {
    int start = json.append('{').length();
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      separate(json, start);
      writeText(json, String.valueOf(entry.getKey()));
      write(json.append(':'), entry.getValue());
    }
    json.append('}');
  }

  private static void writeArray(StringBuilder json, Collection<?> items) {
    int start = json.append('[').length();
    for (Object item : items) {
      separate(json, start);
      write(json, item);
    }
    json.append(']');
  }

  private static void separate(StringBuilder json, int firstItemAt) {
    if (json.length() > firstItemAt) {
      json.append(',');
    }
  }

  private static void writeText(StringBuilder json, String text) {
    json.append('"');
    if (needsEscapes(text)) {
      JsonStringEncoder.getInstance().quoteAsString(text, json);
    } else {
      json.append(text);
    }
    json.append('"');
  }

  // RFC 8259, section 7
  private static boolean needsEscapes(String text) {
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter < ' ' || letter == '"' || letter == '\\') {
        return true;
      }
    }
    return false;
  }
}
