package org.refscope.app.window;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.stream.InputFile;
import org.refscope.codec.support.VideoFiles;
import org.refscope.ui.model.Notices;
import org.refscope.ui.model.Worker;

/**
 * Which file comes next: of several that were named or dropped together, or else of the open file's
 * folder. Use it on the JavaFX thread.
 */
final class Playlist implements AutoCloseable {
  private final Notices notices;
  private final Consumer<InputFile> opener;
  private final Worker lister;

  /** Empty unless several were named. */
  private List<InputFile> named = List.of();

  /** The latest file asked for, even if it did not open, so that the next step passes it. */
  private @Nullable InputFile current;

  Playlist(Notices notices, Consumer<InputFile> opener) {
    this.notices = notices;
    this.opener = opener;
    lister = new Worker("playlist", notices::report);
  }

  List<InputFile> named() {
    return named;
  }

  boolean isCurrent(InputFile file) {
    return current != null && current.path().equals(file.path());
  }

  /** A file that is opened and is not in the list ends the list. Null is a built-in sample. */
  void noteOpening(@Nullable InputFile file) {
    current = file;
    if (place() < 0) {
      named = List.of();
    }
  }

  /**
   * Opens the first of some files, and keeps the others for later. A folder stands for its videos.
   */
  void open(List<InputFile> files, Consumer<InputFile> firstOpener) {
    lister.submit(
        stale -> {
          List<InputFile> videos = files.stream().flatMap(Playlist::videosIn).distinct().toList();
          Worker.deliver(
              stale,
              () -> {
                named = videos.size() > 1 ? videos : List.of();
                firstOpener.accept(videos.get(0));
              });
        });
  }

  /** Opens the next file, or with -1 the one before. */
  void step(int direction) {
    InputFile from = current;
    if (from == null) {
      notices.flash("A built-in sample lies in no folder.");
    } else if (!named.isEmpty()) {
      openAt(named, place() + direction, "list");
    } else {
      lister.submit(
          stale -> {
            List<Path> beside = VideoFiles.beside(from.path());
            int place = beside.indexOf(from.path().toAbsolutePath().normalize()) + direction;
            Worker.deliver(
                stale, () -> openAt(beside.stream().map(InputFile::of).toList(), place, "folder"));
          });
    }
  }

  /** Whether a named file waits after this one. */
  boolean hasNext() {
    return place() + 1 < named.size();
  }

  boolean isIdle() {
    return lister.isIdle();
  }

  @Override
  public void close() {
    lister.close();
  }

  /** Where the current file stands among the named ones, or -1. */
  int place() {
    return IntStream.range(0, named.size())
        .filter(place -> isCurrent(named.get(place)))
        .findFirst()
        .orElse(-1);
  }

  private void openAt(List<InputFile> files, int place, String whole) {
    if (place >= 0 && place < files.size()) {
      opener.accept(files.get(place));
    } else {
      notices.flash(
          "This is the " + (place < 0 ? "first" : "last") + " video in the " + whole + ".");
    }
  }

  private static Stream<InputFile> videosIn(InputFile file) {
    return VideoFiles.inNaturalOrder(VideoFiles.in(file.path()).stream()).stream()
        .map(path -> new InputFile(path, file.options()));
  }
}
