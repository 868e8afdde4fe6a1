package org.refscope.app.command;

import picocli.CommandLine;

/** Reads a whole number from 0 up. */
final class Count implements CommandLine.ITypeConverter<Integer> {
  @Override
  public Integer convert(String text) {
    if (!text.matches("\\d{1,9}")) {
      throw new CommandLine.TypeConversionException(
          "'" + text + "' is not a whole number from 0 up");
    }
    return Integer.valueOf(text);
  }
}
