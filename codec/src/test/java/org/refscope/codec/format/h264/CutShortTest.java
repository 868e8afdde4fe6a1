package org.refscope.codec.format.h264;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refscope.codec.format.h264.scan.H264Scanner;
import org.refscope.codec.format.h264.writer.MemoryStream;
import org.refscope.codec.format.h264.writer.StreamWriter;
import org.refscope.codec.model.Problem;
import org.refscope.codec.support.bits.NalSplitter;
import org.refscope.codec.support.bits.NalUnit;

class CutShortTest {
  /** An avcC record with no parameter sets, for length fields of four bytes. */
  private static final byte[] CONFIGURATION = {1, 77, 0, 31, -1, (byte) 0xe0, 0};

  private static byte[] withLengths(byte[] annexB) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (NalUnit unit : NalSplitter.split(annexB, NalSplitter.START_CODES)) {
      out.writeBytes(ByteBuffer.allocate(4).putInt(unit.toBytes().length).array());
      out.writeBytes(unit.toBytes());
    }
    return out.toByteArray();
  }

  /** Six bytes end inside the slice's header, and a hundred inside its data. */
  @ParameterizedTest
  @CsvSource({"6, 2", "100, 3"})
  void theWholePicturesBeforeACutAreShown(int keptBytes, int pictures) {
    StreamWriter writer = new StreamWriter();
    List<byte[]> packets = new ArrayList<>();
    for (String line : List.of("sps", "IDR", "P")) {
      packets.add(withLengths(writer.line(line)));
    }
    packets.add(Arrays.copyOf(withLengths(writer.line("P mbs=pcm:50")), keptBytes));
    MemoryStream stream =
        MemoryStream.scan(packets, sink -> new H264Scanner(CONFIGURATION, false, sink));
    assertThat(stream.pictures()).hasSize(pictures);
    assertThat(stream.shown()).containsExactly(0, 1);
    assertThat(stream.problems()).extracting(Problem::message).contains("a NAL unit is cut short");
  }
}
