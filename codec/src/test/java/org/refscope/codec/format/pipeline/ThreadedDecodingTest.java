package org.refscope.codec.format.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.h264.decode.H264Decoder;
import org.refscope.codec.format.h264.writer.MemoryStream;
import org.refscope.codec.format.h264.writer.StreamWriter;
import org.refscope.codec.format.hevc.decode.HevcDecoder;
import org.refscope.codec.format.hevc.scan.HevcScanner;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameDecoder;
import org.refscope.codec.model.Problem;

/** Any number of threads gives the frames and the problems of one. */
class ThreadedDecodingTest {
  private static List<String> outcome(byte[] bytes, boolean hevc, int threads) {
    MemoryStream stream =
        hevc
            ? MemoryStream.scan(List.of(bytes), sink -> new HevcScanner(new byte[0], false, sink))
            : MemoryStream.scan(List.of(bytes));
    FrameDecoder decoder =
        hevc ? new HevcDecoder(stream, threads) : new H264Decoder(stream, threads);
    List<Frame> frames = Fixtures.decode(stream, decoder);
    return Stream.concat(
            frames.stream().map(Frame::md5), stream.problems().stream().map(Problem::describe))
        .toList();
  }

  private static void assertThreadsAgree(byte[] whole, boolean hevc) {
    assertThat(outcome(whole, hevc, 2)).isNotEmpty().isEqualTo(outcome(whole, hevc, 1));
    Random random = new Random(whole.length);
    for (int round = 0; round < 12; round++) {
      byte[] bytes = whole.clone();
      random
          .ints(round % 4, 0, bytes.length)
          .forEach(at -> bytes[at] ^= (byte) (1 << random.nextInt(8)));
      assertThat(outcome(bytes, hevc, 2 + round % 5))
          .as("round %d", round)
          .isEqualTo(outcome(bytes, hevc, 1));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mbaff-cabac.264",
        "weighted.264",
        "open-gop.264",
        "422-10bit.264",
        "open-gop.265",
        "weighted.265",
        "422-10bit.265"
      })
  void onCodedStreamsWholeAndDamaged(String name) {
    assertThreadsAgree(Fixtures.bytes(name), name.endsWith(".265"));
  }

  @Test
  void onFieldsThatArePairedAndLone() {
    assertThreadsAgree(
        StreamWriter.write(
            """
            sps fields width=64 height=128
            IDR top mbs=pcm:60,pcm:90,pcm:200
            P bottom mbs=mv:5:90:0,pcm:20
            P top mbs=mv:3:200:0,pcm:150
            P mbs=mv:2:130:0,pcm:10,skip
            P top mbs=mv:7:-9:0,pcm:70
            P bottom mbs=mv:1:70:0,skip
            """),
        false);
  }
}
