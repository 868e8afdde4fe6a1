package org.refscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TreeTableView;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.refscope.app.window.Sample;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.Picture;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.TypedPicture;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.compare.FrameScore;
import org.refscope.codec.study.loss.Fate;
import org.refscope.codec.study.loss.LossStudy;
import org.refscope.ui.bundled.Bundled;
import org.refscope.ui.export.BufferDrawing;
import org.refscope.ui.export.TimelineDrawing;
import org.refscope.ui.model.Hover;
import org.refscope.ui.model.Inspection;

/** Slots and anchors in the buffer panel and on the timeline. */
class BufferFamiliesWindowTest extends OpenWindow {
  private static final String[] MARKING_WORDS = {
    "POC", "short-term", "long-term", "list", "until refresh", "unit"
  };

  private void openAv1(int picture) throws Exception {
    robot.interact(() -> window.open(Sample.AV1, Optional.of(TypedPicture.numbered(picture))));
    awaitText("#summary", "interview-av1.ivf");
    awaitText("#badge", "decode #" + picture + " ");
    await(window::isIdle);
  }

  private List<Node> cards(String row) throws Exception {
    return read(
        () ->
            ((Parent) window.scene().lookup(row))
                .getChildrenUnmodifiable().stream().filter(Node::isVisible).toList());
  }

  private String card(int slot) throws Exception {
    Node card = cards("#slots").get(slot);
    return read(() -> textOf(card));
  }

  private void search(String element) throws Exception {
    robot.interact(() -> robot.lookup("#syntax-search").queryTextInputControl().setText(element));
    robot.interact(
        () ->
            robot
                .lookup("#syntax-tree")
                .queryAs(TreeTableView.class)
                .getSelectionModel()
                .selectLast());
  }

  /** Only the Lists panel's tab may have one. */
  private void assertNoMarkingWords() throws Exception {
    assertThat(read(() -> textOf(window.scene().getRoot()).replace("| Lists |", "|")))
        .doesNotContainIgnoringCase(MARKING_WORDS);
  }

  @Test
  void allEightSlotsAreInViewWithTheirNamesAndThumbnails() throws Exception {
    openAv1(16);
    awaitText("#slots", "was P5");
    assertThat(card(2)).contains("slot 2", "BWDREF →", "hidden", "P10");
    assertThat(card(4)).contains("LAST", "P7").doesNotContain("hidden");
    assertThat(card(7)).contains("refreshed", "P9");
    awaitText("#reference-names", "GOLDEN | slot 1", "ALTREF→ | slot 3");
    awaitText("#inherited", "probabilities and loop filter deltas from P7");
    awaitText("#events", "P9 is stored in slot 7", "LAST points to P7 in slot 4");
    await(
        () ->
            robot.lookup("#slots .image-view").queryAllAs(ImageView.class).stream()
                .allMatch(view -> view.getImage() != null));
    Bounds last = read(() -> robot.bounds(window.scene().lookup("#slots")).query());
    assertThat(last.getMaxY())
        .isLessThanOrEqualTo(
            read(() -> robot.bounds(window.scene().lookup("#buffer-scroll")).query()).getMaxY());
    assertThat(cards("#slots")).hasSize(8);
    assertNoMarkingWords();

    robot.clickOn("Before");
    awaitText("#slots", "to refresh");
    assertThat(card(7)).contains("P5").doesNotContain("P9");
  }

  @Test
  void slotsThatShareAPictureLightUpTogetherAndAClickGoesThere() throws Exception {
    openAv1(2);
    awaitText("#slots", "also in 3–7");
    awaitRest();
    List<Node> cards = cards("#slots");
    robot.moveTo(cards.get(5));
    assertThat(
            read(
                () ->
                    cards.stream()
                        .map(
                            card ->
                                card.getPseudoClassStates()
                                    .contains(PseudoClass.getPseudoClass("lit")))
                        .toList()))
        .containsExactly(true, false, false, true, true, true, true, true);
    robot.clickOn(cards.get(1));
    awaitText("#badge", "decode #1 ", "hidden, not shown");
  }

