package org.refscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.refscope.app.settings.Settings;
import org.refscope.app.window.MainWindow;
import org.refscope.app.window.PanelRegistry;
import org.refscope.codec.play.SoundOutput;
import org.refscope.ui.controls.ScreenPixels;
import org.refscope.ui.glossary.Term;
import org.refscope.ui.learn.Dock;
import org.refscope.ui.model.Listeners;

/** The sandbox, the glossary, and what helps everywhere in the window. */
class TeachingWindowTest extends OpenWindow {
  @Test
  void theSandboxFollowsTypingAndMarksAMistakeWhereItStands() throws Exception {
    robot.push(KeyCode.SHORTCUT, KeyCode.B);
    awaitText("#demands", "Reordering delay | 2 frames");
    assertThat(read(() -> window.scene().getFocusOwner().getId())).isEqualTo("structure-text");
    robot.clickOn("Low delay");
    awaitText("#demands", "Reordering delay | 0 frames", "Most references held | 2 pictures");
    robot.clickOn("#structure-text").push(KeyCode.SHORTCUT, KeyCode.END).write(" P14 b13");
    awaitText("#demands", "Reordering delay | 1 frame");
    awaitText("#badge", "decode #14", "frame 13");

    robot.write(" P15[drop=3]");
    awaitText("#structure-mistake", "P15 names frame 3", "[12, 14]");
    await(
        () ->
            window.scene().lookup(".mistake-mark") != null
                && window.scene().lookup(".mistake-mark").getBoundsInLocal().getWidth() > 40);
    awaitText("#badge", "frame 13");
    robot.interact(() -> robot.lookup("#buffer-size").<Spinner<Integer>>query().increment(14));
    awaitText("#events", "P3 dropped: a command");
  }

  @Test
  void oneClickEncodesTheSandboxOrMakesATestStream() throws Exception {
    String home = System.setProperty("user.home", folder.toString());
    try {
      robot.push(KeyCode.SHORTCUT, KeyCode.B);
      awaitText("#demands", "Reordering delay");
      robot.clickOn("Encode");
      awaitText("#summary", "encoded-1.lab", "768×432", "10 frames");
      robot.clickOn("Make HEVC");
      awaitText("#summary", "made-1.265", "640×360", "10 frames");
      assertThat(Files.readAllLines(folder.resolve("made-1.265.md5"))).hasSize(10);

      robot.clickOn("#structure-text").push(KeyCode.SHORTCUT, KeyCode.END).write(" P10[long=7]");
      awaitText("#summary", "11 frames");
      robot.clickOn("Make H.264");
      awaitText("#sandbox", "H.264 cannot express P10");
      assertThat(folder.resolve("made-1.264")).doesNotExist();
    } finally {
      System.setProperty("user.home", home);
    }
  }

  @Test
  void aTermUnderThePointerIsExplainedAndTheGlossaryCanBeSearched() throws Exception {
    awaitText("#group-long-term", "I0");
    robot.moveTo("◆ Long-term");
    await(
        () ->
            Window.getWindows().stream()
                .anyMatch(
                    open ->
                        open instanceof Tooltip tip
                            && tip.getText().startsWith("long-term: A reference that")));
    robot.type(KeyCode.F2);
    await(() -> window.scene().getFocusOwner() instanceof TextField);
    robot.write("dpb");

    assertThat(
            read(
                () ->
                    List.copyOf(
                        robot.lookup("#glossary .list-view").<ListView<Term>>query().getItems())))
        .extracting(Term::name)
        .containsExactly("buffer");
  }

  @Test
  void aStepMovesTheCardsUnlessThatIsTurnedOff() throws Exception {
    awaitText("#group-short-term", "B126");
    AtomicInteger moves = new AtomicInteger();
    robot.interact(
        () ->
            robot
                .lookup(".buffer-card")
                .queryAll()
                .forEach(
                    card ->
                        Listeners.onChange(
                            moves::incrementAndGet,
                            card.translateXProperty(),
                            card.scaleXProperty())));
    robot.type(KeyCode.RIGHT, 2);
    awaitText("#events", "P128 stored");
    awaitRest();
    assertThat(moves.getAndSet(0)).isPositive();

    robot.type(KeyCode.SPACE);
    await(() -> frame() > 140);
    assertThat(moves).hasValue(0);
    robot.interact(() -> workspace.looks().animated().set(false));
    robot.interact(workspace.playControl()::pause);
    robot.type(KeyCode.HOME);
    awaitText("#events", "I0 stored");
    assertThat(moves).hasValue(0);
  }

  @Test
  void blocksAndPanelsAreReachedFromTheKeyboard() throws Exception {
    robot.push(KeyCode.SHIFT, KeyCode.RIGHT);
    awaitText("#block", "at (384, 208)");
    robot.push(KeyCode.SHIFT, KeyCode.DOWN);
    awaitText("#block", "at (384, 224)");
    robot.push(KeyCode.SHIFT, KeyCode.DIGIT1).push(KeyCode.SHIFT, KeyCode.B);
    awaitText("#group-short-term", "B118");

    Callable<Double> viewed =
        () -> window.scene().lookup(".overview-window").getLayoutBounds().getWidth();
    double before = read(viewed);
    robot.interact(() -> window.scene().lookup("#timeline").requestFocus()).write("--");
    await(() -> viewed.call() > 2 * before);
  }

