package org.refscope.codec.support.bits;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a standard's long tables, which are kept as text beside the class that owns them. */
public final class NumberTables {
  private NumberTables() {}

  /** The words of each line that is no comment. */
  public static List<List<String>> read(Class<?> owner, String name) {
    List<List<String>> rows = new ArrayList<>();
    for (String line :
        new String(readBytes(owner, name), StandardCharsets.US_ASCII).lines().toList()) {
      if (!line.isBlank() && !line.startsWith("#")) {
        rows.add(Arrays.stream(line.split(" ", -1)).filter(word -> !word.isEmpty()).toList());
      }
    }
    return rows;
  }

  /** Tables that each start with a line that names them. The rows of each are joined. */
  public static Map<String, int[]> readNamed(Class<?> owner, String name) {
    Map<String, int[]> tables = new LinkedHashMap<>();
    byte[] text = readBytes(owner, name);
    int[] numbers = new int[text.length / 2];
    int count = 0;
    String table = "";
    for (int start = 0, end; start < text.length; start = end + 1) {
      boolean isNumber = text[start] == '-' || Character.isDigit(text[start]);
      end = start;
      while (text[end] != '\n' && !(isNumber && text[end] == ' ')) {
        end++;
      }
      String word = new String(text, start, end - start, StandardCharsets.ISO_8859_1);
      if (isNumber) {
        numbers[count++] = Integer.parseInt(word);
      } else if (!word.startsWith("#")) {
        tables.put(table, Arrays.copyOf(numbers, count));
        table = word;
        count = 0;
      }
    }
    tables.put(table, Arrays.copyOf(numbers, count));
    return tables;
  }

  public static byte[] readBytes(Class<?> owner, String name) {
    try (InputStream in = requireNonNull(owner.getResourceAsStream(name))) {
      return in.readAllBytes();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
