package org.refscope.app.command;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;

/** Two whole numbers, typed as 64,32 or 1280x720. */
record Pair(int x, int y) {
  /** Reads a pair. */
  static final class Reader implements CommandLine.ITypeConverter<Pair> {
    @Override
    public Pair convert(String text) {
      Matcher match = Pattern.compile("\\s*(\\d{1,6})\\s*[,x]\\s*(\\d{1,6})\\s*").matcher(text);
      if (!match.matches()) {
        throw new CommandLine.TypeConversionException(
            "'" + text + "' is not two whole numbers, such as 64,32 or 1280x720");
      }
      return new Pair(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2)));
    }
  }
}
