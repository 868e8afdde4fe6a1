package org.refscope.app.command;

/**
 * Prints rows of CSV straight into bytes, for a command with tens of millions of rows. Its cells
 * are numbers and our own ASCII words, which need no quotes.
 */
final class CsvBytes {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int MAX_ROW_BYTES = 1 << 10;

  private final Terminal terminal;
  private final byte[] bytes = new byte[BUFFER_BYTES + MAX_ROW_BYTES];
  private int length;

  CsvBytes(Terminal terminal) {
    this.terminal = terminal;
  }

  CsvBytes cell(int number) {
    long rest = Math.abs((long) number);
    if (number < 0) {
      bytes[length++] = '-';
    }
    int digits = 1;
    for (long limit = 10; rest >= limit; limit *= 10) {
      digits++;
    }
    for (int at = length + digits - 1; at >= length; at--) {
      long tens = rest / 10;
      bytes[at] = (byte) ('0' + rest - 10 * tens);
      rest = tens;
    }
    length += digits;
    return endCell();
  }

  CsvBytes cell(String word) {
    for (int i = 0; i < word.length(); i++) {
      bytes[length + i] = (byte) word.charAt(i);
    }
    length += word.length();
    return endCell();
  }

  void endRow() {
    bytes[length - 1] = '\n';
    if (length >= BUFFER_BYTES) {
      flush();
    }
  }

  void flush() {
    terminal.print(bytes, length);
    length = 0;
  }

  private CsvBytes endCell() {
    bytes[length++] = ',';
    return this;
  }
}
