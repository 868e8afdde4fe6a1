package org.refscope.app.fuzz;

import java.io.IOException;
import java.nio.file.Path;

/** A group of parsers, with the inputs that are mutated for them. */
interface Target extends AutoCloseable {
  /** The name and bytes of a file. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Input(String name, byte[] bytes) {}

  Input mutate(Mutator mutator);

  /** Returns whether the input was refused or found damaged; throws only for a fault of ours. */
  boolean run(Path file, Mutator choices) throws IOException;

  @Override
  default void close() {}
}
