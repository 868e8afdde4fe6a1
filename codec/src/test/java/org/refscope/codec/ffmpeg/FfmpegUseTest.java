package org.refscope.codec.ffmpeg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.refscope.codec.Fixtures;
import org.refscope.codec.model.InputOptions;
import org.refscope.codec.model.Packet;

/** What FFmpeg's headers ask of a caller. */
class FfmpegUseTest {
  private static final NativeDecoder.Receiver FAILING =
      (number, frame) -> {
        throw new IllegalStateException("no room for the frame");
      };

  private final Demuxer source =
      new Demuxer(Fixtures.path("clip.mp4"), InputOptions.NONE, true, DemuxerHints.NONE);
  private final List<Packet> packets =
      Stream.generate(source::read).takeWhile(Objects::nonNull).toList();
  private final NativeDecoder decoder =
      new NativeDecoder(source, context -> context.thread_count(2));

  @AfterEach
  void close() {
    decoder.close();
    source.close();
  }

  private void send(int number, NativeDecoder.Receiver receiver) {
    decoder.send(number, packets.get(number), receiver);
  }

  @Test
  void aDrainThatIsBrokenOffStillReadiesTheDecoder() {
    send(0, (number, frame) -> {});
    assertThatThrownBy(() -> decoder.drain(FAILING)).hasMessage("no room for the frame");
    List<Integer> frames = new ArrayList<>();
    IntStream.range(0, packets.size())
        .forEach(number -> send(number, (made, frame) -> frames.add(made)));
    decoder.drain((made, frame) -> frames.add(made));
    assertThat(frames).hasSameSizeAs(packets).doesNotHaveDuplicates();
  }

  @Test
  void whatIsClosedThrowsAndDoesNotCrash() {
    close();
    assertThatThrownBy(() -> send(0, FAILING)).isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> decoder.drain(FAILING)).isInstanceOf(CancellationException.class);
    assertThatThrownBy(source::read).isInstanceOf(CancellationException.class);
  }
}
