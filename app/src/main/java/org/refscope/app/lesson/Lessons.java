package org.refscope.app.lesson;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.refscope.app.bundled.Bundled;
import org.refscope.app.settings.TypedText;
import org.refscope.codec.model.InputException;

/** Finds lessons: the built-in ones, and files. */
public final class Lessons {
  private static final String EXTENSION = ".lesson";
  private static final int MAX_BYTES = 256 << 10;

  private Lessons() {}

  /** The built-in lessons, in their order. */
  public static List<Lesson> builtIn() {
    return Bundled.lesson("contents.txt")
        .orElseThrow()
        .lines()
        .map(name -> new Lesson(Path.of(name), Bundled.lesson(name).orElseThrow()))
        .toList();
  }

  /** Notepad adds ".txt" to a name unless it is told not to. */
  public static boolean isLesson(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return name.endsWith(EXTENSION) || name.endsWith(EXTENSION + ".txt");
  }

  /** Throws {@link InputException} if the file cannot be read, or holds a mistake. */
  public static Lesson read(Path file) {
    String text = TypedText.read(file, MAX_BYTES, "a lesson");
    if (text.startsWith("{\\rtf") || text.indexOf(0) >= 0) {
      throw new InputException(file, "it is no plain text; save it as a text file");
    }
    return new Lesson(file.toAbsolutePath(), text);
  }
}
