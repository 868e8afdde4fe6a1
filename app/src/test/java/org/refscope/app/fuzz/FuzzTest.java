package org.refscope.app.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A quick round of each target, without Jazzer. A case's number decides all of it. */
class FuzzTest {
  private static final int CASES = 100;

  /** Each of these cases opens a file and decodes it, and so takes longer. */
  private static final int CAPTURE_CASES = 30;

  @ParameterizedTest
  @EnumSource
  @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void damageIsReportedAndNothingElseIsThrown(Subject subject, @TempDir Path folder)
      throws IOException {
    try (Target target = subject.newTarget(new Seeds(List.of()), folder)) {
      int cases = target instanceof CaptureTarget ? CAPTURE_CASES : CASES;
      int damaged = 0;
      for (int number = 0; number < cases; number++) {
        Mutator mutator = new Mutator(number);
        Target.Input input = target.mutate(mutator.oneOf(target.seeds()), mutator);
        Path file = Files.write(folder.resolve(input.name()), input.bytes());
        try {
          damaged += target.run(file, mutator, true) ? 1 : 0;
        } catch (RuntimeException fault) {
          throw new AssertionError(subject + ", case " + number, fault);
        }
        Files.delete(file);
      }
      // Mutations that broke nothing, or everything, would test little.
      assertThat(damaged).isBetween(5, cases - 1);
    }
  }
}
