package org.refscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;
import org.refscope.codec.format.h264.writer.StreamWriter;
import org.refscope.ui.model.Inspection;

class StudyWindowsTest extends OpenWindow {
  private static final Path CLIP = Run.fixture("open-gop.264");

  @Override
  void openFirst() throws Exception {
    open(CLIP);
  }

  private Node openForm(String itemStart) throws Exception {
    return read(
        () -> {
          ((MenuBar) window.scene().lookup(".menu-bar"))
              .getMenus().stream()
                  .flatMap(menu -> menu.getItems().stream())
                  .filter(item -> item.getText() != null && item.getText().startsWith(itemStart))
                  .forEach(MenuItem::fire);
          window.scene().getRoot().applyCss();
          return window.scene().lookup(".study-form");
        });
  }

  private void submit(Node form, String field, String text) {
    robot.interact(
        () -> {
          ((TextField) form.lookup(field)).setText(text);
          ((Button) form.lookup("#start")).fire();
        });
  }

  private void awaitText(Node part, String selector, String text) throws Exception {
    await(() -> ((Labeled) part.lookup(selector)).getText().contains(text));
  }

  private String shownHash() {
    return workspace.results().loaded().get().orElseThrow().frame().md5();
  }

  @Test
  void aLossShowsInThePictureUntilItsFormCloses() throws Exception {
    List<String> clean = Run.of("decode", CLIP, "--hashes").lines();
    Node form = openForm("What If");
    submit(form, "#lost-pictures", "one");
    awaitText(form, "#task-status", "'one' is no picture's name or number");
    submit(form, "#lost-pictures", "1");
    awaitText(form, "#outcome", "can be affected");
    awaitText(window.scene().getRoot(), "#caveat", "simulat");
    int frame = read(() -> workspace.results().loaded().get().orElseThrow().selection().frame());

    assertThat(read(() -> form.lookup("#chart-psnr"))).isNotNull();
    assertThat(clean.get(frame)).doesNotEndWith(read(this::shownHash));
    robot.interact(() -> window.docking().closePanel("lose"));
    await(() -> workspace.loss().study().get().isEmpty() && clean.get(frame).endsWith(shownHash()));
  }

  @Test
  void theLayerMenuAndALossOfEnhancementChooseAnSvcLayer() throws Exception {
    Path file =
        Files.write(folder.resolve("layers.264"), StreamWriter.write(LayerCommandsTest.SCRIPT));
    String base = Run.of("decode", file, "--hashes").lines().get(0);
    String enhanced = Run.of("decode", file, "--hashes", "--layer", "0,1").lines().get(0);
    MenuButton layers = read(() -> (MenuButton) window.scene().lookup("#layer"));
    assertThat(read(layers::isVisible)).isFalse();
    robot.interact(() -> window.open(file));
    await(() -> layers.isVisible() && layers.getItems().size() == 2);

    robot.interact(() -> layers.getItems().get(1).fire());
    await(() -> workspace.results().loaded().get().isPresent() && enhanced.endsWith(shownHash()));
    awaitText(window.scene().getRoot(), "#badge", "layer D0Q1");
    robot.interact(() -> layers.getItems().get(0).fire());
    await(() -> workspace.results().loaded().get().isPresent() && base.endsWith(shownHash()));

    Node form = openForm("What If");
    robot.interact(() -> ((CheckBox) form.lookup("#enhancement-only")).setSelected(true));
    submit(form, "#lost-pictures", "1");
    awaitText(form, "#outcome", "That frame is a key picture");
    awaitText(form, "#task-status", "now shows layer D0Q1");
    awaitText(window.scene().getRoot(), "#layer", "D0Q1");
  }

  @Test
  void comparingGoesToTheFirstMismatchAndFollowsTheSelection() throws Exception {
    Path raw = folder.resolve("theirs.yuv");
    int frames = Run.of("decode", CLIP, "--hashes").lines().size();
    Run.of("decode", CLIP, "-o", raw);
    byte[] bytes = Files.readAllBytes(raw);
    bytes[5 * (bytes.length / frames) + 18] ^= 4;
    Node form = openForm("Compare");
    submit(form, "#counterpart", Files.write(raw, bytes).toString());
    awaitText(form, "#outcome", "Y at (18, 0)");
    await(() -> workspace.results().inspection().get().isPresent());

    assertThat(read(() -> workspace.video().focus().get().orElseThrow().selection().frame()))
        .isEqualTo(5);
    assertThat(read(workspace.blockCursor().position()::get))
        .hasValue(new Inspection.Position(18, 0));
    robot.interact(() -> workspace.navigator().step(1));
    await(() -> form.lookup("#pair-view").getAccessibleText().matches(".* [IPBb]6 [|] theirs.yuv"));
  }

  @Test
  void chartsFollowTheStreamThatIsOpen() throws Exception {
    Node form = openForm("Charts");
    await(() -> form.lookup("#chart-qp") != null && form.lookup("#chart-kbitPerSecond") != null);
    robot.interact(() -> window.workspace().navigator().goToPicture(7));
    awaitText(form, "#chart-references .chart-reading", "b5: ");
    robot.interact(() -> window.open(Run.fixture("slots/vp8-altref.ivf")));
    await(() -> form.lookup("#chart-qp") == null && form.lookup("#chart-bufferFrames") != null);
  }
}
