package org.refscope.codec.input.capture.wire;

import java.io.IOException;

/** The records of one kind of capture file. */
interface Records {
  /**
   * Reads the file's header, or the next record. Throws {@link StreamException} if it is damaged.
   */
  void readNext(RecordInput in, Network network) throws IOException;
}
