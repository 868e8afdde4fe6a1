package org.refscope.ui.export;

/** Cells of a CSV file. */
public final class Csv {
  private Csv() {}

  /** Quotes where it must, and keeps a spreadsheet from taking a text for a formula. */
  public static String cell(String text) {
    String inert =
        text.matches("(?s)[=+@\\t\\r-].*") && !text.matches("-[0-9.]+") ? "'" + text : text;
    return inert.matches("[^,\"\\r\\n]*") ? inert : '"' + inert.replace("\"", "\"\"") + '"';
  }
}
