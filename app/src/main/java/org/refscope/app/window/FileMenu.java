package org.refscope.app.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.RgbImage;
import org.refscope.codec.model.Stage;
import org.refscope.codec.stream.InputFile;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.samples.SampleExport;
import org.refscope.codec.support.files.MissingOptionException;
import org.refscope.ui.controls.FileQuestion;
import org.refscope.ui.drawing.Svg;
import org.refscope.ui.export.BufferDrawing;
import org.refscope.ui.export.PlainStreams;
import org.refscope.ui.export.Png;
import org.refscope.ui.export.TimelineDrawing;
import org.refscope.ui.input.OptionQuestion;
import org.refscope.ui.input.TrackItems;
import org.refscope.ui.model.Focus;
import org.refscope.ui.model.Workspace;
import org.refscope.ui.picture.CodecMenus;

/** The File menu: opening, and saving what the window shows. */
final class FileMenu {
  private static final int MAX_LISTED_FILES = 40;

  private final MainWindow window;
  private final Workspace workspace;
  private final Preferences preferences;
  private final Shortcuts keys;

  FileMenu(MainWindow window, Shortcuts keys) {
    this.window = window;
    this.keys = keys;
    workspace = window.workspace();
    preferences = window.preferences();
  }

  Menu build(Dialogs dialogs) {
    Menu recent = new Menu("Open Recent");
    Menu tracks = new Menu("Video Track");
    Playlist playlist = window.opening().playlist();
    Menu named = new Menu("Playlist");
    Menu samples = new Menu("Open Sample");
    for (Sample sample : Sample.values()) {
      samples
          .getItems()
          .add(keys.item(sample.title(), () -> window.open(sample, Optional.empty())));
    }
    Menu export = new Menu("Export Samples");
    CodecMenus.fill(
        export.getItems(),
        workspace.video(),
        terms -> terms.stages().stream().map(this::exportItem).toList());

    Menu file =
        Menus.menu(
            "_File",
            keys.item("Open…", this::chooseVideo, "Shortcut+O"),
            keys.item("Open Raw Samples…", this::chooseRaw),
            recent,
            samples,
            tracks,
            sdpItem(),
            new SeparatorMenuItem(),
            fileStep("Next File", 1, "N", "Shift+'>'", "Shortcut+Page Down", "Shift+Period"),
            fileStep(
                "Previous File", -1, "P", "Shift+'<'", "Shortcut+Page Up", "Shift+Comma", "Less"),
            named,
            new SeparatorMenuItem(),
            keys.item("Save Picture as PNG…", this::savePicture, "Shortcut+S"),
            export,
            saveStreamItem(),
            keys.item(
                "Save Timeline as SVG…",
                () ->
                    saveDrawing(
                        "timeline",
                        (stream, picture) ->
                            TimelineDrawing.of(stream, picture, TimelineDrawing.USUAL_FRAMES))),
            keys.item("Save Buffer as SVG…", () -> saveDrawing("buffer", BufferDrawing::of)),
            keys.item(
                "Frame Cache Size…",
                () ->
                    dialogs
                        .askCacheSize(window.settings().cacheMegabytes())
                        .ifPresent(preferences::setCacheMegabytes)),
            new SeparatorMenuItem(),
            keys.item("Quit", () -> window.scene().getWindow().hide(), "Shortcut+Q"));
    file.setOnShowing(
        event -> {
          fillRecent(recent);
          fillPlaylist(named, playlist);
          fillTracks(tracks);
        });
    return file;
  }

  private void chooseVideo() {
    askForFile("Open a video").ifPresent(window::open);
  }

  /** For raw samples under any name, or whose name tells the wrong format. */
  private void chooseRaw() {
    askForFile("Open raw samples")
        .ifPresent(
            file ->
                OptionQuestion.ask(
                    window.scene(),
                    InputFile.of(file),
                    MissingOptionException.Missing.RAW_FORMAT,
                    complete -> window.opening().open(complete, Optional.empty())));
  }

  private Optional<Path> askForFile(String title) {
    Optional<Path> latest = window.settings().recentFiles().stream().findFirst().map(Path::of);
    return new FileQuestion(title).beside(latest).toOpen(window.scene());
  }

  private void savePicture() {
    Focus focus = workspace.video().focus().get().orElse(null);
    Supplier<RgbImage> image = window.pictureView().atOwnSize().orElse(null);
    if (focus != null && image != null) {
      Path input = focus.session().stream().file();
      new FileQuestion("Save the picture with its overlays, at its own size")
          .toSave(window.scene(), "picture", "png")
          .ifPresent(target -> save(target, () -> Png.save(image.get(), target, input)));
    }
  }

