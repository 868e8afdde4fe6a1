package org.refscope.ui.export;

import java.util.regex.Pattern;

/** Cells of a CSV file. */
public final class Csv {
  private static final String FORMULA_STARTS = "=+@\t\r-";
  private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-[0-9.]+");

  private Csv() {}

  /** Quotes where it must, and keeps a spreadsheet from taking a text for a formula. */
  public static String cell(String text) {
    boolean looksLikeFormula =
        !text.isEmpty()
            && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0
            && !NEGATIVE_NUMBER.matcher(text).matches();
    String inert = looksLikeFormula ? "'" + text : text;
    return needsQuotes(inert) ? quoted(inert) : inert;
  }

  /** As RFC 4180 has it. */
  public static String quoted(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }

  private static boolean needsQuotes(String text) {
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter == ',' || letter == '"' || letter == '\r' || letter == '\n') {
        return true;
      }
    }
    return false;
  }
}
