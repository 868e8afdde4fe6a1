package org.refscope.codec.study.loss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.h264.writer.StreamWriter;
import org.refscope.codec.stream.VideoStream;

class PictureRangesTest {
  /** I0 P3 b1 b2 P6 b4 b5 in decode order. */
  private static final String SCRIPT =
      "sps refs=2\nIDR\nP poc=6\nb poc=2\nb poc=4\nP poc=12\nb poc=8\nb poc=10";

  @TempDir Path folder;

  private Set<Integer> parse(String text) {
    try (VideoStream stream = Fixtures.open(folder.resolve("a.264"), StreamWriter.write(SCRIPT))) {
      return PictureRanges.parse(stream.index(), text);
    }
  }

  @Test
  void numbersRunInDecodeOrderAndNamesInDisplayOrder() {
    assertThat(parse(" 6, 2 - 4;0 ")).containsExactly(0, 2, 3, 4, 6);
    assertThat(parse("b2-b4, I0")).containsExactly(0, 1, 3, 5);
  }

  @ParameterizedTest
  @CsvSource({
    "4-2, runs backward",
    "0-999999999, too long",
    "1-P6, mixes display order with decode order",
    "P2, frame 2 is b2",
    "2-9, the stream has pictures 0 to 6",
    "2--3, is no picture's name or number"
  })
  void saysWhatIsWrong(String text, String reason) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(Loss.ImpossibleException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void repeatedRangesCountTowardTheLimit() {
    assertThatThrownBy(() -> parse("0-6,".repeat(150_000))).hasMessageContaining("too long");
  }
}
