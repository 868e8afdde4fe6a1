package org.refscope.codec.support.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** An output that is written under another name, and takes its own only once it is complete. */
public final class PendingFile implements AutoCloseable {
  private static final String NOT_REPLACED =
      "it cannot be replaced: it is open in a program, or protected";
  private static final int ATTEMPTS = 6;
  private static final long PAUSE_NANOS = 100_000_000;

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

  /**
   * Gives the output its name. If the old file cannot be replaced, as on Windows while a program
   * has it open, the output is kept beside it, and the exception says where.
   */
  public void commit() {
    if (!replaceTarget()) {
      throw new InputException(
          target, NOT_REPLACED + ". The new file is " + keepBeside().getFileName());
    }
  }

  /** As {@link #commit}, for an output that is not worth keeping under another name. */
  public void commitOrDiscard() {
    if (!replaceTarget()) {
      throw new InputException(target, NOT_REPLACED);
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

  /** Virus scanners and indexers hold a file only for a moment, so this tries a few times. */
  private boolean replaceTarget() {
    try {
      out.close();
      for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
        try {
          Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
          return true;
        } catch (FileSystemException refused) {
          if (!Files.exists(target) || !Files.exists(temporary)) {
            throw refused;
          }
          LockSupport.parkNanos(PAUSE_NANOS);
        }
      }
      return false;
    } catch (IOException failure) {
      throw explain(failure);
    }
  }

  /** Beside {@code a.csv}, takes the first free name of {@code a (2).csv} and on. */
  private Path keepBeside() {
    String name = String.valueOf(target.getFileName());
    int dot = name.contains(".") ? name.lastIndexOf('.') : name.length();
    for (int number = 2; ; number++) {
      Path other =
          target.resolveSibling(name.substring(0, dot) + " (" + number + ")" + name.substring(dot));
      if (!Files.exists(other, LinkOption.NOFOLLOW_LINKS)) {
        try {
          return Files.move(temporary, other);
        } catch (IOException failure) {
          throw explain(failure);
        }
      }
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
