package org.refscope.app.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.refscope.codec.support.files.InputException;

/** Finds the videos in a folder. */
final class VideoFiles {
  private static final Pattern VIDEO_NAME =
      Pattern.compile(
          "(?is)[^.].*\\.(h?26[45]|avc|jsv|jvt|26l|svc|hevc|bit|lab|m[12]v|mpv|mpe?g|vob|vc1|rcv|wmv|asf|mp4|m4v|mov|3gp|mkv|webm|ts|m2ts|mts|avi|flv|mxf|ogv|ivf|obu|av1|pcap|pcapng|rtpdump)");

  private VideoFiles() {}

  /** The videos anywhere under a folder, by name; any other path stands for itself. */
  static List<Path> in(Path path) {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    // A walk does not enter a symbolic link, not even the one that it starts at.
    try (Stream<Path> all = Files.walk(path.resolve("."))) {
      List<Path> videos =
          all.filter(
                  file ->
                      Files.isRegularFile(file)
                          && VIDEO_NAME.matcher(String.valueOf(file.getFileName())).matches())
              .map(file -> path.resolve(path.resolve(".").relativize(file)))
              .sorted()
              .toList();
      if (videos.isEmpty()) {
        throw new InputException(path, "the folder holds no file with a video's extension");
      }
      return videos;
    } catch (IOException | UncheckedIOException failure) {
      throw new InputException(path, "the folder cannot be read: " + failure.getMessage());
    }
  }
}
