package org.refscope.codec.support.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LogTest {
  @BeforeEach
  @AfterEach
  void stop() {
    Log.stop();
  }

  @Test
  void nothingIsFormattedWhileNobodyListens() {
    Log.write(() -> fail("the message was asked for"));
    assertThat(Log.lines()).isEmpty();
  }

  @Test
  void linesFromManyThreadsStayWithinTheBounds() {
    Log.start();
    IntStream.range(0, 2 * Log.MAX_LINES).parallel().forEach(i -> Log.write(() -> "line " + i));
    Log.write(() -> "\u001b" + "x".repeat(10 * Log.MAX_LINE_CHARS));
    assertThat(Log.lines())
        .hasSize(Log.MAX_LINES)
        .last()
        .asString()
        .contains("?xxx")
        .hasSizeLessThan(Log.MAX_LINE_CHARS + 20);
  }

  @Test
  void repeatsAreCounted() {
    Log.start();
    Stream.of("a", "a", "a", "b").forEach(message -> Log.write(() -> message));
    assertThat(Log.lines())
        .map(line -> line.strip().split(" ", 2)[1])
        .containsExactly("a", "the last message came 2 more times", "b");
  }
}
