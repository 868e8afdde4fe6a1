package org.refscope.codec.study.compare;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.support.files.InputException;

/** Reads stretches of a file; it holds nothing open. */
final class FileBytes {
  private FileBytes() {}

  static long length(Path file) {
    try {
      return Files.size(file);
    } catch (IOException failure) {
      throw unreadable(file, failure);
    }
  }

  /** Up to {@code count} bytes; fewer where the file ends. */
  static byte[] read(Path file, long positionBytes, int count) {
    try (FileChannel channel = FileChannel.open(file)) {
      return Channels.newInputStream(channel.position(positionBytes)).readNBytes(count);
    } catch (IOException failure) {
      throw unreadable(file, failure);
    }
  }

  /** The first bytes, or none of what is no readable file, so that opening it can say why. */
  static byte[] head(Path file, int count) {
    return Files.isRegularFile(file) && Files.isReadable(file) ? read(file, 0, count) : new byte[0];
  }

  /** A frame whose planes follow each other. */
  static Frame frame(Path file, long positionBytes, FrameFormat format) {
    byte[][] planes = new byte[format.chroma().planeCount()][];
    long at = positionBytes;
    for (int plane = 0; plane < planes.length; plane++) {
      int count = format.planeWidth(plane) * format.planeHeight(plane) * format.bytesPerSample();
      planes[plane] = read(file, at, count);
      if (planes[plane].length < count) {
        throw new InputException(file, "it cannot be read at byte " + at + ": it has changed");
      }
      at += count;
    }
    return new Frame(format, planes);
  }

  static InputException unreadable(Path file, IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return new InputException(file, "there is no such file");
    }
    return new InputException(
        file,
        "it cannot be read: "
            + (failure instanceof AccessDeniedException
                ? "permission is denied"
                : failure.getMessage()));
  }
}
