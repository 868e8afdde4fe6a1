package org.refscope.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.scene.Parent;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.refscope.app.window.ReadyLayout;
import org.refscope.codec.Fixtures;
import org.refscope.codec.play.subtitles.SubtitleSource;

/** Subtitles, HDR and interlaced video, as the picture view shows them. */
class DisplayWindowTest extends OpenWindow {
  private static Path fixture(String name) {
    return Fixtures.path("display/" + name);
  }

  private String subtitle() {
    return ((Parent) window.scene().lookup("#subtitles"))
        .getChildrenUnmodifiable().stream()
            .map(text -> ((Text) text).getText())
            .collect(Collectors.joining());
  }

  private void goTo(int frame) throws Exception {
    robot.interact(() -> workspace.navigator().goToFrame(frame));
    await(window::isIdle);
  }

  private ImageView pixels() {
    return (ImageView)
        ((Parent) window.scene().lookup("#picture")).getChildrenUnmodifiable().get(0);
  }

  @Test
  void thePictureFollowsTheScreensScale() throws Exception {
    await(window::isIdle);
    double widthAtOne = read(() -> pixels().getImage().getWidth());
    robot.interact(
        () -> {
          stage.setRenderScaleX(2);
          stage.setRenderScaleY(2);
        });
    await(() -> pixels().getImage().getWidth() > 1.9 * widthAtOne);
    assertThat(read(() -> 2 * pixels().getBoundsInParent().getWidth()))
        .isEqualTo(read(() -> pixels().getImage().getWidth()));
  }

  private int greenAt(double across, int row) {
    Image image = pixels().getImage();
    return image.getPixelReader().getArgb((int) (across * image.getWidth()), row) >> 8 & 255;
  }

  /** The fields whose bars are lit in any row of the interlaced fixture. */
  private List<Integer> fieldsOnScreen() {
    int height = (int) pixels().getImage().getHeight();
    return IntStream.range(0, 16)
        .filter(
            field -> IntStream.range(0, height).anyMatch(y -> greenAt((field + 0.5) / 16, y) > 150))
        .boxed()
        .toList();
  }

  /** Plays to the end, and returns each different thing that was seen in a pulse on the way. */
  private <T> List<T> seenInPlay(double speed, Supplier<T> look) throws Exception {
    List<T> seen = new ArrayList<>();
    Runnable watch =
        () -> {
          if (workspace.playState().playing().get()
              && (seen.isEmpty() || !look.get().equals(seen.get(seen.size() - 1)))) {
            seen.add(look.get());
          }
        };
    robot.interact(
        () -> {
          window.scene().addPostLayoutPulseListener(watch);
          workspace.playControl().setSpeed(speed);
          workspace.playControl().play();
        });
    await(() -> !workspace.playState().playing().get() && window.isIdle());
    robot.interact(() -> window.scene().removePostLayoutPulseListener(watch));
    return seen;
  }

  @Test
  void subtitlesFollowTheFrameAndTheKeys() throws Exception {
    Path film = Files.copy(fixture("text.mkv"), folder.resolve("film.mkv"));
    Files.writeString(
        folder.resolve("film.en.srt"), "1\n00:00:01,000 --> 00:00:04,000\n<p><i>beside\n");
    open(film);
    goTo(15);
    assertThat(read(this::subtitle)).isEqualTo("<p>beside");
    assertThat(read(() -> robot.lookup("#subtitles > Text").queryAllAs(Text.class)))
        .extracting(text -> text.getFont().getSize())
        .hasSize(2)
        .containsOnly(
            read(() -> robot.lookup("#subtitles > Text").queryText().getFont().getSize()));
    robot.push(KeyCode.SHIFT, KeyCode.V);
    await(() -> subtitle().equals("Two\nlines"));

    robot.type(KeyCode.V);
    assertThat(read(this::subtitle)).isEmpty();
    robot.type(KeyCode.V).push(KeyCode.SHIFT, KeyCode.Z);
    assertThat(read(this::subtitle)).isEmpty();
    robot.type(KeyCode.Z);
    assertThat(read(this::subtitle)).isEqualTo("Two\nlines");

    goTo(24);
    List<Map.Entry<Integer, String>> seen =
        seenInPlay(
            -4,
            () ->
                Map.entry(
                    Integer.parseInt(textOf(window.scene().lookup("#badge")).split(" ")[1]),
                    subtitle()));
    assertThat(seen)
        .hasSizeGreaterThan(1)
        .allSatisfy(
            pair ->
                assertThat(pair.getValue())
                    .isEqualTo(
                        List.of("", "Grüße, world", "", "Two\nlines", "").get(pair.getKey() / 5)));
  }