  @Test
  void decodeOrderReachesHiddenPicturesAndTheirHeadersWithTheSamePixels() throws Exception {
    openAv1(2);
    robot.type(KeyCode.D, KeyCode.RIGHT);
    awaitText("#badge", "decode #3 ", "hidden until frame 2");
    Frame hidden = read(() -> workspace.results().loaded().get().orElseThrow().frame());
    robot.type(KeyCode.RIGHT);
    awaitText("#badge", "decode #4 ", "frame 1");
    Frame between = read(() -> workspace.results().loaded().get().orElseThrow().frame());
    robot.type(KeyCode.RIGHT);
    awaitText("#badge", "shows P2 as frame 2");
    Frame shown = read(() -> workspace.results().loaded().get().orElseThrow().frame());
    assertThat(FrameScore.of(2, hidden, shown).same()).isTrue();
    assertThat(FrameScore.of(2, hidden, between).same()).isFalse();
    awaitText("#slots", "slot 3 | shown");
  }

  @Test
  void theTimelineHasACellForEachHeaderAndARowForEachSlot() throws Exception {
    openAv1(0);
    Bounds timeline = read(() -> robot.bounds(window.scene().lookup("#timeline")).query());
    // Down the fifth column lie picture 4, its frame, and what the slots hold after it.
    double x = timeline.getMinX() + 92 + 4.5 * 43;
    List<Integer> passed = new ArrayList<>();
    for (double y = timeline.getMinY() + 2; y < timeline.getMaxY(); y += 4) {
      robot.moveTo(new Point2D(x, y));
      int hovered = read(workspace.hover().picture()::get);
      if (hovered != Hover.NONE && (passed.isEmpty() || passed.get(passed.size() - 1) != hovered)) {
        passed.add(hovered);
      }
    }
    assertThat(passed).containsExactly(4, 0, 1, 2, 3, 4, 0);
    robot.clickOn(new Point2D(x + 43, timeline.getMinY() + 10));
    awaitText("#badge", "decode #5 ", "shows P2");
  }

  @Test
  void playBothWaysPassesEveryKindOfFrame() throws Exception {
    openAv1(0);
    robot.interact(
        () -> {
          workspace.playControl().setSpeed(4);
          workspace.playControl().play();
        });
    await(() -> frame() == 95 && !workspace.playState().playing().get());
    robot.interact(
        () -> {
          workspace.playControl().setSpeed(-4);
          workspace.playControl().play();
        });
    await(() -> frame() == 0 && !workspace.playState().playing().get());
    assertThat(read(workspace.notices().text()::get)).isEmpty();
    assertThat(read(() -> textOf(window.scene().lookup("#summary")))).doesNotContain("damaged");
  }

  @Test
  void aCodecsOwnOverlaysAndStagesComeAndGoWithIt() throws Exception {
    openAv1(16);
    robot.interact(() -> itemOf("#codec-overlays", "Reference names").fire());
    robot.interact(() -> itemOf("#filter-stages", "After CDEF").fire());
    awaitText("#legend", "Reference names:", "LAST");
    awaitText("#badge", "after CDEF");

    open(Run.fixture("vp9/compound.ivf"));
    await(window::isIdle);
    awaitText("#legend", "Reference names: none in this picture");
    assertThat(read(workspace.pictureOptions().stage()::get).label()).isEqualTo("Output");
    assertThat(read(() -> window.scene().lookup("#filter-stages").isVisible())).isFalse();
    assertThat(read(workspace.notices().text()::get)).isEmpty();
  }

  @Test
  void theLegendNamesSubBlocksOnlyWhereThereAreSome() throws Exception {
    openAv1(16);
    robot.clickOn("Partitions");
    awaitText("#legend", "superblock", "transform");
    assertThat(read(() -> textOf(window.scene().lookup("#legend"))))
        .doesNotContain("partition", "sub-block");

    open(Run.fixture("vp9/compound.ivf"));
    awaitText("#legend", "sub-block");
  }

