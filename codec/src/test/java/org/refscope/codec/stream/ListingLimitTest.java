package org.refscope.codec.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.h264.writer.StreamWriter;
import org.refscope.codec.support.bits.SyntaxUnit;

class ListingLimitTest {
  @Test
  void aPictureOfCountlessUnitsIsListedInPartAndSaysSo(@TempDir Path folder) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.writeBytes(StreamWriter.write("sps\nIDR"));
    bytes.writeBytes("\0\0\1\14\377\200".repeat(10_004).getBytes(StandardCharsets.ISO_8859_1));
    try (VideoStream stream = Fixtures.open(folder.resolve("filled.264"), bytes.toByteArray())) {
      List<SyntaxUnit> units = stream.syntaxOf(stream.index().picture(0));
      assertThat(units).hasSize(10_000);
      assertThat(units.get(9_999).root().meaning()).contains("7 more follow");
    }
  }
}
