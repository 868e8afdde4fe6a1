package org.refscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import javafx.geometry.Bounds;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.DialogPane;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.junit.jupiter.api.Test;
import org.refscope.app.window.ReadyLayout;
import org.refscope.codec.Mp4Edits;
import org.refscope.codec.input.capture.Calls;
import org.refscope.codec.input.capture.writer.CaptureWriter;
import org.refscope.codec.input.capture.writer.Sent;
import org.refscope.codec.support.log.Log;

/** The window on files that need more from the user, or whose container mirrors and crops them. */
class InputWindowTest extends OpenWindow {
  private void type(String selector, String text) throws Exception {
    await(() -> robot.lookup(selector).tryQuery().isPresent());
    robot.interact(() -> robot.lookup(selector).queryTextInputControl().setText(text));
  }

  private Button ok() {
    return (Button)
        robot.lookup(".dialog-pane").queryAs(DialogPane.class).lookupButton(ButtonType.OK);
  }

  @Test
  void rawSamplesAreOpenedAfterADialog() throws Exception {
    Path raw = folder.resolve("dump.yuv");
    Run.of("decode", Run.fixture("clip.mp4"), "-o", raw).lines();
    robot.interact(() -> window.open(raw));
    type("#raw-width", "128");
    assertThat(read(() -> ok().isDisabled())).isTrue();
    type("#raw-height", "68");
    assertThat(read(() -> textOf(robot.lookup("#raw-outcome").query()))).contains("left over");
    type("#raw-width", "120");
    assertThat(read(() -> textOf(robot.lookup("#raw-outcome").query())))
        .contains("24 such frames exactly");
    robot.interact(() -> ok().fire());
    awaitText("#summary", "dump.yuv", "120×68", "24 frames");
  }

  @Test
  void aMediaSegmentIsOpenedAfterADialog() throws Exception {
    Path segment = Files.copy(Run.fixture("playback/segment.m4s"), folder.resolve("2.m4s"));
    robot.interact(() -> window.open(segment));
    type("#init-segment", Run.fixture("playback/init.mp4").toAbsolutePath().toString());
    robot.interact(() -> ok().fire());
    awaitText("#summary", "2.m4s", "4 frames");
  }

  @Test
  void aCaptureIsOpenedWithItsDescriptionAndAnotherStreamIsChosen() throws Exception {
    List<Sent> call = Calls.of("weighted.264");
    Files.writeString(folder.resolve("call.sdp"), Calls.describe(call));
    call.remove(0);
    call.addAll(Calls.of("short-crc.265", 9));
    Path capture = Files.write(folder.resolve("call.pcap"), new CaptureWriter().pcap(call));
    robot.interact(
        () -> {
          window.chooseLayout(ReadyLayout.DEBUG);
          window.open(capture);
        });
    // The call.sdp beside it is suggested.
    await(() -> robot.lookup("#session-description").tryQuery().isPresent());
    robot.interact(() -> ok().fire());
    awaitText("#packets", "H.264", "0 lost");
    robot.interact(
        () ->
            robot.lookup("#capture-streams").queryAs(MenuButton.class).getItems().stream()
                .filter(item -> item.getText().contains("hevc"))
                .forEach(MenuItem::fire));
    awaitText("#summary", "call.pcap", "HEVC");
  }

  @Test
  void theDebugLayoutHasThePacketsOnlyForACapture() throws Exception {
    robot.interact(() -> window.chooseLayout(ReadyLayout.DEBUG));
    open(CaptureCommandsTest.CALL);
    awaitText("#packets", "4 lost", "1 PLI");
    robot.clickOn("#trouble-only").clickOn("1215");
    awaitText("#loss-story", "It held the end of P55.", "I71 heals it");
    assertThat(read(this::frame)).isEqualTo(55);
    robot.clickOn("#packet-lane");
    await(() -> frame() != 55);
    open(Run.fixture("clip.mp4"));
    assertThat(read(() -> window.docking().arrangement().get().panels())).doesNotContain("packets");
    assertThat(read(() -> window.scene().lookup("#packet-lane").isVisible())).isFalse();
  }

  @Test
  void aClickFindsTheSampleUnderAMirrorAndACrop() throws Exception {
    byte[] mirrored = Mp4Edits.withMatrix(Files.readAllBytes(Run.fixture("clip.mp4")), -1, 0, 0, 1);
    open(
        Files.write(
            folder.resolve("a.mp4"), Mp4Edits.withCleanAperture(mirrored, 100, 20, -10, 0)));
    Bounds view = read(() -> robot.bounds(window.scene().lookup("#picture")).query());
    robot.clickOn(view.getMinX() + 0.205 * view.getWidth(), view.getCenterY());
    Callable<Integer> column = () -> workspace.blockCursor().position().get().orElseThrow().x();
    assertThat(read(column)).isBetween(78, 81);
    robot.interact(() -> workspace.blockCursor().move(1, 0));
    assertThat(read(column)).isLessThan(78);
  }

  @Test
  void compareAsksForASegmentsInitialisationSegment() throws Exception {
    open(Run.fixture("clip.mp4"));
    robot.clickOn("_Study").clickOn("Compare…");
    type("#counterpart", Run.fixture("playback/segment.m4s").toAbsolutePath().toString());
    robot.interact(() -> robot.lookup("#start").queryButton().fire());
    // The init.mp4 beside it is suggested.
    await(() -> robot.lookup("#init-segment").tryQuery().isPresent());
    robot.interact(() -> ok().fire());
    await(() -> textOf(robot.lookup("#outcome").query()).contains("segment.m4s has 4"));
    robot.interact(() -> robot.lookup("#outcome").query().getScene().getWindow().hide());
  }

  @Test
  void openRawSamplesCanBeEncoded() throws Exception {
    Path raw = folder.resolve("dump.yuv");
    Run.of("decode", Run.fixture("clip.mp4"), "--frames", 2, "-o", raw).lines();
    robot.interact(() -> window.open(raw));
    type("#raw-width", "120");
    type("#raw-height", "68");
    robot.interact(() -> ok().fire());
    awaitText("#summary", "dump.yuv");
    robot.clickOn("_Lab").clickOn("Encode…");
    type("#output", folder.resolve("out.lab").toString());
    robot.interact(
        () -> {
          robot.lookup("#source").queryComboBox().getSelectionModel().selectLast();
          robot.lookup("#start").queryButton().fire();
        });
    awaitText("#summary", "out.lab", "120×68", "2 frames");
    robot.interact(() -> robot.lookup("#output").query().getScene().getWindow().hide());
  }

  @Test
  void theLogShowsWhatWasOpened() throws Exception {
    Log.start();
    try {
      open(Run.fixture("clip.ts"));
      robot.clickOn("_Help").clickOn("Show Log");
      await(() -> robot.lookup("#log").tryQuery().isPresent());
      assertThat(
              read(
                  () -> String.join("\n", robot.lookup("#log").<String>queryListView().getItems())))
          .contains("clip.ts", "h264 in mpegts");
      robot.interact(() -> robot.lookup("#log").query().getScene().getWindow().hide());
    } finally {
      Log.stop();
    }
  }
}
