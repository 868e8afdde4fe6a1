package org.refscope.app.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;

/**
 * Tells {@code refscope.cmd} whether a checkout's build is newer than all its sources, since cmd
 * cannot compare file times. Its argument is the checkout, and its exit status is 0 only if so.
 */
public final class Freshness {
  private static final List<String> SOURCES =
      List.of(
          "pom.xml",
          "codec/pom.xml",
          "codec/src/main",
          "analyzer-ui/pom.xml",
          "analyzer-ui/src/main",
          "app/pom.xml",
          "app/src/main",
          "resources/samples",
          "resources/lessons");

  private Freshness() {}

  public static void main(String[] arguments) throws IOException {
    System.exit(isFresh(Path.of(arguments[0])) ? 0 : 1);
  }

  /** Folders count too, since their times tell of files that were removed or renamed. */
  private static boolean isFresh(Path root) throws IOException {
    FileTime built = Files.getLastModifiedTime(root.resolve("app/target/quick/built"));
    for (String source : SOURCES) {
      try (Stream<Path> newer =
          Files.find(
              root.resolve(source),
              Integer.MAX_VALUE,
              (file, facts) -> facts.lastModifiedTime().compareTo(built) > 0)) {
        if (newer.findAny().isPresent()) {
          return false;
        }
      }
    }
    return true;
  }
}
