package org.refscope.codec.format.spi;

import java.io.IOException;
import java.util.function.DoubleConsumer;

/** Writes one codec's stream without what is lost. */
public interface Editor {

  /** The usual ending of what it writes, without the dot. */
  String extension();

  /** What the decoder puts in the place of a missing reference. */
  String concealment();

  /** Whether one field of a frame can be lost without the other. */
  default boolean separatesFields() {
    return true;
  }

  void write(Cut cut, EditedFile out, DoubleConsumer progress) throws IOException;
}
