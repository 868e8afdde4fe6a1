package org.refscope.app.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Dimension2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.MenuBar;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import org.refscope.app.settings.Settings;
import org.refscope.codec.play.SoundOutput;
import org.refscope.codec.stream.InputFile;
import org.refscope.codec.stream.TypedPicture;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.FittingLabel;
import org.refscope.ui.controls.Magnifier;
import org.refscope.ui.controls.Theme;
import org.refscope.ui.docking.Docking;
import org.refscope.ui.findings.FindingsLoader;
import org.refscope.ui.learn.Dock;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.Workspace;
import org.refscope.ui.picture.PictureView;
import org.refscope.ui.transport.PlayerActions;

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
  private final Opening opening;
  private final Watching watching;

  public MainWindow(Settings settings, SoundOutput sound, double width, double height) {
    this(settings, new Workspace(sound), width, height);
  }

  MainWindow(Settings settings, Workspace workspace, double width, double height) {
    this.settings = settings;
    this.workspace = workspace;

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
            workspace.subtitles(),
            workspace.notices());

    findings = new FindingsLoader(workspace.video(), workspace.notices(), workspace.startup());
    opening = new Opening(this);
    PlayerActions player =
        new PlayerActions(
            workspace.pictureOptions().watching(),
            opening.playlist()::step,
            () -> watching().toggleFullScreen());
    panels = new Panels(workspace, settings, picture, findings, width, this::equip, player);
    learn = new LearnMenu(this, panels);
    BorderPane root = new BorderPane(panels);
    scene =
        new Scene(
            new Magnifier(root, workspace.looks().presenting(), PRESENTED_SIZE), width, height);

    watching = new Watching(scene, workspace, panels, picture);
    HBox titleRow = Controls.row("title-row");
    root.setTop(titleRow);
    workspace.startup().afterwards(() -> fill(titleRow));
    equip(scene);

    Listeners.onChange(learn::followLayout, panels.layouts().current());
    learn.followLayout();
    Controls.acceptDrops(root, this::drop);
    Controls.acceptDrops(watching.fullScreenView(), this::drop);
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
    return opening.playlist().isIdle()
        && workspace.isIdle()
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
    opening.open(InputFile.of(file), startPicture);
  }

  public void open(Sample sample, Optional<TypedPicture> startPicture) {
    opening.open(sample, startPicture);
  }

  /** Takes files and folders that are dropped on the window, or that the desktop hands over. */
  public void drop(List<Path> files) {
    opening.drop(files);
  }

  @Override
  public void close() {
    // First, or the lessons, as they close, would change the layout that is remembered.
    panels.close();
    learn.close();
    opening.close();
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

  Opening opening() {
    return opening;
  }

  Watching watching() {
    return watching;
  }

  /** Gives the main window, or a torn-off one, the keys and the theme. */
  private void equip(Scene any) {
    keys.install(any);
    PanelKeys.install(
        any, () -> (any.equals(picture.getScene()) ? picture : any.getRoot()).requestFocus());
    Theme.follow(any, workspace.looks());
  }

  private void fill(HBox titleRow) {
    MenuBar menus = new Menus(this, new Dialogs(scene::getWindow), keys).build();
    PictureMenu.install(picture, menus);
    MenuBar bar = DesktopHooks.hasSystemMenuBar() ? SystemMenus.mirroring(menus, scene) : menus;
    bar.setMinWidth(Region.USE_PREF_SIZE);
    titleRow.getChildren().addAll(bar, Controls.spring(), summary(), layoutSwitch());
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
    Runnable update =
        () ->
            workspace.video().stream()
                .ifPresent(
                    stream -> {
                      List<String> wordings = StreamLine.wordingsOf(stream);
                      summary.setTexts(wordings.toArray(String[]::new));
                      whole.setText(wordings.get(0));
                      if (scene.getWindow() instanceof Stage stage) {
                        stage.setTitle(stream.file().getFileName() + " – Refscope");
                      }
                    });
    Listeners.onChange(update, workspace.video().indexRevision());
    update.run();
    return summary;
  }
}
