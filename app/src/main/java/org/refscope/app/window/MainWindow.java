package org.refscope.app.window;

import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Dimension2D;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.control.OverrunStyle;
import javafx.scene.image.Image;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import org.refscope.app.export.Png;
import org.refscope.app.learn.Dock;
import org.refscope.app.lesson.Lessons;
import org.refscope.app.settings.Settings;
import org.refscope.codec.model.InputException;
import org.refscope.codec.play.SoundOutput;
import org.refscope.codec.stream.VideoStream;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.Magnifier;
import org.refscope.ui.controls.Theme;
import org.refscope.ui.findings.FindingsLoader;
import org.refscope.ui.model.AnalyzerModel;
import org.refscope.ui.model.Palette;
import org.refscope.ui.model.Worker;
import org.refscope.ui.model.Workspace;
import org.refscope.ui.picture.PictureView;

/** The window's content: the picture, the panels beside it, and the timeline under it. */
public final class MainWindow implements AutoCloseable {
  public static final double MIN_WIDTH = 1060;
  public static final double MIN_HEIGHT = 600;

  /**
   * A presentation is enlarged until the panels, with a lesson beside them, have only this room.
   */
  private static final Dimension2D PRESENTED_SIZE = new Dimension2D(1120, 610);

  private final Settings settings;
  private final Workspace workspace;
  private final AnalyzerModel model;
  private final PictureView picture;
  private final Worker saver;

  private final FindingsLoader findings;
  private final Panels panels;
  private final LearnMenu learn;
  private final Scene scene;

  public MainWindow(Settings settings, SoundOutput sound, double width, double height) {
    this.settings = settings;
    workspace = new Workspace(sound);
    model = workspace.model();
    saver = new Worker("settings", model::report);
    applySettings();
    Theme.apply(model.palette.get());
    picture = new PictureView(model);

    findings = new FindingsLoader(model);
    panels = new Panels(workspace, settings, picture, findings);
    learn = new LearnMenu(this, panels);
    BorderPane root = new BorderPane(panels);
    scene = new Scene(new Magnifier(root, model.presenting, PRESENTED_SIZE), width, height);
    Shortcuts keys = new Shortcuts();
    MenuBar menus = new Menus(this, new Dialogs(scene::getWindow, settings), keys).build();
    menus.setMinWidth(Region.USE_PREF_SIZE);
    root.setTop(Controls.row("title-row", menus, Controls.spring(), summary()));
    keys.install(scene);
    PanelKeys.install(scene, picture);
    Theme.follow(scene, model);
    acceptDrops();
    picture.requestFocus();
    settings.trouble().ifPresent(model.notice::set);
  }

  /** The lessons, the sandbox and the glossary. */
  public Dock dock() {
    return learn.dock();
  }

  /** Offers the lessons, on the program's first start. */
  public void greet() {
    learn.greet();
  }

  public Scene scene() {
    return scene;
  }

  public Workspace workspace() {
    return workspace;
  }

  /** Whether all that the selection needs has been loaded and drawn. */
  public boolean isIdle() {
    return workspace.isIdle()
        && picture.isIdle()
        && findings.isIdle()
        && panels.isIdle()
        && learn.isIdle();
  }

  public void open(Path file) {
    open(file, OptionalInt.empty());
  }

  /** Opens a video, or a lesson file. */
  public void open(Path file, OptionalInt startPicture) {
    open(file, startPicture, () -> VideoStream.open(file));
  }

  /** {@code video} opens the file, or has already begun to. */
  void open(Path file, OptionalInt startPicture, Supplier<VideoStream> video) {
    Runnable opened =
        () -> {
          settings.addRecent(file);
          saveSettings();
        };
    if (Lessons.isLesson(file)) {
      dock().open(file, opened);
    } else {
      workspace.open(video, startPicture, opened);
    }
  }

  public void open(Sample sample, OptionalInt startPicture) {
    workspace.open(
        sample::open,
        OptionalInt.of(startPicture.orElse(sample.startPicture())),
        () -> settings.trouble().ifPresent(model.notice::set));
  }

  @Override
  public void close() {
    saver.close();
    learn.close();

    findings.close();
    panels.close();
    picture.close();
    workspace.close();
    try {
      settings.save();
    } catch (InputException unwritable) {
      System.err.println("refscope: " + unwritable.getMessage());
    }
  }

  Panels panels() {
    return panels;
  }

  LearnMenu learn() {
    return learn;
  }

  Settings settings() {
    return settings;
  }

  FindingsLoader findings() {
    return findings;
  }

  PictureView pictureView() {
    return picture;
  }

  void setCacheMegabytes(int megabytes) {
    settings.setCacheMegabytes(megabytes);
    workspace.setCacheBudget((long) settings.cacheMegabytes() << 20);
    saveSettings();
  }

  void clearRecent() {
    settings.clearRecent();
    saveSettings();
  }

  void savePicture(Path target) {
    Image image = picture.snapshot(null, null);
    Path input = model.focus.get().map(focus -> focus.session().stream().file()).orElse(null);
    workspace.export(() -> Png.save(image, target, input));
  }

  void toggleFullScreen() {
    if (scene.getWindow() instanceof Stage stage) {
      stage.setFullScreen(!stage.isFullScreen());
    }
  }

  private void applySettings() {
    model.palette.set(settings.isLight() ? Palette.LIGHT : Palette.DARK);
    model.volume.set(settings.volumePercent() / 100.0);
    model.muted.set(settings.isMuted());
    remember("animation", model.animated);
    remember("presentation", model.presenting);
    workspace.setCacheBudget((long) settings.cacheMegabytes() << 20);
    AnalyzerModel.onChange(
        () -> {
          settings.setLight(model.palette.get() == Palette.LIGHT);
          settings.setSound((int) Math.round(100 * model.volume.get()), model.muted.get());
          saveSettings();
        },
        model.palette,
        model.volume,
        model.muted);
  }

  private void remember(String key, BooleanProperty choice) {
    choice.set(settings.flag(key, choice.get()));
    AnalyzerModel.onChange(
        () -> {
          settings.set(key, choice.get());
          saveSettings();
        },
        choice);
  }

  private void saveSettings() {
    saver.submit(stale -> settings.save());
    settings.trouble().ifPresent(model.notice::set);
  }

  private Label summary() {
    Label summary = Controls.label("", "muted");
    summary.setId("summary");
    summary.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
    AnalyzerModel.onChange(
        () ->
            model
                .focus
                .get()
                .map(focus -> focus.session().stream())
                .ifPresent(
                    stream -> {
                      summary.setText(StreamSummary.of(stream));
                      if (scene.getWindow() instanceof Stage stage) {
                        stage.setTitle(stream.file().getFileName() + " – Refscope");
                      }
                    }),
        model.indexRevision);
    return summary;
  }

  private void acceptDrops() {
    scene.setOnDragOver(
        event -> {
          if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
          }
        });
    scene.setOnDragDropped(
        event -> {
          event.getDragboard().getFiles().stream()
              .findFirst()
              .ifPresent(file -> open(file.toPath()));
          event.setDropCompleted(event.getDragboard().hasFiles());
        });
  }
}
