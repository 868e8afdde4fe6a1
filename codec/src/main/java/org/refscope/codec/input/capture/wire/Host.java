package org.refscope.codec.input.capture.wire;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** An IP address. IPv4 has the form that IPv6 maps it to. */
public record Host(long high, long low) {
  static final Host UNKNOWN = new Host(0, 0);
  private static final long MAPPED = 0xffffL << 32;

  static Host ofVersion4(int address) {
    return new Host(0, MAPPED | Integer.toUnsignedLong(address));
  }

  /** The address as it is written before a port. */
  @Override
  public String toString() {
    if (high == 0 && low >>> 32 == MAPPED >>> 32) {
      return IntStream.of(24, 16, 8, 0)
          .mapToObj(shift -> String.valueOf(low >> shift & 0xff))
          .collect(Collectors.joining("."));
    }
    String groups =
        LongStream.of(high, low)
            .boxed()
            .flatMap(
                half ->
                    IntStream.of(48, 32, 16, 0)
                        .mapToObj(shift -> Long.toHexString(half >> shift & 0xffff)))
            .collect(Collectors.joining(":"));
    return "[" + groups.replaceFirst("(^|:)0(:0)+(:|$)", "::") + "]";
  }
}
