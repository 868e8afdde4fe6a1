package org.refscope.codec.support.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An output that is written under another name, and takes its own only once it is complete. */
public final class PendingFile implements AutoCloseable {
  private final Path target;
  private final Path temporary;
  private final OutputStream out;

  /** Starts {@code target}, which must not be the file {@code input}. */
  public PendingFile(Path target, @Nullable Path input) {
    this.target = target;
    temporary = target.toAbsolutePath().resolveSibling(".refscope-" + UUID.randomUUID() + ".part");
    if (input != null) {
      refuseOverwriting(target, input);
    }
    try {
      if (Files.exists(target) && !Files.isRegularFile(target)) {
        throw new InputException(target, "it cannot be written: it is a folder or a device");
      }
      // For Ctrl+C and for closing the window, which skip close().
      temporary.toFile().deleteOnExit();
      out = new BufferedOutputStream(Files.newOutputStream(temporary), 1 << 16);
    } catch (IOException failure) {
      throw explain(failure);
    }
  }

  /** Throws if {@code target} is the file {@code input}, under whatever name. */
  public static void refuseOverwriting(Path target, Path input) {
    try {
      if (Files.exists(target) && Files.exists(input) && Files.isSameFile(target, input)) {
        throw new InputException(target, "this is the input, which is never overwritten");
      }
    } catch (IOException failure) {
      throw new InputException(target, "it cannot be written: " + failure.getMessage());
    }
  }

  /** Writes a whole file. */
  public static void write(Path target, @Nullable Path input, Content content) {
    try (PendingFile file = new PendingFile(target, input)) {
      file.append(content);
      file.commit();
    }
  }

  public void append(Content content) {
    try {
      content.writeTo(out);
    } catch (IOException failure) {
      throw explain(failure);
    }
  }

  public void commit() {
    try {
      out.close();
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException failure) {
      throw explain(failure);
    }
  }

  @Override
  public void close() {
    try {
      try {
        out.close();
      } finally {
        Files.deleteIfExists(temporary);
      }
    } catch (IOException failure) {
      throw explain(failure);
    }
  }

  private InputException explain(IOException failure) {
    String cause =
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
    if (failure instanceof NoSuchFileException) {
      cause =
          Files.isDirectory(temporary.resolveSibling("."))
              ? "its folder takes no new files"
              : "its folder does not exist";
    } else if (failure instanceof AccessDeniedException) {
      cause = "permission is denied";
    }
    return new InputException(target, "it cannot be written: " + cause);
  }
}
