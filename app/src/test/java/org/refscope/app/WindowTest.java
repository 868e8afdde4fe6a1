package org.refscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.refscope.codec.format.h264.writer.StreamWriter;
import org.refscope.codec.model.SoundTrack;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.Overlay;

class WindowTest extends OpenWindow {
  @Test
  void opensOnABPictureWithSomethingInEveryPanel() throws Exception {
    awaitText("#group-long-term", "I0", "POC 0", "index 0", "L0[4]", "I48", "%");
    awaitText("#group-short-term", "B126", "POC 252", "this", "L1[0]");
    awaitText("#group-left", "POC 236");
    awaitText("#events", "B118 dropped", "sliding window, 8.2.5.3");
    awaitText("#legend", "to short-term", "to long-term");
    await(
        () ->
            robot.lookup(".buffer-card .image-view").queryAllAs(ImageView.class).stream()
                .allMatch(view -> view.getImage() != null));
    robot.clickOn("Before");
    awaitText("#group-short-term", "POC 236");
  }

  @Test
  void stepsInEitherOrder() throws Exception {
    robot.type(KeyCode.RIGHT);
    awaitText("#badge", "decode #128", "frame 127");
    robot.type(KeyCode.COMMA, KeyCode.LEFT);
    awaitText("#badge", "decode #127", "frame 125");
    robot.clickOn("Decode").clickOn("#step-back").clickOn("#step-back");
    awaitText("#badge", "decode #125", "frame 128");
    robot.type(KeyCode.HOME);
    awaitText("#events", "I0 stored as long-term");
  }

  @Test
  void playsBothWaysWithThePanelsFollowing() throws Exception {
    robot.type(KeyCode.SPACE);
    await(() -> frame() > 134);
    robot.type(KeyCode.K);
    int paused = read(this::frame);
    awaitText("#badge", "frame " + paused);
    awaitText("#events", paused + " ");
    robot.type(KeyCode.J, KeyCode.J, KeyCode.J);
    awaitText("#speed", "−4×");
    await(() -> !workspace.playState().playing().get());
    awaitText("#badge", "decode #0");
  }

  @Test
  void aLoopRunsAgainFromItsStart() throws Exception {
    robot.type(KeyCode.A).type(KeyCode.RIGHT, 4).type(KeyCode.A);
    awaitText("#loop", "126–130");
    List<Integer> seen = new CopyOnWriteArrayList<>();
    robot.interact(
        () ->
            Listeners.onChange(
                () ->
                    workspace
                        .video()
                        .focus()
                        .get()
                        .ifPresent(focus -> seen.add(focus.selection().frame())),
                workspace.video().focus()));
    robot.type(KeyCode.SPACE);
    await(() -> seen.size() > 12);
    assertThat(seen).allMatch(frame -> frame >= 126 && frame <= 130);
  }

  @Test
  void aCardLightsItsBlocksAndAClickGoesToIt() throws Exception {
    awaitText("#group-long-term", "POC 0");
    robot.moveTo("POC 0");
    awaitText("#legend", "predicted from I0");
    robot.clickOn("POC 0");
    awaitText("#badge", "decode #0", "IDR");
  }

  @Test
  void aClickOnABlockExplainsIt() throws Exception {
    robot.clickOn(robot.point("#picture").atOffset(-280, -100));
    awaitText("#derivation", "Long-term rule");
    awaitText("#block", "B_Skip", "QP 25", "long-term", "Output samples");
  }

  @Test
  void overlaysHaveLegendsAndViewsAreNamed() throws Exception {
    robot.clickOn("Modes");
    awaitText("#legend", "skip", "direct");
    robot.clickOn("QP").clickOn("Residual");
    awaitText("#legend", "QP of each macroblock");
    awaitText("#badge", "residual ×4");
    assertThat(read(() -> Set.copyOf(workspace.pictureOptions().overlays())))
        .containsExactlyInAnyOrder(Overlay.VECTORS, Overlay.QP);
  }

  @Test
  void theOverviewScrubsWithAPreviewAndTheTimelineSelects() throws Exception {
    robot.moveTo(robot.point("#overview").atOffset(400, 0));
    await(() -> textOf(window.scene().lookup("#preview")).matches("(?s).*[IPBb]2\\d\\d.*"));
    robot.clickOn(MouseButton.PRIMARY);
    await(() -> frame() > 200);
    int before = read(this::frame);
    robot.clickOn(robot.point("#timeline").atOffset(-400, -60));
    await(() -> frame() < before - 5);
  }

