package org.refscope.app.benchmark;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary file, deleted on closing. */
final class Scratch implements AutoCloseable {
  private final Path file;

  Scratch(String suffix) {
    try {
      file = Files.createTempFile("refscope", suffix);
    } catch (IOException failure) {
      throw new NotMeasured("no temporary file can be made: " + failure.getMessage());
    }
  }

  /** What is to be written. */
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  Path file() {
    return file;
  }

  void write(Content content) {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      content.writeTo(out);
    } catch (IOException failure) {
      throw new NotMeasured(file + " cannot be written: " + failure.getMessage());
    }
  }

  byte[] read() {
    try {
      return Files.readAllBytes(file);
    } catch (IOException failure) {
      throw new NotMeasured(file + " cannot be read: " + failure.getMessage());
    }
  }

  @Override
  public void close() {
    if (!file.toFile().delete()) {
      file.toFile().deleteOnExit();
    }
  }
}