  @Test
  void aBrokenTrackGetsOneMessageAndItsOtherBitmapsAreDrawn() throws Exception {
    open(fixture("pgs.mkv"));
    SubtitleSource broken = read(() -> workspace.subtitles().sources().get().get(1));
    robot.interact(() -> workspace.subtitles().choose(broken));
    await(() -> workspace.notices().text().get().contains("subtitle stream 2 is damaged"));
    robot.interact(
        () -> {
          workspace.notices().clear();
          workspace.pictureOptions().setOverlays(List.of());
          workspace.subtitles().choose(broken);
        });
    goTo(15);
    assertThat(read(workspace.notices().text()::get)).doesNotContain("damaged");
    Bounds box = read(() -> window.scene().lookup("#subtitle-bitmaps").getBoundsInParent());
    Bounds picture = read(() -> pixels().getBoundsInParent());
    assertThat((box.getMinX() - picture.getMinX()) / picture.getWidth())
        .isCloseTo(200 / 720.0, within(0.01));
    assertThat((box.getMinY() - picture.getMinY()) / picture.getHeight())
        .isCloseTo(500 / 576.0, within(0.01));

    Path picked = Files.writeString(folder.resolve("notes.srt"), "no cues");
    robot.interact(() -> window.open(picked));
    await(() -> workspace.notices().text().get().contains("notes.srt: it holds no"));
    assertThat(read(this::frame)).isEqualTo(15);
  }

  @Test
  void hdrIsToneMappedUntilSwitchedOffAndItsSamplesStayAsCoded() throws Exception {
    robot.interact(() -> window.chooseLayout(ReadyLayout.PLAYER));
    robot.interact(() -> workspace.pictureOptions().setOverlays(List.of()));
    open(fixture("pq.265"));
    await(() -> !workspace.playState().playing().get() && window.isIdle());
    assertThat(read(() -> greenAt(0.5, 10))).isCloseTo(232, within(1));
    assertThat(read(() -> workspace.results().loaded().get().orElseThrow().samples().at(0, 5, 5)))
        .isEqualTo(573);
    robot.push(KeyCode.SHIFT, KeyCode.H);
    await(() -> Math.abs(greenAt(0.5, 10) - 148) <= 2);
    assertThat(settings.flag("toneMapping", true)).isFalse();
  }

  @Test
  void fieldsArePlayedInOrderAndAPauseIsAsCodedOutsideThePlayer() throws Exception {
    robot.interact(() -> workspace.pictureOptions().setOverlays(List.of()));
    open(fixture("interlaced.mkv"));
    assertThat(read(this::fieldsOnScreen)).containsExactly(0, 1);
    for (int direction : new int[] {1, -1}) {
      List<List<Integer>> seen =
          seenInPlay(direction, this::fieldsOnScreen).stream()
              .dropWhile(fields -> fields.size() > 1)
              .toList();
      assertThat(seen).hasSizeGreaterThan(2).allMatch(fields -> fields.size() == 1);
      assertThat(seen.stream().map(fields -> direction * fields.get(0)).toList()).isSorted();
    }
    goTo(3);
    assertThat(read(this::fieldsOnScreen)).containsExactly(6, 7);
    robot.interact(() -> window.chooseLayout(ReadyLayout.PLAYER));
    await(() -> fieldsOnScreen().equals(List.of(6)));
    robot.push(KeyCode.SHIFT, KeyCode.D);
    await(() -> fieldsOnScreen().equals(List.of(6, 7)));
  }
}
