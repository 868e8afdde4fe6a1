package org.refscope.app.command;

import com.sun.jna.Function;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.refscope.codec.support.OperatingSystem;

/**
 * The arguments as they were typed. On Windows the JVM takes them through the ANSI code page, which
 * turns other letters into look-alikes or question marks, and those may then match the wrong files.
 */
public final class WindowsArguments {
  private record Word(String text, boolean hasWildcard) {}

  private WindowsArguments() {}

  /** Returns {@code given} on other systems, and wherever nothing can have been lost. */
  public static String[] asTyped(String[] given, Class<?> main) {
    if (given.length == 0 || !OperatingSystem.WINDOWS.isCurrent()) {
      return given;
    }
    // The .cmd launchers pass the arguments in Unicode too, which mostly spares the loading of JNA.
    String typed = System.getenv("REFSCOPE_TYPED");
    if (typed != null && isAscii(typed)) {
      return given;
    }
    try {
      boolean isPackaged = System.getProperty("jpackage.app-path") != null;
      return from(Kernel.commandLine(), isPackaged, main.getName()).orElse(given);
    } catch (LinkageError noNativeCalls) {
      // JNA needs a temporary folder. Without one, names within the code page still work.
      return given;
    }
  }

  /**
   * The program's own arguments in a whole command line; empty if they are all ASCII, or cannot be
   * found.
   */
  static Optional<String[]> from(String commandLine, boolean isPackaged, String mainClass) {
    List<Word> words = split(commandLine);
    int first = isPackaged ? 1 : countJavaWords(words, mainClass);
    List<Word> own = words.stream().skip(first).toList();
    if (own.stream().map(Word::text).allMatch(WindowsArguments::isAscii)) {
      return Optional.empty();
    }
    return Optional.of(own.stream().flatMap(WindowsArguments::expand).toArray(String[]::new));
  }

  private static boolean isAscii(String text) {
    return StandardCharsets.US_ASCII.newEncoder().canEncode(text);
  }

  private static int countJavaWords(List<Word> words, String mainClass) {
    for (int i = 1; i < words.size(); i++) {
      if (words.get(i).text.equals(mainClass) || words.get(i - 1).text.equals("-jar")) {
        return i + 1;
      }
    }
    return words.size();
  }

  /** By the rules of Microsoft's C runtime, in which a backslash is special only before a quote. */
  private static List<Word> split(String line) {
    List<Word> words = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    boolean begun = false;
    boolean quoted = false;
    boolean hasWildcard = false;
    int backslashes = 0;
    for (int i = 0; i <= line.length(); i++) {
      char letter = i < line.length() ? line.charAt(i) : ' ';
      if (i == line.length() || (!quoted && (letter == ' ' || letter == '\t'))) {
        if (begun) {
          words.add(new Word(text.toString(), hasWildcard));
        }
        text.setLength(0);
        begun = false;
        hasWildcard = false;
        backslashes = 0;
        continue;
      }
      if (letter == '"') {
        text.setLength(text.length() - (backslashes + 1) / 2);
        if (backslashes % 2 == 1) {
          text.append('"');
        } else if (quoted && line.startsWith("\"\"", i)) {
          text.append('"');
          i++;
        } else {
          quoted = !quoted;
        }
      } else {
        text.append(letter);
        hasWildcard |= !quoted && (letter == '*' || letter == '?');
      }
      begun = true;
      backslashes = letter == '\\' ? backslashes + 1 : 0;
    }
    return words;
  }

  /** Windows' shells leave wildcards to the program. A pattern that matches nothing stays. */
  private static Stream<String> expand(Word word) {
    if (!word.hasWildcard) {
      return Stream.of(word.text);
    }
    File typed = new File(word.text);
    File folder = typed.getParentFile();
    String regex = Pattern.quote(typed.getName()).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q");
    Pattern pattern = Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    String[] matches =
        (folder == null ? new File(".") : folder)
            .list((unused, name) -> pattern.matcher(name).matches());
    return matches == null || matches.length == 0
        ? Stream.of(word.text)
        : Stream.of(matches).sorted().map(name -> new File(folder, name).getPath());
  }

  /** A class of its own, so that other systems never load JNA. */
  private static final class Kernel {
    static String commandLine() {
      return Function.getFunction("kernel32", "GetCommandLineW").invokeString(new Object[0], true);
    }
  }
}
