package org.refscope.ui.lesson;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.refscope.codec.support.files.InputException;
import org.refscope.ui.bundled.Bundled;

/** Finds lessons: the built-in ones, and files. */
public final class Lessons {
  private static final String EXTENSION = ".lesson";
  private static final int MAX_BYTES = 256 << 10;

  private static List<Lesson> builtIn = List.of();

  private Lessons() {}

  /** The built-in lessons, in their order. They are read when first asked for. */
  public static synchronized List<Lesson> builtIn() {
    if (builtIn.isEmpty()) {
      builtIn =
          Bundled.lesson("contents.txt")
              .orElseThrow()
              .lines()
              .map(
                  name ->
                      new Lesson(
                          Path.of(name),
                          new TypedText(Bundled.lesson(name).orElseThrow(), Optional.empty())))
              .toList();
    }
    return builtIn;
  }

  /** Notepad adds ".txt" to a name unless it is told not to. */
  public static boolean isLesson(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return name.endsWith(EXTENSION) || name.endsWith(EXTENSION + ".txt");
  }

  /** Throws {@link InputException} if the file cannot be read, or holds a mistake. */
  public static Lesson read(Path file) {
    TypedText typed = TypedText.read(file, MAX_BYTES);
    if (typed.text().startsWith("{\\rtf") || typed.text().indexOf(0) >= 0) {
      throw new InputException(file, "it is no plain text; save it as a text file");
    }
    return new Lesson(file.toAbsolutePath(), typed);
  }
}
