package org.refscope.app.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InOrderTest {
  private final List<Integer> results = new ArrayList<>();

  @Test
  void resultsComeInTheOrderOfTheWork() {
    try (InOrder<Integer> work = new InOrder<>("test", 3, results::add)) {
      IntStream.range(0, 200).forEach(number -> work.add(() -> number));
    }
    assertThat(results).isEqualTo(IntStream.range(0, 200).boxed().toList());
  }

  @Test
  void theResultsBeforeAFailureComeAndNoneAfterIt() {
    assertThatThrownBy(
            () -> {
              try (InOrder<Integer> work = new InOrder<>("test", 2, results::add)) {
                IntStream.of(1, 2, 0, 3, 4, 6, 12).forEach(divisor -> work.add(() -> 12 / divisor));
              }
            })
        .isInstanceOf(ArithmeticException.class);
    assertThat(results).containsExactly(12, 6);
  }
}