  @Test
  void exportsThatWaitBehindAnotherAreAllDone() throws Exception {
    Semaphore gate = new Semaphore(0);
    List<Integer> done = new CopyOnWriteArrayList<>();
    robot.interact(
        () -> {
          window.workspace().export(gate::acquireUninterruptibly);
          window.workspace().export(() -> done.add(1));
          window.workspace().export(() -> done.add(2));
        });
    gate.release();
    await(window::isIdle);
    assertThat(done).containsExactly(1, 2);
  }

  @Test
  void goesToATypedTime() throws Exception {
    robot.push(KeyCode.SHORTCUT, KeyCode.G);
    robot.interact(() -> robot.lookup("#go-to").queryAs(TextField.class).setText("0:02"));
    robot.clickOn("OK");
    awaitText("#badge", "frame 50");
  }

  @Test
  void theSoundTrackIsChosenByKeyAndByMenuAndEachFileStartsWithItsDefault() throws Exception {
    Callable<Integer> playing =
        () -> workspace.soundChoice().sound().get().track().map(SoundTrack::stream).orElse(-1);
    open(Run.fixture("playback/two-sounds.mkv"));
    assertThat(read(playing)).isEqualTo(2);
    robot.push(KeyCode.SHIFT, KeyCode.A);
    assertThat(read(playing)).isEqualTo(1);
    assertThat(read(workspace.notices().text()::get)).contains("1 of 2", "English, Director");
    robot
        .clickOn("_Play")
        .clickOn("Sound Track")
        .moveTo("Stream 1: English, Director, mono, flac")
        .clickOn("No Sound");
    await(() -> playing.call() == -1);
    open(Run.fixture("playback/tracks.mkv"));
    assertThat(read(playing)).isZero();
  }

  @Test
  void speedChangesThePlanAndTheUnitMap() throws Exception {
    open(Run.fixture("open-gop.m2v"));
    robot.type(KeyCode.PAGE_DOWN, KeyCode.CLOSE_BRACKET);
    awaitText("#speed", "1.25×");
    robot.type(KeyCode.CLOSE_BRACKET, 3).clickOn("GOP map");
    awaitText("#badge", "frame 9");
    awaitText("#plan", "At 4× this GOP decodes 2 of 9 pictures");
    awaitText("#unit", "Open GOP", "A jump here starts at frame 9");
    await(
        () ->
            robot.lookup("#unit .table-cell").queryAllAs(Labeled.class).stream()
                .map(Labeled::getText)
                .toList()
                .containsAll(List.of("skipped", "shown")));
    assertThat(read(() -> robot.lookup("Residual").query().isDisabled())).isTrue();
    open(Run.fixture("slots/vp8-altref.ivf"));
    awaitText("#no-blocks", "does not analyse the blocks of VP8");
  }

  @Test
  void interlacedVideoStepsFieldByField() throws Exception {
    open(Run.fixture("mbaff-cavlc.264"));
    robot.clickOn("Fields");
    awaitText("#badge", "frame 0", "bottom field");
    robot.type(KeyCode.RIGHT);
    awaitText("#badge", "frame 0", "top field");
  }

  @Test
  void aBadFileLeavesTheOpenOneAsItWas() throws Exception {
    robot.interact(() -> window.open(Run.fixture("sound-only.m4a")));
    awaitText("#notices", "sound-only.m4a: it has sound only");
    robot.type(KeyCode.RIGHT);
    awaitText("#badge", "frame 127");
    assertThat(settings.recentFiles()).isEmpty();
  }

  @Test
  void anotherFileMayBeOpenedDuringPlayAndIsRemembered() throws Exception {
    robot.type(KeyCode.SPACE);
    open(Run.fixture("clip.mkv"));
    awaitText("#badge", "decode #0");
    assertThat(settings.recentFiles()).singleElement().asString().endsWith("clip.mkv");
    robot.type(KeyCode.SPACE);
    awaitText("#notices", "No sound device");
  }

  @Test
  void damageIsMarkedAndSixteenEntriesAllHaveCards() throws Exception {
    open(
        Files.write(
            folder.resolve("full.264"),
            StreamWriter.write(
                "sps refs=16 frame-num-bits=8\nIDR\n"
                    + "P\n".repeat(15)
                    + "P lost\nP length0=16")));
    robot.type(KeyCode.END);
    awaitText("#events", "frame_num jumps from 15 to 17");
    awaitText("#caveat", "damaged");
    awaitText("#buffer-summary", "16 of 16");
    assertThat(
            read(
                () ->
                    robot
                        .lookup("#group-short-term .buffer-card")
                        .match(Node::isVisible)
                        .queryAll()
                        .size()))
        .isEqualTo(16);
  }
}
