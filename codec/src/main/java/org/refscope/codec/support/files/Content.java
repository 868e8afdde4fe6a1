package org.refscope.codec.support.files;

import java.io.IOException;
import java.io.OutputStream;

/** Writes a file's bytes. */
public interface Content {
  void writeTo(OutputStream out) throws IOException;
}
