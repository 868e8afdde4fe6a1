package org.refscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.refscope.app.window.Sample;
import org.refscope.codec.format.lab.file.Unit;
import org.refscope.codec.model.Rule;
import org.refscope.codec.stream.VideoStream;

class LabWindowTest extends OpenWindow {
  private Scene form(KeyCode... keys) throws Exception {
    robot.push(keys);
    await(
        () ->
            javafx.stage.Window.getWindows().size() > 1
                && robot.lookup("#start").tryQuery().isPresent());
    return robot.lookup("#start").query().getScene();
  }

  private void fill(Scene form, String id, String text) {
    robot.interact(() -> ((TextField) form.lookup(id)).setText(text));
  }

  private void press(Scene form, String id, String outcome) throws Exception {
    robot.interact(((Button) form.lookup(id))::fire);
    await(() -> textOf(form.lookup("#task-status")).contains(outcome));
  }

  @SuppressWarnings("unchecked")
  private void choose(Scene form, String id, int item) {
    robot.interact(() -> ((ComboBox<Object>) form.lookup(id)).getSelectionModel().select(item));
  }

  @Test
  void anEncodingOpensAndShowsItsRefreshAndItsLayers() throws Exception {
    open(Run.fixture("clip.mp4"));
    Scene form = form(KeyCode.SHORTCUT, KeyCode.E);
    choose(form, "#source", 1);
    choose(form, "#layers", 1);
    fill(form, "#output", folder.resolve("made.lab").toString());
    fill(form, "#structure", "R0 P2");
    press(form, "#start", "no picture is displayed at 1");
    fill(form, "#structure", "R0 P1 R5 B3 b2 b4 P9 B7 b6 b8");
    press(form, "#start", "10 frames");
    awaitText("#summary", "made.lab", "frames");
    awaitText("#group-short-term", "key + base");
    robot.interact(() -> window.workspace().navigator().goToPicture(4));
    awaitText("#group-short-term", "until refresh");
    awaitText("#events", "so R0, P1 and B3 stay");
    String enhanced = read(() -> workspace.results().loaded().get().orElseThrow().frame().md5());
    robot.interact(() -> workspace.pictureOptions().baseLayer().set(true));
    awaitText("#badge", "without its enhancement");
    robot.interact(() -> window.workspace().navigator().goToPicture(6));
    awaitText("#group-left", "R0", "P1", "B3");
    assertThat(read(() -> workspace.results().loaded().get().orElseThrow().frame().md5()))
        .isNotEqualTo(enhanced);
  }

  /** Five units; {@code swapped} exchanges two pictures of the first, which no map can know of. */
  private Path fiveUnits(boolean swapped) throws IOException {
    Path file = folder.resolve("units.lab");
    Run.of(
        "encode",
        Run.fixture("clip.mp4"),
        "-o",
        file,
        "--frames",
        20,
        "--refresh-interval",
        4,
        "--refresh",
        "instant",
        "--b-frames",
        0,
        "--still",
        "off");
    byte[] bytes = Files.readAllBytes(file);
    List<Unit> units = Unit.split(Arrays.copyOfRange(bytes, 8, bytes.length));
    if (swapped) {
      Collections.swap(units, 4, 5);
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(bytes, 0, 8);
    units.forEach(unit -> out.writeBytes(unit.toBytes()));
    return Files.write(file, out.toByteArray());
  }

  private VideoStream openStream() {
    return workspace.video().stream().orElseThrow();
  }

  @Test
  void theWindowGoesByTheMaps() throws Exception {
    open(fiveUnits(false));
    await(window::isIdle);
    assertThat(read(() -> openStream().followsMaps())).isTrue();
    assertThat(read(() -> openStream().index().frameCount())).isEqualTo(20);
  }

  @Test
  void theWindowFallsBackToTheHeadersIfAMapIsWrong() throws Exception {
    Path file = fiveUnits(true);
    robot.interact(() -> window.open(file));
    await(() -> workspace.notices().text().get().contains("play goes by the picture headers"));
    assertThat(read(() -> openStream().followsMaps())).isFalse();
    await(
        () ->
            openStream().index().problems().stream()
                .anyMatch(problem -> problem.rule() == Rule.MAP_MISMATCH));
  }

  @Test
  void aCancelledEncodingLeavesNothing() throws Exception {
    Scene form = form(KeyCode.SHORTCUT, KeyCode.E);
    Path target = Files.createDirectory(folder.resolve("out"));
    fill(form, "#output", target.resolve("made.lab").toString());
    press(form, "#start", "Encoding");
    press(form, "#cancel", "Cancelled");
    await(() -> target.toFile().list().length == 0);
    awaitText("#summary", "interview-long-term.264");
  }

  @Test
  void anExperimentDrawsItsChart() throws Exception {
    open(Run.fixture("clip.mp4"));
    Scene form = form(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.E);
    choose(form, "#source", 1);
    choose(form, "#experiment", 1);
    press(form, "#start", "Trick play with");
    await(() -> form.lookup("#chart") != null && textOf(form.getRoot()).contains("b BI b P"));
    assertThat(read(() -> form.getRoot().lookupAll(".chart-series-line"))).hasSize(5);
  }

  @Test
  void theLabSampleOpensOnACutBackToItsFirstScene() throws Exception {
    robot.interact(() -> window.open(Sample.LAB, Optional.empty()));
    awaitText("#events", "A cut back to a known scene", "long-term R0");
    robot.clickOn("Merge");
    awaitText("#legend", "merge, not skip", "reconstruction vector");
    assertThat(read(() -> textOf(window.scene().lookup("#legend")))).doesNotContain("what-if");
  }

  @Test
  void theHevcSampleShowsItsSetsItsOpenGopAndAWhatIf() throws Exception {
    robot.interact(() -> window.open(Sample.OPEN_GOP, Optional.empty()));
    awaitText("#sets", "RefPicSetStCurrBefore", "B44, P40, B36", "RefPicSetLtFoll");
    awaitText("#events", "CRA picture I48 starts an open GOP", "by P56");
    robot.clickOn("Partitions");
    awaitText("#legend", "tree of 64", "transform");
    robot.clickOn("Merge");
    awaitText("#legend", "NOT part of this stream");
  }
}
