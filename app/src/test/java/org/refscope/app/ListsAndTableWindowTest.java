package org.refscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.refscope.app.window.Sample;
import org.refscope.codec.format.h264.writer.StreamWriter;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.TypedPicture;
import org.refscope.ui.model.Inspection;
import org.refscope.ui.model.Selection;

/** The Lists panel, and the buffer as cards and as a table. */
class ListsAndTableWindowTest extends OpenWindow {
  private void openLastPictureOf(String script) throws Exception {
    open(Files.write(folder.resolve("written.264"), StreamWriter.write(script)));
    robot.interact(
        () ->
            workspace.navigator().click(Selection.ofPicture(index(), index().pictureCount() - 1)));
  }

  private StreamIndex index() {
    return workspace.video().focus().get().orElseThrow().index();
  }

  private List<Node> visible(String selector) throws Exception {
    return read(() -> List.copyOf(robot.lookup(selector).match(Node::isVisible).queryAll()));
  }

  @Test
  void theListsAreInOrderAndAClickGoesToAnEntry() throws Exception {
    awaitText("#list-0", "0 | P124 | POC 248 | 1 | B122", "4 | I0 ◆");
    awaitText("#list-1", "0 | P128");
    awaitText("#list-steps", "Initial list: P124, B122", "Co-located picture | P128");
    robot.clickOn(robot.lookup("#list-1 .list-entry").<Node>query());
    await(() -> frame() == 128);
  }

  @Test
  void theSliceIsChosenOrFollowsTheSelectedBlock() throws Exception {
    openLastPictureOf("sps\nIDR\nP\nP count=2\nP same first=2 list0=-2");
    awaitText("#list-steps", "Result: P1.");
    robot.interact(() -> robot.lookup("#slice").queryComboBox().getSelectionModel().select(1));
    awaitText("#list-0", "I0");
    awaitText("#list-steps", "abs_diff_pic_num_minus1 = 1", "Result: I0.");

    robot.interact(
        () -> workspace.blockCursor().select(Optional.of(new Inspection.Position(4, 4))));
    awaitText("#list-0", "P1");
    assertThat(read(() -> robot.lookup("#slice").queryComboBox().getValue()))
        .isEqualTo("Slice 0 (P)");
  }

  @Test
  void slotsAndAnchorsHaveTheirOwnWords() throws Exception {
    robot.interact(() -> window.open(Sample.AV1, Optional.of(TypedPicture.numbered(16))));
    awaitText("#list-rows", "LAST | P7 | slot 4", "BWDREF | P10 | slot 2, future");
    open(Run.fixture("open-gop.m2v"));
    awaitText("#lists", "An intra picture predicts from no other picture.");
    robot.type(KeyCode.RIGHT);
    awaitText("#list-rows", "forward | I0", "backward | P3");
  }

  @Test
  void theTableIsRemembered() throws Exception {
    robot.clickOn("Table");
    awaitText("#buffer-board", "Picture", "POC | frame_num | index", "Decode #");
    awaitText("#group-long-term", "◆ | I0 | long-term | 0", "L0[4]");
    assertThat(settings.text("buffer.form")).isEqualTo("table");
  }

  @Test
  void sixteenReferencesAreInViewInBothForms() throws Exception {
    openLastPictureOf(
        "sps refs=16 frame-num-bits=8\nIDR long-term\n" + "P\n".repeat(16) + "p length0=16");
    awaitText("#buffer-summary", "16 of 16");
    assertReferencesInView();
    robot.clickOn("Table");
    awaitText("#buffer-board", "Picture");
    assertReferencesInView();
  }

  private void assertReferencesInView() throws Exception {
    awaitRest();
    List<Node> cards = new ArrayList<>(visible("#group-long-term .buffer-card"));
    cards.addAll(visible("#group-short-term .buffer-card"));
    Bounds view = boundsOf(read(() -> window.scene().lookup("#buffer-scroll")));
    assertThat(cards).hasSize(16);
    for (Node card : cards) {
      assertThat(view.contains(boundsOf(card))).as(read(() -> textOf(card))).isTrue();
    }
  }

  private Bounds boundsOf(Node node) throws Exception {
    return read(() -> node.localToScene(node.getLayoutBounds()));
  }
}
