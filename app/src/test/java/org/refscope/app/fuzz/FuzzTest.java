package org.refscope.app.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A quick round of each target; {@code .ci/fuzz} runs them for longer. */
class FuzzTest {
  private static final int CASES = 100;

  /** Each of these cases opens a file and decodes it, and so takes longer. */
  private static final int CAPTURE_CASES = 30;

  static List<String> targets() {
    return Fuzzer.TARGETS;
  }

  @ParameterizedTest
  @MethodSource("targets")
  void damageIsReportedAndNothingElseIsThrown(String target, @TempDir Path folder)
      throws Exception {
    int cases = List.of("capture", "payload", "sdp").contains(target) ? CAPTURE_CASES : CASES;
    try (Fuzzer fuzzer = new Fuzzer(target, folder, List.of())) {
      for (int number = 0; number < cases; number++) {
        Optional<Throwable> fault = fuzzer.run(number);
        if (fault.isPresent()) {
          throw new AssertionError(target, fault.get());
        }
      }
      // Mutations that broke nothing, or everything, would test little.
      assertThat(fuzzer.damagedCount()).isBetween(5, cases - 1);
    }
  }
}
