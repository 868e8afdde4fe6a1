package org.refscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.image.ImageView;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.junit.jupiter.api.Test;
import org.refscope.app.window.ReadyLayout;
import org.refscope.codec.stream.TypedPicture;
import org.refscope.ui.model.Overlay;

/**
 * The window as a player. The film has 400 frames, two a second, and chapters at 0, 50 and 150 s.
 */
class WatchingWindowTest extends OpenWindow {
  private static final Path FILM = Run.fixture("chapters.mkv");

  @Test
  void thePlayerLayoutPlaysOnOpenAndHasOverlaysOfItsOwn() throws Exception {
    open(FILM);
    assertThat(read(this::isPlaying)).isFalse();

    watch();
    assertThat(read(this::overlays)).isEmpty();
    assertThat(read(() -> textOf(node("#picture")))).isEmpty();
    robot.clickOn("#picture");
    assertThat(read(this::isPlaying)).isTrue();

    robot.type(KeyCode.X);
    await(() -> !isPlaying() && node("#timeline") != null);
    assertThat(read(this::overlays)).containsExactly(Overlay.VECTORS);
    robot.type(KeyCode.X);
    await(() -> isPlaying() && node("#timeline") == null && overlays().isEmpty());

    robot.interact(() -> window.open(FILM, Optional.of(TypedPicture.numbered(300))));
    await(() -> frame() == 300 && !isPlaying());
  }

  @Test
  void keysJumpByTimeAndByChapter() throws Exception {
    open(FILM);
    pressAndExpect(120, KeyCode.UP);
    pressAndExpect(130, KeyCode.ALT, KeyCode.RIGHT);
    pressAndExpect(131, KeyCode.RIGHT);
    pressAndExpect(121, KeyCode.ALT, KeyCode.LEFT);
    pressAndExpect(100, KeyCode.SHIFT, KeyCode.PAGE_UP);
    pressAndExpect(0, KeyCode.SHIFT, KeyCode.PAGE_UP);
    pressAndExpect(100, KeyCode.SHIFT, KeyCode.PAGE_DOWN);
    pressAndExpect(300, KeyCode.SHIFT, KeyCode.N);
    pressAndExpect(399, KeyCode.UP);
    pressAndExpect(279, KeyCode.DOWN);
    assertThat(read(this::isPlaying)).isFalse();
  }

  @Test
  void playGoesOnAfterASeekButNotAfterAStep() throws Exception {
    watch();
    robot.interact(() -> workspace.playControl().setSpeed(0.0625));
    for (KeyCode key : List.of(KeyCode.UP, KeyCode.RIGHT, KeyCode.PAGE_DOWN)) {
      int before = read(this::frame);
      robot.type(key);
      await(() -> frame() >= before + 5);
      assertThat(read(this::isPlaying)).as(key.getName()).isTrue();
    }
    int landed = read(this::frame);
    robot.interact(() -> workspace.playControl().setSpeed(4));
    await(() -> frame() > landed);
    robot.type(KeyCode.PERIOD);
    await(() -> !isPlaying());
  }

  @Test
  void theScrubBarPreviewsAndThePictureFollowsADrag() throws Exception {
    watch();
    await(() -> robot.lookup(".scrub-chapter").queryAll().size() == 2);
    robot.moveTo(onScrubBar(0.5025));
    awaitText("#scrub-preview", "1:40", "Café_<b>");
    await(() -> ((ImageView) node("#scrub-preview").lookup(".image-view")).getImage() != null);

    robot.press(MouseButton.PRIMARY).moveTo(onScrubBar(0.8));
    await(
        () -> Math.abs(shownFrame() - 320) <= 1 && frame() == workspace.scrubber().wanted().get());
    awaitText("#chapter", "Chapter 3");
    int dropped = read(this::frame);
    robot.release(MouseButton.PRIMARY);
    await(() -> frame() > dropped && isPlaying());
  }

  @Test
  void fullScreenShowsThePictureAloneAndHidesItsControls() throws Exception {
    // The robot's two clicks would lie too far apart on a busy machine.
    robot.moveTo("#picture").interact(() -> node("#picture").fireEvent(doubleClick()));
    await(() -> stage.isFullScreen() && node("#summary") == null);
    assertThat(read(this::overlays)).isEmpty();
    await(() -> node("#picture").getLayoutBounds().getHeight() == window.scene().getHeight());
    await(() -> textOf(window.scene().getRoot()).isEmpty());
    assertThat(read(() -> window.scene().getRoot().getCursor())).isEqualTo(Cursor.NONE);

    robot.moveTo(onScrubBar(0.5)).moveBy(5, 0);
    awaitText("#full-screen", "interview", "Speed");
    assertThat(read(() -> window.scene().getRoot().getCursor())).isNull();

    robot.type(KeyCode.ESCAPE);
    await(() -> !stage.isFullScreen() && node("#summary") != null && node("#play") != null);
    awaitText("#badge", "decode #126");

    robot.type(KeyCode.F).push(KeyCode.SHIFT, KeyCode.DIGIT1);
    await(() -> !stage.isFullScreen() && node("#summary") != null);
    robot.push(KeyCode.SHIFT, KeyCode.F);
    await(() -> stage.isFullScreen() && node("#summary") != null);
  }