  @Test
  void theInspectorListsCandidatesEvenWhenNoOverlayAsksForBlocks() throws Exception {
    open(Run.fixture("vp9/compound.ivf"));
    robot.interact(() -> workspace.pictureOptions().setOverlays(List.of()));
    robot.type(KeyCode.RIGHT);
    robot.interact(
        () -> workspace.blockCursor().click(Optional.of(new Inspection.Position(20, 70))));
    robot.clickOn("Block");
    awaitText("#block", "qindex", "tile 0", "Candidates for", "0 nearest", "✓ chosen", "1 near");
  }

  private MenuItem itemOf(String button, String text) {
    return robot.lookup(button).queryAs(MenuButton.class).getItems().stream()
        .filter(item -> item.getText().equals(text))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void vp8HasThreeNamedSlots() throws Exception {
    open(Run.fixture("playback/vp8-hidden.webm"));
    awaitText("#slots", "last | refreshed", "golden", "altref", "also in golden, altref");
    assertThat(cards("#slots")).hasSize(3);
    assertNoMarkingWords();
  }

  @Test
  void theSyntaxOfVp8ClaimsNoBitsThatAreNotAnElementsOwn() throws Exception {
    open(Run.fixture("playback/vp8-hidden.webm"));
    robot.clickOn("Syntax");
    await(window::isIdle);
    search("color_space");
    awaitText("#syntax .detail", "color_space = 0", "arithmetically coded, in less than a bit");
    search("first_part_size");
    awaitText("#syntax .detail", "part of a little-endian word of 3 bytes");
  }

  @Test
  void anchorsAreOlderAndNewerAndPredictionIsForwardOrBackward() throws Exception {
    open(Run.fixture("open-gop.m2v"));
    robot.interact(() -> workspace.navigator().goToFrame(1));
    awaitText("#anchors", "not kept", "b1");
    List<Node> cards = cards("#anchors");
    assertThat(read(() -> textOf(cards.get(0)))).contains("older anchor", "forward", "I0");
    assertThat(read(() -> textOf(cards.get(1))))
        .contains("newer anchor", "backward", "P3", "waiting");
    awaitText("#events", "It predicts backward from P3");
    assertNoMarkingWords();

    robot.type(KeyCode.F6);
    assertThat(read(workspace.notices().text()::get)).isEmpty();
  }

  @Test
  void aWholeTemporalLayerCanBeLost() throws Exception {
    open(Run.fixture("open-gop.265"));
    robot.push(KeyCode.SHORTCUT, KeyCode.L);
    await(() -> robot.lookup("#temporal-layer").tryQuery().isPresent());
    robot.interact(
        () -> robot.lookup("#temporal-layer").queryComboBox().getSelectionModel().select(1));
    robot.interact(() -> robot.lookup("Lose").queryButton().fire());
    await(() -> workspace.loss().study().get().isPresent());
    LossStudy study = read(() -> workspace.loss().study().get().orElseThrow());
    StreamIndex index = study.stream().index();
    for (int picture = 0; picture < index.pictureCount(); picture++) {
      assertThat(study.fateOfPicture(picture))
          .isEqualTo(index.picture(picture).layering().temporalId() > 0 ? Fate.LOST : Fate.INTACT);
    }
    assertThat(study.fates()).contains(Fate.LOST);
  }

  @Test
  void drawingsUseEachFamilysOwnWords() throws Exception {
    assertThat(drawn(Bundled.sample("interview-av1.ivf").orElseThrow(), 16))
        .contains(">slot 7<", ">refreshed<", "BWDREF →", ">=10<", ">P#13<", "stroke-dasharray")
        .doesNotContain(MARKING_WORDS);
    assertThat(drawn(Run.fixture("open-gop.m2v"), 2))
        .contains("older anchor", "backward")
        .doesNotContain(MARKING_WORDS);
  }

  private String drawn(Path file, int number) throws Exception {
    Path timeline = folder.resolve("timeline.svg");
    Path buffer = folder.resolve("buffer.svg");
    try (VideoStream stream = VideoStream.openIndexed(file)) {
      Picture picture = stream.index().picture(number);
      TimelineDrawing.of(stream, picture, TimelineDrawing.USUAL_FRAMES).save(timeline, file);
      BufferDrawing.of(stream, picture).save(buffer, file);
    }
    return Files.readString(timeline) + Files.readString(buffer);
  }
}
