package org.refscope.app.fuzz;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A group of parsers, with the inputs that are mutated for them. */
interface Target extends AutoCloseable {
  /** The name and bytes of a file. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Input(String name, byte[] bytes) {
    String extension() {
      return extensionOf(name);
    }
  }

  static String extensionOf(String fileName) {
    return fileName.substring(fileName.lastIndexOf('.') + 1);
  }

  List<Input> seeds();

  /** Changes an input with regard to its structure, as far as it still has one. */
  Input mutate(Input input, Mutator mutator);

  /**
   * Returns whether the input was refused or found damaged; throws only for a fault of ours. A
   * {@code thorough} case goes on from the target's own parsers to all that uses their results.
   */
  boolean run(Path file, Mutator choices, boolean thorough) throws IOException;

  /** One of the seeds that are laid out as this input is. */
  default Input seedLike(Input input, Mutator mutator) {
    return mutator.oneOf(
        seeds().stream().filter(seed -> seed.extension().equals(input.extension())).toList());
  }

  @Override
  default void close() {}
}
