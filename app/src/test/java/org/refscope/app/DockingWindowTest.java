package org.refscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import org.refscope.app.settings.Settings;
import org.refscope.app.window.ReadyLayout;
import org.refscope.codec.support.OperatingSystem;
import org.refscope.ui.docking.ArrangementText;

/** Docking by mouse and by keyboard, the layouts, and what is remembered of them. */
class DockingWindowTest extends OpenWindow {
  private static final KeyCode[] CHARTS =
      OperatingSystem.MACOS.isCurrent()
          ? new KeyCode[] {KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.H}
          : new KeyCode[] {KeyCode.SHORTCUT, KeyCode.H};

  private String arrangement() throws Exception {
    return read(() -> ArrangementText.write(window.docking().arrangement().get()));
  }

  private void arrange(String text) throws Exception {
    robot.interact(
        () -> window.docking().change(unused -> ArrangementText.read(text).orElseThrow()));
    await(window::isIdle);
  }

  private List<Stage> tornOff() {
    return Window.getWindows().stream()
        .filter(
            open ->
                open instanceof Stage
                    && !open.equals(stage)
                    && open.getScene().lookup(".tiles") != null)
        .map(Stage.class::cast)
        .toList();
  }

  private Point2D pointIn(String selector, double across, double down) throws Exception {
    return read(
        () -> {
          Node node = robot.lookup(selector).query();
          Bounds bounds = node.localToScreen(node.getLayoutBounds());
          return new Point2D(
              bounds.getMinX() + across * bounds.getWidth(),
              bounds.getMinY() + down * bounds.getHeight());
        });
  }

  private void restartWith(String stored) throws Exception {
    restartWith(new Settings(Files.writeString(folder.resolve("other.properties"), stored)));
  }

  @Test
  void aTabIsDraggedBesideIntoAndOutOfOthers() throws Exception {
    arrange("row(500 picture buffer+unit+findings)");
    robot.drag("#tab-findings").moveTo(pointIn(".picture-view", 0.5, 0.95));
    assertThat(read(() -> robot.lookup(".drop-hint").match(Node::isVisible).queryAll())).hasSize(1);
    robot.drop();
    assertThat(arrangement()).isEqualTo("row(500 column(600 picture findings) buffer+unit)");

    robot.drag("#tab-unit").dropTo(pointIn("#panel-findings", 0.5, 0.5));
    assertThat(arrangement()).isEqualTo("row(500 column(600 picture findings+*unit) buffer)");

    robot.drag("#tab-unit").dropTo(pointIn("#tab-findings", 0.1, 0.5));
    assertThat(arrangement()).contains("unit+findings");

    robot.drag("#tab-unit").dropTo(new Point2D(1500, 100));
    assertThat(read(this::tornOff)).hasSize(1);
    robot.drag("#tab-unit").dropTo(pointIn("#tab-buffer", 0.9, 0.5));
    assertThat(arrangement()).isEqualTo("row(500 column(600 picture findings) buffer+*unit)");
    assertThat(read(this::tornOff)).isEmpty();

    robot
        .drag("#tab-unit")
        .moveTo(pointIn(".picture-view", 0.05, 0.5))
        .type(KeyCode.ESCAPE)
        .release(MouseButton.PRIMARY);
    robot.clickOn("#tab-unit .tab-close-button");
    assertThat(arrangement()).isEqualTo("row(500 column(600 picture findings) buffer)");
  }

  @Test
  void keysMoveTearOffDockAndClose() throws Exception {
    arrange("row(500 picture buffer+unit)");
    robot.push(KeyCode.CONTROL, KeyCode.TAB).push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.M);
    // "Tab With" has nothing to offer, so the first choice is "Left Of", and its first is the
    // picture.
    robot.type(KeyCode.DOWN, KeyCode.RIGHT, KeyCode.ENTER);
    assertThat(arrangement()).isEqualTo("row(500 row(400 unit picture) buffer)");