  @Test
  void theContextMenuActsLikeTheMenuBar() throws Exception {
    open(FILM);
    robot.interact(
        () ->
            node("#picture")
                .fireEvent(
                    new ContextMenuEvent(
                        ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, 100, 100, false, null)));
    ContextMenu menu =
        read(
            () ->
                (ContextMenu)
                    robot.listWindows().stream()
                        .filter(ContextMenu.class::isInstance)
                        .findFirst()
                        .orElseThrow());
    assertThat(menu.getItems().stream().map(MenuItem::getText).filter(Objects::nonNull))
        .containsExactly(
            "Play or Pause",
            "Full Screen",
            "Analyse or Watch",
            "Speed",
            "Sound Track",
            "Subtitles",
            "Jump",
            "Chapters",
            "Next File",
            "Previous File",
            "Playlist",
            "Open…",
            "Save Picture as PNG…");
    Menu chapters =
        (Menu)
            menu.getItems().stream()
                .filter(item -> "Chapters".equals(item.getText()))
                .findFirst()
                .orElseThrow();
    assertThat(chapters.getItems())
        .extracting(MenuItem::getText)
        .containsExactly("0:00  Opening", "0:50  Café_<b>", "2:30  Chapter 3");
    robot.interact(chapters.getItems().get(2)::fire).interact(menu::hide);
    await(() -> frame() == 300);
  }

  @Test
  void nextAndPreviousGoThroughTheFolderPastAFileThatDoesNotOpen() throws Exception {
    Files.copy(FILM, folder.resolve("part 10.mkv"));
    Files.writeString(folder.resolve("part 3.mp4"), "no video");
    Files.writeString(folder.resolve("part 4.txt"), "no video");
    open(Files.copy(FILM, folder.resolve("Part 2.mkv")));

    robot.push(KeyCode.SHIFT, KeyCode.PERIOD);
    awaitText("#notices", "part 3.mp4");
    robot.push(KeyCode.SHIFT, KeyCode.PERIOD);
    awaitText("#summary", "part 10.mkv");
    robot.push(KeyCode.SHIFT, KeyCode.PERIOD);
    awaitText("#notices", "the last video in the folder");
    robot.push(KeyCode.SHIFT, KeyCode.COMMA);
    awaitText("#notices", "part 3.mp4");
  }

  @Test
  void severalFilesPlayInTurn() throws Exception {
    Path clip = Run.fixture("open-gop.264");
    Path last = Files.copy(FILM, folder.resolve("c.mkv"));
    Files.copy(clip, folder.resolve("b.264"));
    Path first = Files.copy(clip, folder.resolve("a.264"));
    robot.interact(
        () -> {
          window.chooseLayout(ReadyLayout.PLAYER);
          window.drop(List.of(last, first));
        });
    awaitText("#summary", "c.mkv");
    await(this::isPlaying);
    assertThat(settings.recentFiles()).containsExactly(last.toString(), first.toString());
    robot.type(KeyCode.N);
    awaitText("#notices", "the last video in the list");
  }

  private void watch() throws Exception {
    robot.interact(
        () -> {
          window.chooseLayout(ReadyLayout.PLAYER);
          window.open(FILM);
        });
    await(this::isPlaying);
  }

  private void pressAndExpect(int frame, KeyCode... keys) throws Exception {
    robot.push(keys);
    await(() -> shownFrame() == frame);
  }

  private Point2D onScrubBar(double share) throws Exception {
    Bounds track =
        read(() -> node(".scrub-track").localToScreen(node(".scrub-track").getLayoutBounds()));
    return new Point2D(track.getMinX() + share * track.getWidth(), track.getCenterY());
  }

  private static MouseEvent doubleClick() {
    return new MouseEvent(
        MouseEvent.MOUSE_CLICKED,
        0,
        0,
        0,
        0,
        MouseButton.PRIMARY,
        2,
        false,
        false,
        false,
        false,
        false,
        false,
        false,
        false,
        false,
        true,
        null);
  }

  private Node node(String selector) {
    return window.scene().lookup(selector);
  }

  private int shownFrame() {
    return workspace.results().loaded().get().map(loaded -> loaded.selection().frame()).orElse(-1);
  }

  private boolean isPlaying() {
    return workspace.playState().playing().get();
  }

  private List<Overlay> overlays() {
    return List.copyOf(workspace.pictureOptions().overlays());
  }
}
