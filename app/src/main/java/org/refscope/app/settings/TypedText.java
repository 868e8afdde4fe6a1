package org.refscope.app.settings;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.refscope.codec.model.InputException;

/** Reads a text file in any of the encodings that Notepad and its kin save in. */
public final class TypedText {
  private TypedText() {}

  /** Throws {@link InputException} if it cannot be read, or is too large for {@code what} it is. */
  public static String read(Path file, int maxBytes, String what) {
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          file, Files.exists(file) ? "it is no plain file" : "there is no such file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(maxBytes + 1);
      if (bytes.length > maxBytes) {
        throw new InputException(
            file, "it is too large: " + what + " has at most " + (maxBytes >> 10) + " KB");
      }
      return decode(bytes).replace("\ufeff", "").replace("\u001a", "");
    } catch (IOException failure) {
      throw new InputException(
          file,
          "it cannot be read: "
              + (failure instanceof AccessDeniedException
                  ? "permission denied"
                  : failure.getMessage()));
    }
  }

  /** Without a byte-order mark, UTF-16 shows in the zero half of its first letter. */
  private static String decode(byte[] bytes) {
    if (bytes.length >= 2 && (bytes[0] & 0xfe) == 0xfe && (bytes[1] & 0xfe) == 0xfe) {
      return new String(bytes, StandardCharsets.UTF_16);
    }
    if (bytes.length >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
      return new String(
          bytes, bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      // What Notepad calls ANSI, in the West.
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }
}
