package org.refscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.Clipboard;
import org.junit.jupiter.api.Test;
import org.refscope.codec.format.h264.writer.StreamWriter;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.RgbImage;
import org.refscope.codec.model.Stage;
import org.refscope.ui.controls.Theme;
import org.refscope.ui.picture.PictureView;
import org.refscope.ui.study.CompareForm;
import org.refscope.ui.summary.StreamPanel;

/** The readout, Save Picture, the Stream panel, and a comparison's blocks and buffers. */
class SamplesWindowTest extends OpenWindow {

  private Path written(String name, String script) throws IOException {
    return Files.write(folder.resolve(name), StreamWriter.write(script));
  }

  private PictureView view() {
    return (PictureView) window.scene().lookup("#picture");
  }

  private void awaitReading(String... parts) throws Exception {
    Callable<String> text = () -> window.scene().lookup("#readout").getAccessibleText();
    try {
      await(() -> Stream.of(parts).allMatch(text.call()::contains));
    } catch (TimeoutException never) {
      assertThat(read(text)).contains(parts);
    }
  }

  private void pointFromCentre(double right, double down) {
    robot.moveTo(robot.point("#picture").atOffset(right, down));
  }

  @Test
  void theReadoutFollowsPointerAndView() throws Exception {
    open(written("four.264", "sps refs=1\nIDR qp=28 mbs=intra:-50,pcm:90,pcm:30,pcm:40"));
    robot.interact(() -> view().setZoom(8));
    await(window::isIdle);

    pointFromCentre(12, -12);
    awaitReading("x 17 y 14", "Y 90 ", "intra 16×16 at (16, 0)");

    pointFromCentre(-116, -116);
    awaitReading("x 1 y 1", "Y 0 Cb 128 Cr 128", "QP 28");
    robot.interact(() -> workspace.pictureOptions().stage().set(Stage.RESIDUAL));
    awaitReading("residual Y -200 Cb 0 Cr 0");
    robot.interact(() -> workspace.pictureOptions().stage().set(Stage.PREDICTION));
    awaitReading("prediction Y 128 ");

    robot.interact(() -> view().setZoom(64));
    awaitText("#legend", "in each sample: Y, Cb, Cr");
  }

  @Test
  void theReadoutTellsFieldsApart() throws Exception {
    open(written("fields.264", "sps fields\nIDR top mbs=pcm:60\nI bottom mbs=pcm:200"));
    robot.interact(() -> view().setZoom(8));
    await(window::isIdle);

    pointFromCentre(4, 4);
    awaitReading("x 16 y 16 (top field, row 8)", "Y 60 ", "intra 16×16");
    pointFromCentre(4, 12);
    awaitReading("x 16 y 17 (bottom field, row 8)", "Y 200 ", "in I0");
    robot.interact(() -> workspace.pictureOptions().fieldByField().set(true));
    awaitReading("x 16 y 16 (top field, row 8)", "Y 60 ");
  }

  @Test
  void aTurnedPictureIsReadInCodedPositionsAndSavedAtItsOwnSize() throws Exception {
    open(Run.fixture("rotated.mov"));
    robot.interact(() -> view().setZoom(8));
    await(window::isIdle);
    Frame frame = read(() -> workspace.results().loaded().get().orElseThrow().frame());
    Area crop = frame.format().crop();

    // Turned clockwise, down on the screen is right in the frame, and right is up. Samples are 16
    // pixels long.
    pointFromCentre(20, 40);
    int x = crop.width() / 2 + 2;
    int y = crop.height() / 2 - 3;
    awaitReading(
        "x " + x + " y " + y,
        "Y " + frame.sample(0, x, y) + " Cb " + frame.sample(1, x / 2, y / 2));

    RgbImage saved = read(() -> view().atOwnSize().orElseThrow()).get();
    assertThat(List.of(saved.width(), saved.height())).containsExactly(crop.height(), crop.width());
  }

  @Test
  void theStreamPanelSumsUpAndCopies() throws Exception {
    StreamPanel panel = read(() -> new StreamPanel(workspace.video(), workspace.notices()));
    Scene scene = showAlone(panel);
    open(Run.fixture("clip.mp4"));
    await(panel::isIdle);

    robot.interact(() -> ((Button) scene.lookup("#copy-stream")).fire());

    assertThat(read(() -> Clipboard.getSystemClipboard().getString()))
        .contains(
            "Container: MP4",
            "Stream 1: audio, aac",
            "Primaries: not stated",
            "kbit/s",
            "x264 - core");
    assertThat(
            read(
                () ->
                    scene.getRoot().lookupAll(".verbatim").stream()
                        .map(node -> ((TextArea) node).getText())
                        .toList()))
        .anyMatch(text -> text.contains("keyint=8 "));
    robot.interact(panel::close);
  }

  @Test
  void aComparisonShowsBlockPsnrAndBothStreams() throws Exception {
    open(written("own.264", "sps refs=2\nIDR mbs=pcm:100\nP mbs=skip\nP mbs=skip"));
    Path other =
        written(
            "other.264",
            "sps refs=1\nIDR mbs=pcm:100\nP mbs=skip\nI mbs=pcm:100,pcm:110,pcm:100,pcm:100");
    CompareForm form =
        read(
            () ->
                new CompareForm(
                    workspace.video(),
                    workspace.looks(),
                    workspace.navigator(),
                    workspace.blockCursor(),
                    workspace.notices()));
    Scene scene = showAlone(form);
    robot.interact(
        () -> {
          ((TextField) scene.lookup("#counterpart")).setText(other.toString());
          ((Button) scene.lookup("#start")).fire();
        });
    await(() -> frame() == 2);

    choose(scene, "Frames");
    choose(scene, "Block PSNR");
    // 20 log10(255 / 10)
    await(
        () -> textOf(scene.lookup("#pair-readout")).equals("worst: 28.13 dB in 16×16 at (16, 0)"));
    assertThat(read(() -> textOf(scene.lookup("#psnr-legend"))))
        .contains("each macroblock", "≤25", "≥50");

    choose(scene, "Blocks");
    await(() -> textOf(scene.lookup("#own-side")).contains("P_Skip"));
    await(() -> textOf(scene.lookup("#other-side")).contains("I_PCM"));

    choose(scene, "Buffers");
    robot.interact(() -> workspace.navigator().goToFrame(1));
    await(() -> textOf(scene.lookup("#other-side")).contains("other.264  ·  P1"));
    assertThat(read(() -> textOf(scene.lookup("#own-side")))).contains("own.264  ·  P1");
    await(
        () ->
            scene.lookup("#own-side").lookup(".buffer-card") != null
                && scene.lookup("#other-side").lookup(".buffer-card") != null);
    robot.interact(form::close);
  }

  /** In a window that closes with the main one. */
  private Scene showAlone(Parent root) throws Exception {
    return read(
        () -> {
          Scene scene = new Scene(root, 900, 700);
          Theme.follow(scene, workspace.looks());
          javafx.stage.Stage own = new javafx.stage.Stage();
          own.initOwner(stage);
          own.setScene(scene);
          own.show();
          return scene;
        });
  }

  private void choose(Scene scene, String label) {
    robot.interact(
        () ->
            scene.getRoot().lookupAll(".toggle-button").stream()
                .map(ToggleButton.class::cast)
                .filter(button -> button.getText().equals(label))
                .forEach(ToggleButton::fire));
  }
}
