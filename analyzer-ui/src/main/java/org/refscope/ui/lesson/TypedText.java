package org.refscope.ui.lesson;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.refscope.codec.support.OperatingSystem;
import org.refscope.codec.support.files.InputException;
import org.refscope.codec.support.files.TextEncoding;

/**
 * A text file in any of the encodings that Notepad and its kin save in.
 *
 * @param text its content
 * @param caveat what the user should be told, if the encoding had to be guessed
 */
record TypedText(String text, Optional<String> caveat) {

  /** Throws {@link InputException} if it cannot be read, or is too large. */
  static TypedText read(Path file, int maxBytes) {
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          file, Files.exists(file) ? "it is no plain file" : "there is no such file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(maxBytes + 1);
      if (bytes.length > maxBytes) {
        throw new InputException(file, "it is too large: the most is " + (maxBytes >> 10) + " KB");
      }
      return decode(file, bytes);
    } catch (IOException failure) {
      throw new InputException(
          file,
          "it cannot be read: "
              + (failure instanceof AccessDeniedException
                  ? "permission denied"
                  : failure.getMessage()));
    }
  }

  private static TypedText decode(Path file, byte[] bytes) {
    Charset charset = TextEncoding.charsetOf(bytes);
    String text = new String(bytes, charset);
    int undecodable = text.indexOf('\ufffd');
    Optional<String> caveat = Optional.empty();
    if (undecodable >= 0 && charset.equals(StandardCharsets.UTF_8)) {
      caveat =
          Optional.of(
              file
                  + ": line "
                  + text.substring(0, undecodable + 1).lines().count()
                  + " is not UTF-8, so the file is read as "
                  + legacyCharset()
                  + ". If letters look wrong, save it as UTF-8.");
      text = new String(bytes, legacyCharset());
    }
    return new TypedText(TextEncoding.undecorated(text), caveat);
  }

  /** What Notepad calls ANSI: on Windows the system's code page, and elsewhere the Western one. */
  private static Charset legacyCharset() {
    String own = System.getProperty("native.encoding", "UTF-8");
    return Charset.forName(
        OperatingSystem.WINDOWS.isCurrent() && Charset.isSupported(own) && !own.equals("UTF-8")
            ? own
            : "windows-1252");
  }
}
