package org.refscope.app.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.refscope.codec.play.subtitles.SubtitleFiles;
import org.refscope.codec.stream.InputFile;
import org.refscope.codec.stream.TypedPicture;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.support.VideoFiles;
import org.refscope.ui.input.OptionQuestion;
import org.refscope.ui.lesson.Lessons;
import org.refscope.ui.model.Workspace;

/**
 * Opens videos, subtitles, samples and lessons in the window, and starts play for someone who
 * watches.
 */
final class Opening implements AutoCloseable {
  private final MainWindow window;
  private final Workspace workspace;
  private final Playlist playlist;

  /** Subtitle files that came with videos, and wait for the first of those to open. */
  private List<Path> waitingSubtitles = List.of();

  Opening(MainWindow window) {
    this.window = window;
    workspace = window.workspace();
    playlist = new Playlist(workspace.notices(), file -> open(file, Optional.empty()));
    workspace
        .playControl()
        .setAtEnd(
            () -> {
              if (isWatching() && playlist.hasNext()) {
                playlist.step(1);
              }
            });
  }

  Playlist playlist() {
    return playlist;
  }

  /** A drop has no order that the user could see, so its files go by name. */
  void drop(List<Path> files) {
    open(
        VideoFiles.inNaturalOrder(files.stream()).stream().map(InputFile::of).toList(),
        Optional.empty());
  }

  /** {@code startPicture} is for the first file. */
  void open(List<InputFile> files, Optional<TypedPicture> startPicture) {
    List<InputFile> videos =
        files.stream().filter(file -> !SubtitleFiles.isSubtitleFile(file.path())).toList();
    List<Path> subtitles =
        files.stream().map(InputFile::path).filter(SubtitleFiles::isSubtitleFile).toList();
    if (videos.isEmpty()) {
      subtitles.forEach(workspace.subtitles()::add);
    } else {
      waitingSubtitles = subtitles;
      playlist.open(videos, first -> open(first, startPicture));
    }
  }

  void open(InputFile file, Optional<TypedPicture> startPicture) {
    open(file, startPicture, file::openToPlay);
  }

  /** {@code video} opens the file, or has already begun to. */
  void open(InputFile file, Optional<TypedPicture> startPicture, Supplier<VideoStream> video) {
    Runnable remember = () -> window.preferences().addRecent(file.path());
    if (Lessons.isLesson(file.path())) {
      window.dock().open(file.path(), remember);
      return;
    }
    if (SubtitleFiles.isSubtitleFile(file.path())) {
      workspace.subtitles().add(file.path());
      return;
    }
    List<Path> subtitles = waitingSubtitles;
    waitingSubtitles = List.of();
    playlist.noteOpening(file);
    workspace
        .videoOpener()
        .open(
            video,
            startPicture,
            () -> {
              remember.run();
              subtitles.forEach(workspace.subtitles()::add);
              playIfWatching(startPicture);
            },
            failure ->
                OptionQuestion.ask(
                    window.scene(),
                    file,
                    failure.missing(),
                    complete -> open(complete, startPicture)));
  }

  void open(Sample sample, Optional<TypedPicture> startPicture) {
    playlist.noteOpening(null);
    workspace
        .videoOpener()
        .open(
            sample::open,
            startPicture.or(
                () -> Optional.of(TypedPicture.numbered(isWatching() ? 0 : sample.startPicture()))),
            () -> {
              window.preferences().tellTrouble();
              playIfWatching(startPicture);
            });
  }

  @Override
  public void close() {
    playlist.close();
  }

  private boolean isWatching() {
    return workspace.pictureOptions().watching().get();
  }

  /** Whoever names a picture wants to see that one. */
  private void playIfWatching(Optional<TypedPicture> startPicture) {
    if (!isWatching() || startPicture.isPresent()) {
      return;
    }
    Runnable play = workspace.playControl()::play;
    if (workspace.startup().isOver().get()) {
      play.run();
    } else {
      // The clock must not run while the rest of the window is first drawn.
      workspace.startup().afterwards(() -> Toolkits.onceDrawn(window.scene(), () -> true, play));
    }
  }
}
