package org.refscope.codec.support.bits;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class UnitLimitTest {
  @Test
  void aPacketOfCountlessUnitsIsRefused() {
    byte[] packet = "\0\0\1x".repeat((1 << 20) + 1).getBytes(StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> NalSplitter.split(packet, NalSplitter.START_CODES))
        .hasMessageContaining("more than 1048576 units");
    assertThatThrownBy(() -> NalSplitter.splitUnescaped(packet))
        .isInstanceOf(StreamException.class);
  }
}
