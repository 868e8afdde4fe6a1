package org.refscope.codec.format.h264;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.h264.writer.MemoryStream;
import org.refscope.codec.format.h264.writer.StreamWriter;

class ChangedParameterSetTest {
  @Test
  void aSliceThatTheScannerCouldNotReadIsNotDecodedWithAnOlderSet() {
    StreamWriter writer = new StreamWriter();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.writeBytes(writer.line("sps"));
    bytes.writeBytes(writer.line("IDR mbs=pcm:50"));
    // A picture parameter set 0 that is cut short, a slice, and filler that ties it to the picture.
    bytes.writeBytes(new byte[] {0, 0, 1, 0x68, (byte) 0xe0});
    bytes.writeBytes(writer.line("B mbs=pcm:99"));
    bytes.writeBytes(new byte[] {0, 0, 1, 0x0c, -1, (byte) 0x80});
    MemoryStream stream = MemoryStream.scan(List.of(bytes.toByteArray()));
    assertThat(Fixtures.decode(stream))
        .extracting(frame -> frame.sample(0, 0, 0))
        .containsExactly(50);
    assertThat(stream.problems())
        .anyMatch(problem -> problem.message().contains("a slice header cannot be read"));
  }
}
