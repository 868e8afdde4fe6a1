package org.refscope.app.window;

import java.nio.file.Path;
import java.util.OptionalInt;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.image.Image;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.controlsfx.control.NotificationPane;
import org.refscope.app.export.Png;
import org.refscope.app.settings.Settings;
import org.refscope.codec.play.SoundOutput;
import org.refscope.codec.stream.VideoStream;
import org.refscope.ui.block.BlockPanel;
import org.refscope.ui.buffer.BufferPanel;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.Theme;
import org.refscope.ui.findings.FindingsLoader;
import org.refscope.ui.findings.FindingsPanel;
import org.refscope.ui.model.AnalyzerModel;
import org.refscope.ui.model.Palette;
import org.refscope.ui.model.Worker;
import org.refscope.ui.model.Workspace;
import org.refscope.ui.picture.PictureView;
import org.refscope.ui.picture.ViewBar;
import org.refscope.ui.syntax.SyntaxPanel;
import org.refscope.ui.timeline.TimelinePanel;
import org.refscope.ui.transport.TransportBar;
import org.refscope.ui.unit.UnitPanel;

/** The window's content: the picture, the panels beside it, and the timeline under it. */
public final class MainWindow implements AutoCloseable {
  public static final double MIN_WIDTH = 1060;
  public static final double MIN_HEIGHT = 600;

  private final Settings settings;
  private final Workspace workspace;
  private final AnalyzerModel model;
  private final PictureView picture;
  private final Worker saver;
  private final Worker exporter;
  private final FindingsLoader findings;
  private final Tab syntaxTab = SideTab.SYNTAX.newTab();
  private final SyntaxPanel syntax;
  private final Scene scene;

  public MainWindow(Settings settings, SoundOutput sound, double width, double height) {
    this.settings = settings;
    workspace = new Workspace(sound);
    model = workspace.model();
    picture = new PictureView(model);
    saver = new Worker("settings", model::report);
    exporter = new Worker("export", model::report);
    findings = new FindingsLoader(model);
    syntax = new SyntaxPanel(model, syntaxTab.selectedProperty());
    syntaxTab.setContent(syntax);
    applySettings();
    BorderPane root = new BorderPane();
    scene = new Scene(root, width, height);
    Shortcuts keys = new Shortcuts();
    MenuBar menus = new Menus(this, new Dialogs(scene::getWindow, settings), keys).build();
    menus.setMinWidth(Region.USE_PREF_SIZE);
    root.setTop(
        new VBox(
            Controls.row("title-row", menus, Controls.spring(), summary()),
            new ViewBar(model, picture)));
    root.setCenter(panels(width, height));
    keys.install(scene);
    PanelKeys.install(scene, picture);
    Theme.follow(scene, model);
    acceptDrops();
    picture.requestFocus();
  }

  public Scene scene() {
    return scene;
  }

  public Workspace workspace() {
    return workspace;
  }

  /** Whether all that the selection needs has been loaded and drawn. */
  public boolean isIdle() {
    return workspace.isIdle() && picture.isIdle() && findings.isIdle() && syntax.isIdle();
  }

  public void open(Path file) {
    open(file, OptionalInt.empty());
  }

  public void open(Path file, OptionalInt startPicture) {
    workspace.open(
        () -> VideoStream.open(file),
        startPicture,
        () -> {
          settings.addRecent(file);
          saveSettings();
        });
  }

  public void open(Sample sample, OptionalInt startPicture) {
    workspace.open(
        sample::open, OptionalInt.of(startPicture.orElse(sample.startPicture())), () -> {});
  }

  @Override
  public void close() {
    saver.close();
    exporter.close();
    findings.close();
    syntax.close();
    picture.close();
    workspace.close();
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
    exporter.submit(stale -> Png.save(image, target, input));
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

  private Node panels(double width, double height) {
    Tab block = SideTab.BLOCK.newTab(new BlockPanel(model));
    TabPane side =
        new TabPane(
            SideTab.BUFFER.newTab(new BufferPanel(model, workspace.navigator())),
            block,
            SideTab.UNIT.newTab(new UnitPanel(model, workspace.navigator(), workspace.unit())),
            SideTab.FINDINGS.newTab(new FindingsPanel(workspace.navigator(), findings)),
            syntaxTab);
    side.setId("side");
    side.setUserData(model);
    side.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    side.setMinWidth(330);
    AnalyzerModel.onChange(
        () -> model.blockPosition.get().ifPresent(unused -> side.getSelectionModel().select(block)),
        model.blockPosition);
    SplitPane upper = new SplitPane(withNotices(picture), side);
    upper.setDividerPositions(1 - Math.max(430, 0.28 * width) / width);
    TimelinePanel timeline = new TimelinePanel(workspace);
    VBox.setVgrow(timeline, Priority.ALWAYS);
    VBox lower = new VBox(new TransportBar(workspace), timeline);
    SplitPane whole = new SplitPane(upper, lower);
    whole.setOrientation(Orientation.VERTICAL);
    whole.setDividerPositions(1 - Math.max(226, 0.28 * height) / (height - 64));
    return whole;
  }

  private Node withNotices(Node content) {
    NotificationPane pane = new NotificationPane(content);
    pane.setId("notices");
    pane.setOnHidden(event -> model.notice.set(""));
    AnalyzerModel.onChange(
        () -> {
          if (model.notice.get().isEmpty()) {
            pane.hide();
          } else {
            pane.setText(model.notice.get());
            pane.show();
          }
        },
        model.notice);
    return pane;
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