  @Test
  void theDividersMoveByKeyAndAreRemembered() throws Exception {
    Callable<Double> sideWidth = () -> sideBounds().getWidth();
    Callable<Double> sideHeight = () -> sideBounds().getHeight();
    double width = read(sideWidth);
    double height = read(sideHeight);
    robot.push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.LEFT);
    await(() -> sideWidth.call() > width + 40);
    robot.push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.UP);
    await(() -> sideHeight.call() < height - 10);
    assertThat(settings.text("layout.buffer")).startsWith("row(");
    assertThat(settings.text("layout.upperThousandths")).isNotEmpty();
  }

  @Test
  void everyControlInEveryWindowHasAName() throws Exception {
    List<String> nameless = new ArrayList<>();
    for (Dock.Page page : Dock.Page.values()) {
      robot.interact(() -> window.dock().show(page));
      robot.interact(() -> collectNameless(window.scene().getRoot(), nameless));
    }
    for (String id : PanelRegistry.ids()) {
      robot.interact(() -> window.docking().show(id));
      robot.interact(() -> collectNameless(window.scene().getRoot(), nameless));
    }
    for (List<KeyCode> keys : List.of(List.of(KeyCode.E), List.of(KeyCode.SHIFT, KeyCode.E))) {
      robot
          .interact(stage::requestFocus)
          .push(Stream.concat(Stream.of(KeyCode.SHORTCUT), keys.stream()).toArray(KeyCode[]::new));
      await(
          () ->
              Window.getWindows().stream()
                  .anyMatch(open -> open instanceof Stage form && stage.equals(form.getOwner())));
      robot.interact(
          () ->
              List.copyOf(Window.getWindows()).stream()
                  .filter(open -> !open.equals(stage))
                  .forEach(
                      form -> {
                        collectNameless(form.getScene().getRoot(), nameless);
                        form.hide();
                      }));
    }
    assertThat(nameless).isEmpty();
  }

  @Test
  void presentationEnlargesAndChoicesAreRemembered() throws Exception {
    robot.type(KeyCode.F5);
    await(() -> ScreenPixels.perUnit(window.scene().lookup("#timeline")) > 1.1);
    robot.type(KeyCode.F5);
    await(() -> ScreenPixels.perUnit(window.scene().lookup("#timeline")) == 1);
    double usual = read(() -> sideBounds().getWidth());
    robot
        .drag(
            robot
                .lookup(".tile-divider")
                .match(node -> node.getLayoutBounds().getHeight() > 400)
                .<Node>query())
        .dropBy(-150, 0);
    robot.push(KeyCode.SHIFT, KeyCode.DIGIT3);
    robot.interact(
        () -> {
          workspace.looks().animated().set(false);
          window.close();
          window =
              new MainWindow(
                  new Settings(folder.resolve("settings.properties")),
                  SoundOutput.ofSystem(),
                  1280,
                  720);
          stage.setScene(window.scene());
        });
    await(() -> Math.abs(sideBounds().getWidth() - usual - 150) < 5);
    assertThat(read(() -> window.scene().lookup("#panel-unit"))).isNotNull();
    assertThat(read(window.workspace().looks().animated()::get)).isFalse();
  }

  @Test
  void theLessonsAreOfferedOnceAndDamagedSettingsStopNothing() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("damaged"),
            "layout.tab=\\u0000\nlayout.upperThousandths=NaN\nlessons.begun=buffer.lesson\nlessons.step=999\nrecent.0=a\\u0000b\ngreeted=perhaps");
    Settings damaged = new Settings(file);
    restartWith(damaged);
    robot.interact(window::greet);
    awaitText("#welcome", "Continue Lesson 4");
    assertThat(damaged.recentFiles()).isEmpty();
    robot.clickOn("#not-now").interact(window::greet);
    assertThat(read(window.dock()::isVisible)).isFalse();
  }

  /** The first group of tabs beside the picture. */
  private Bounds sideBounds() {
    return window.scene().lookup(".panel-group > .tab-pane").getLayoutBounds();
  }

  private static void collectNameless(Node node, List<String> nameless) {
    boolean named =
        (node.getAccessibleText() != null && !node.getAccessibleText().isBlank())
            || (node instanceof Labeled labeled
                && labeled.getText() != null
                && !labeled.getText().isBlank());
    if (node.isVisible() && node.isFocusTraversable() && !named) {
      nameless.add(node.toString());
    }
    if (node.isVisible()
        && node instanceof Parent parent
        && !(node instanceof Spinner)
        && !(node instanceof ComboBox)) {
      parent.getChildrenUnmodifiable().forEach(child -> collectNameless(child, nameless));
    }
  }
}