  private MenuItem exportItem(Stage stage) {
    MenuItem item = keys.item(stage.label() + "…", () -> exportSamples(stage));
    item.disableProperty()
        .bind(
            workspace
                .video()
                .focus()
                .map(
                    focus ->
                        stage == Stage.OUTPUT ? focus.isEmpty() : !workspace.video().hasBlocks()));
    return item;
  }

  private void exportSamples(Stage stage) {
    Focus focus = workspace.video().focus().get().orElseThrow();
    String name = focus.pictureName();
    Consumer<Path> save =
        target -> {
          String content =
              SampleExport.save(focus.session().frames(), focus.picture(), stage, target);
          Platform.runLater(() -> workspace.notices().show("Saved " + content + "."));
        };
    new FileQuestion(
            "Export the samples of " + name + " as .csv, or as raw numbers in .yuv or .raw")
        .toSave(
            window.scene(),
            name.replaceAll("\\W+", "-") + "-" + stage.key(),
            SampleExport.EXTENSIONS.toArray(String[]::new))
        .ifPresent(target -> workspace.export(() -> save.accept(target)));
  }

  private void saveDrawing(String name, BiFunction<VideoStream, Picture, Svg> drawing) {
    Focus focus = workspace.video().focus().get().orElse(null);
    if (focus != null) {
      VideoStream stream = focus.session().stream();
      new FileQuestion("Save the " + name)
          .toSave(window.scene(), name, "svg")
          .ifPresent(
              target ->
                  save(
                      target,
                      () -> drawing.apply(stream, focus.picture()).save(target, stream.file())));
    }
  }

  private void fillRecent(Menu recent) {
    List<String> files = window.settings().recentFiles();
    recent
        .getItems()
        .setAll(
            files.stream().map(name -> keys.item(name, () -> window.open(Path.of(name)))).toList());
    recent
        .getItems()
        .addAll(new SeparatorMenuItem(), keys.item("Clear This List", preferences::clearRecent));
    recent.setDisable(files.isEmpty());
  }

  /** A long list shows only the files around the open one. */
  private void fillPlaylist(Menu menu, Playlist playlist) {
    menu.getItems()
        .setAll(
            playlist.named().stream()
                .skip(Math.max(0, playlist.place() - MAX_LISTED_FILES / 4))
                .limit(MAX_LISTED_FILES)
                .map(
                    file ->
                        Menus.choice(
                            String.valueOf(file.path().getFileName()),
                            playlist.isCurrent(file),
                            () -> window.opening().open(file, Optional.empty())))
                .toList());
    menu.setDisable(menu.getItems().isEmpty());
  }

  /** Someone who watches has no use for the lessons' keys, and knows them from other players. */
  private MenuItem fileStep(String text, int direction, String lessonKey, String... ownKeys) {
    return keys.alsoWhen(
        () ->
            window.watching().isOn()
                && window.panels().layouts().current().get() != ReadyLayout.LEARN,
        keys.item(text, () -> window.opening().playlist().step(direction), ownKeys),
        lessonKey);
  }

  private void fillTracks(Menu tracks) {
    tracks
        .getItems()
        .setAll(
            workspace.video().stream()
                .map(stream -> TrackItems.of(window::scene, stream, workspace.videoOpener()))
                .orElse(List.of()));
    tracks.setDisable(tracks.getItems().size() < 2);
  }

  private MenuItem sdpItem() {
    MenuItem item =
        keys.item(
            "Session Description…",
            () ->
                OptionQuestion.askForSdp(
                    window.scene(), workspace.video(), workspace.videoOpener()));
    item.disableProperty().bind(workspace.capture().isCapture().not());
    return item;
  }

  private MenuItem saveStreamItem() {
    MenuItem item =
        keys.item("Save Stream…", () -> workspace.video().stream().ifPresent(this::saveStream));
    item.disableProperty()
        .bind(
            workspace
                .video()
                .focus()
                .map(
                    unused ->
                        workspace.video().stream().flatMap(PlainStreams::extensionFor).isEmpty()));
    return item;
  }

  private void saveStream(VideoStream stream) {
    String name = String.valueOf(stream.file().getFileName()).replaceFirst("\\.\\w+$", "");
    new FileQuestion("Save the video stream as an ordinary file")
        .beside(Optional.of(stream.file()))
        .toSave(window.scene(), name, PlainStreams.extensionFor(stream).orElseThrow())
        .ifPresent(target -> save(target, () -> PlainStreams.save(stream, target, share -> {})));
  }

  private void save(Path target, Runnable write) {
    workspace.export(
        () -> {
          write.run();
          Platform.runLater(() -> workspace.notices().show("Saved " + target.getFileName() + "."));
        });
  }
}