    robot.push(KeyCode.SHORTCUT, KeyCode.T);
    Stage torn = read(this::tornOff).get(0);
    assertThat(read(() -> torn.getScene().lookup("#panel-unit"))).isNotNull();
    assertThat(torn.getScene().getStylesheets()).isEqualTo(window.scene().getStylesheets());
    robot.interact(torn::requestFocus).targetWindow(torn).type(KeyCode.RIGHT);
    await(() -> frame() == 127);
    robot.push(KeyCode.SHORTCUT, KeyCode.T).targetWindow(stage).interact(stage::requestFocus);
    assertThat(arrangement()).isEqualTo("row(500 picture buffer+*unit)");
    robot
        .push(KeyCode.SHORTCUT, KeyCode.W)
        .push(KeyCode.SHORTCUT, KeyCode.W)
        .push(KeyCode.SHORTCUT, KeyCode.W);
    assertThat(arrangement()).isEqualTo("picture");
    robot.push(KeyCode.SHIFT, KeyCode.DIGIT1);
    assertThat(arrangement()).isEqualTo("row(600 picture buffer)");
  }

  @Test
  void aStudyCoversNoOtherPanelAndHiddenOnesLeaveTheScene() throws Exception {
    arrange("row(500 picture buffer+unit)");
    robot.push(CHARTS);
    await(
        () ->
            window.scene().lookup("#chart-qp") != null
                && window.scene().lookup("#panel-buffer") != null);
    assertThat(read(() -> window.scene().lookup("#panel-unit"))).isNull();
    robot.push(KeyCode.SHIFT, KeyCode.DIGIT3);
    assertThat(read(() -> window.scene().lookup("#panel-buffer"))).isNull();
  }

  @Test
  void aStudyOpensInTheDebugLayoutWhereAColumnWouldNotFit() throws Exception {
    robot.push(CHARTS);
    await(() -> window.scene().lookup("#chart-qp") != null);
    assertThat(settings.text("layout.chosen")).isEqualTo("debug");
  }

  @Test
  void aListThatFillsDoesNotTakeTheKeysFromTheActivePanel() throws Exception {
    arrange("row(500 picture column(500 unit lists))");
    robot.clickOn("#tab-unit").type(KeyCode.RIGHT);
    await(() -> frame() == 127 && window.isIdle());
    robot.push(KeyCode.SHORTCUT, KeyCode.W);
    assertThat(arrangement()).isEqualTo("row(500 picture lists)");
  }

  @Test
  void inEveryLayoutThePictureIsTheLargest() throws Exception {
    for (String title : List.of("Player", "Blocks", "Debug", "Learn", "Buffer")) {
      robot.clickOn(robot.from(robot.lookup("#layouts").<Node>query()).lookup(title).<Node>query());
      await(window::isIdle);
      assertThat(settings.text("layout.chosen")).isEqualToIgnoringCase(title);
      assertThat(read(() -> window.dock().isVisible())).isEqualTo(title.equals("Learn"));
      double picture = read(() -> areaOf(window.scene().lookup(".picture-view")));
      assertThat(read(() -> window.scene().getRoot().lookupAll(".panel-group > .tab-pane")))
          .isNotEmpty()
          .allMatch(group -> areaOf(group) < picture);
    }
  }

  private static double areaOf(Node node) {
    return node.getLayoutBounds().getWidth() * node.getLayoutBounds().getHeight();
  }

  @Test
  void eachLayoutIsRememberedUntilItIsReset() throws Exception {
    robot.push(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.DIGIT4);
    String ready = arrangement();
    arrange("row(700 picture findings) window(9000 9000 400 300 unit)");
    robot.interact(() -> window.chooseLayout(ReadyLayout.PLAYER));
    assertThat(read(this::tornOff)).isEmpty();
    robot.interact(() -> window.chooseLayout(ReadyLayout.DEBUG));
    restartWith(settings);
    assertThat(arrangement()).startsWith("row(700 picture findings) window(");
    assertThat(read(this::tornOff)).singleElement().matches(torn -> torn.getX() + 400 <= 1600);

    robot.interact(stage::hide);
    assertThat(read(this::tornOff)).isEmpty();
    assertThat(settings.text("layout.debug")).contains("window(");
    robot.interact(stage::show);
    Stage torn = read(this::tornOff).get(0);
    robot.interact(() -> torn.fireEvent(new WindowEvent(torn, WindowEvent.WINDOW_CLOSE_REQUEST)));
    assertThat(arrangement()).isEqualTo("row(700 picture findings)");
    robot.interact(stage::requestFocus).push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.R);
    assertThat(arrangement()).isEqualTo(ready);
  }

  @Test
  void settingsFromBeforeLayoutsStillCountAndDamageCostsOneLayout() throws Exception {
    String ready = arrangement();
    restartWith(
        "version=1\nlayout.tab=syntax\nlayout.pictureThousandths=650\nlayout.upperThousandths=500\n");
    assertThat(arrangement()).startsWith("row(650 picture").contains("*syntax");
    await(() -> Math.abs(window.scene().lookup(".tiles").getLayoutBounds().getHeight() - 327) < 12);

    restartWith(
        "layout.chosen=buffer\nlayout.buffer=row(600 pict\nlayout.debug=row(700 picture gone+unit)\nvolumePercent=30\n");
    assertThat(arrangement()).isEqualTo(ready);
    assertThat(read(() -> workspace.loudness().volume().get())).isEqualTo(0.3);
    robot.interact(() -> window.chooseLayout(ReadyLayout.DEBUG));
    assertThat(arrangement()).isEqualTo("row(700 picture unit)");
  }

  @Test
  void aLessonReopensWhatItPointsToAndItsEndRestoresTheLayout() throws Exception {
    restartWith("layout.chosen=player\nlayout.learn=picture\n");
    String player = arrangement();
    Path lesson =
        Files.writeString(
            folder.resolve("mine.lesson.txt"),
            "title: Mine\n[stream a]\nsample: interview.lab\n[step One]\npicture: first P\nhighlight: unit-map\nLook.");
    robot.interact(() -> window.open(lesson));
    await(
        () ->
            window.scene().lookup("#panel-unit") != null
                && window.scene().lookup("#panel-unit").lookupAll(".spotlight").stream()
                    .anyMatch(Node::isVisible));
    robot.interact(window.dock()::dismiss);
    assertThat(arrangement()).isEqualTo(player);
  }

  @Test
  void aBannerCoversNothingAndOneFromASearchGoesWithTheSelection() throws Exception {
    await(window::isIdle);
    robot.type(KeyCode.F8);
    awaitText("#notices", "There is no error");
    await(
        () -> pointBelow("#notices") <= window.scene().lookup("#badge").localToScene(0, 0).getY());
    robot.type(KeyCode.RIGHT);
    await(() -> !window.scene().lookup("#notices").isVisible());
  }

  private double pointBelow(String selector) {
    Node node = window.scene().lookup(selector);
    return node.localToScene(node.getLayoutBounds()).getMaxY();
  }
}
