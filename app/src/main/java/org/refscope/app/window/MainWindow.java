package org.refscope.app.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.geometry.Dimension2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.MenuBar;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import org.refscope.app.settings.Settings;
import org.refscope.codec.play.SoundOutput;
import org.refscope.codec.stream.InputFile;
import org.refscope.codec.stream.TypedPicture;
import org.refscope.codec.stream.VideoStream;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.FittingLabel;
import org.refscope.ui.controls.Magnifier;
import org.refscope.ui.controls.Theme;
import org.refscope.ui.docking.Docking;
import org.refscope.ui.findings.FindingsLoader;
import org.refscope.ui.input.OptionQuestion;
import org.refscope.ui.learn.Dock;
import org.refscope.ui.lesson.Lessons;
import org.refscope.ui.model.Listeners;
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

  private final PictureView picture;
  private final Preferences preferences;

  private final FindingsLoader findings;
  private final Panels panels;
  private final LearnMenu learn;
  private final Shortcuts keys = new Shortcuts();
  private final Scene scene;

  public MainWindow(Settings settings, SoundOutput sound, double width, double height) {
    this.settings = settings;
    workspace = new Workspace(sound);

    preferences = new Preferences(settings, workspace);
    Theme.apply(workspace.looks().palette().get());
    picture =
        new PictureView(
            workspace.video(),
            workspace.results(),
            workspace.playState(),
            workspace.pictureOptions(),
            workspace.hover(),
            workspace.blockCursor(),
            workspace.notices());

    findings = new FindingsLoader(workspace.video(), workspace.notices());
    panels = new Panels(workspace, settings, picture, findings, width, this::equip);
    learn = new LearnMenu(this, panels);
    BorderPane root = new BorderPane(panels);
    scene =
        new Scene(
            new Magnifier(root, workspace.looks().presenting(), PRESENTED_SIZE), width, height);

    MenuBar menus = new Menus(this, new Dialogs(scene::getWindow), keys).build();
    menus.setMinWidth(Region.USE_PREF_SIZE);
    root.setTop(Controls.row("title-row", menus, Controls.spring(), summary(), layoutSwitch()));
    equip(scene);
    workspace
        .pictureOptions()
        .watching()
        .bind(panels.layouts().current().map(ReadyLayout.PLAYER::equals));
    Listeners.onChange(learn::followLayout, panels.layouts().current());
    learn.followLayout();
    Controls.acceptDrops(root, this::open);
    picture.requestFocus();
  }

  /** The lessons, the sandbox and the glossary. */
  public Dock dock() {
    return learn.dock();
  }

  /** Offers the lessons, on the program's first start. */
  public void greet() {
    learn.greet();
  }

  public void chooseLayout(ReadyLayout layout) {
    panels.layouts().choose(layout);
  }

  public Docking docking() {
    return panels.layouts().docking();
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
    open(file, Optional.empty());
  }

  /** Opens a video, or a lesson file. */
  public void open(Path file, Optional<TypedPicture> startPicture) {
    open(InputFile.of(file), startPicture);
  }

  void open(InputFile file, Optional<TypedPicture> startPicture) {
    open(file, startPicture, file::openToPlay);
  }

  /** {@code video} opens the file, or has already begun to. */
  void open(InputFile file, Optional<TypedPicture> startPicture, Supplier<VideoStream> video) {
    Runnable opened = () -> preferences.addRecent(file.path());
    if (Lessons.isLesson(file.path())) {
      dock().open(file.path(), opened);
    } else {
      workspace
          .videoOpener()
          .open(
              video,
              startPicture,
              opened,
              failure ->
                  OptionQuestion.ask(
                      scene, file, failure.missing(), complete -> open(complete, startPicture)));
    }
  }

  public void open(Sample sample, Optional<TypedPicture> startPicture) {
    workspace
        .videoOpener()
        .open(
            sample::open,
            startPicture.or(() -> Optional.of(TypedPicture.numbered(sample.startPicture()))),
            preferences::tellTrouble);
  }

  @Override
  public void close() {
    // First, or the lessons, as they close, would change the layout that is remembered.
    panels.close();
    learn.close();
    findings.close();
    picture.close();
    workspace.close();
    preferences.close();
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

  public FindingsLoader findings() {
    return findings;
  }

  PictureView pictureView() {
    return picture;
  }

  Preferences preferences() {
    return preferences;
  }

  void toggleFullScreen() {
    if (scene.getWindow() instanceof Stage stage) {
      stage.setFullScreen(!stage.isFullScreen());
    }
  }

  /** Gives the main window, or a torn-off one, the keys and the theme. */
  private void equip(Scene any) {
    keys.install(any);
    PanelKeys.install(
        any, () -> (any.equals(picture.getScene()) ? picture : any.getRoot()).requestFocus());
    Theme.follow(any, workspace.looks());
  }

  private Node layoutSwitch() {
    Node choice =
        Controls.choice(
            panels.layouts().current(),
            this::chooseLayout,
            List.of(ReadyLayout.values()),
            ReadyLayout::title);
    choice.setId("layouts");
    return choice;
  }

  private FittingLabel summary() {
    FittingLabel summary = new FittingLabel("muted");
    summary.setId("summary");
    Tooltip whole = new Tooltip();
    Tooltip.install(summary, whole);
    Listeners.onChange(
        () ->
            workspace
                .video()
                .focus()
                .get()
                .map(focus -> focus.session().stream())
                .ifPresent(
                    stream -> {
                      List<String> wordings = StreamLine.wordingsOf(stream);
                      summary.setTexts(wordings.toArray(String[]::new));
                      whole.setText(wordings.get(0));
                      if (scene.getWindow() instanceof Stage stage) {
                        stage.setTitle(stream.file().getFileName() + " – Refscope");
                      }
                    }),
        workspace.video().indexRevision());
    return summary;
  }
}
