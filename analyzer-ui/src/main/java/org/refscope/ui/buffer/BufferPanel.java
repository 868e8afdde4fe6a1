package org.refscope.ui.buffer;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.refscope.codec.model.AnchorStep;
import org.refscope.codec.model.BufferStep;
import org.refscope.codec.model.Held;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.SlotStep;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.statistics.BlockStatistics;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.FittingLabel;
import org.refscope.ui.controls.Repainter;
import org.refscope.ui.controls.Sentences;
import org.refscope.ui.model.BufferMoment;
import org.refscope.ui.model.Focus;
import org.refscope.ui.model.Hover;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.LoadResults;
import org.refscope.ui.model.Loaded;
import org.refscope.ui.model.Looks;
import org.refscope.ui.model.Navigator;
import org.refscope.ui.model.OpenVideo;
import org.refscope.ui.model.PlayState;
import org.refscope.ui.model.QuizCover;
import org.refscope.ui.model.Selection;

/** What the decoder holds before or after the current picture, and why it changed. */
public final class BufferPanel extends VBox {
  private static final double MIN_ROOM_WIDTH = 280;
  private static final double MIN_STORY_HEIGHT = 84;
  private static final double SIDE_ROOM = 26;
  private static final double TWO_ROWS_HEIGHT = 204;

  private final OpenVideo video;
  private final LoadResults results;
  private final PlayState playState;
  private final Looks looks;
  private final QuizCover quizCover;

  private final ObjectProperty<Boolean> after;
  private final MarkedCards marked;
  private final SlotCards slots;
  private final CardRow anchors;
  private final ScrollPane cardScroll;
  private final FittingLabel summary = new FittingLabel("muted", "small");
  private final Label absence = Controls.paragraph("", "muted", "padded");
  private final Sentences events = new Sentences();

  private final HBox header;

  private final CardMotion motion = new CardMotion(this);

  /** What the cards show now; a change of it within one session is a step. */
  private Optional<Focus> shownFocus = Optional.empty();

  private boolean shownAfter;

  public BufferPanel(
      OpenVideo video,
      LoadResults results,
      PlayState playState,
      Looks looks,
      QuizCover quizCover,
      BufferMoment.Control bufferMoment,
      Hover.Control hover,
      Navigator navigator) {
    this.video = video;
    this.results = results;
    this.playState = playState;
    this.looks = looks;
    this.quizCover = quizCover;

    after = bufferMoment.after();
    Supplier<BufferCard> factory = () -> new BufferCard(video, hover, navigator);
    marked = new MarkedCards(factory);
    slots =
        new SlotCards(
            factory,
            hover,
            picture ->
                video
                    .focus()
                    .get()
                    .ifPresent(
                        focus -> navigator.click(Selection.ofPicture(focus.index(), picture))));
    anchors = new CardRow("anchors", factory);
    anchors.getStyleClass().add("panel");
    summary.setId("buffer-summary");
    absence.setId("no-buffer");
    events.setId("events");
    header =
        Controls.row(
            "panel-header",
            Controls.choice(after, List.of(false, true), isAfter -> isAfter ? "After" : "Before"),
            summary);
    VBox story = new VBox(Controls.label("What happened", "heading"), events);
    story.getStyleClass().addAll("panel", "story");
    cardScroll = Controls.scrolling(marked);
    ScrollPane storyScroll = Controls.scrolling(story);
    storyScroll.getStyleClass().add("divided");
    Listeners.onChange(
        this::shareHeight,
        heightProperty(),
        cardScroll.contentProperty(),
        slots.heightProperty(),
        anchors.heightProperty());
    cardScroll.setMinHeight(USE_PREF_SIZE);
    storyScroll.setPrefHeight(0);
    VBox.setVgrow(storyScroll, Priority.ALWAYS);
    setMinHeight(0);
    getChildren().addAll(header, absence, cardScroll, storyScroll);
    Listeners.onChange(
        new Repainter(this::update, playState.playing()::get)::start,
        video.focus(),
        results.loaded(),
        results.thumbnailRevision(),
        video.indexRevision(),
        quizCover.futureHidden(),
        after,
        widthProperty());
    update();
  }

  /**
   * Neither part may jump about during play. Slots and anchors always take the same room. Marked
   * pictures get a fixed share; in a low panel two rows of them come first, and the sentences
   * scroll.
   */
  private void shareHeight() {
    double most = getHeight() - MIN_STORY_HEIGHT;
    cardScroll.setPrefHeight(
        Math.max(
            0,
            cardScroll.getContent().equals(marked)
                ? Math.max(0.72 * getHeight() - 54, Math.min(TWO_ROWS_HEIGHT, most))
                : Math.min(most, cardScroll.getContent().getLayoutBounds().getHeight() + 2)));
  }

  private void update() {
    Optional<Focus> focus = video.focus().get();
    Optional<BufferStep> step = focus.map(at -> at.picture().buffer());
    Controls.show(header, step.isPresent());
    Controls.show(cardScroll, step.isPresent());
    Controls.show(absence, step.isEmpty());
    absence.setText(
        focus
            .map(
                at ->
                    "Refscope plays "
                        + at.session().stream().track().codec()
                        + " and shows its types, sizes and order, but does not model its buffer. It does for "
                        + VideoStream.modelledCodecs()
                        + ".")
            .orElse("No video is open."));
    events.show(
        focus
            .map(at -> BufferStory.of(at.index(), at.picture(), quizCover.futureHidden().get()))
            .orElse(List.of()));
    boolean changed = !focus.equals(shownFocus) || after.get() != shownAfter;
    boolean glides =
        changed
            && looks.animated().get()
            && !playState.playing().get()
            && getScene() != null
            && focus.map(Focus::session).equals(shownFocus.map(Focus::session));
    shownFocus = focus;
    shownAfter = after.get();
    if (changed) {
      motion.settle();
    }
    if (glides) {
      motion.remember(shownCards());
    }
    step.ifPresent(known -> showCards(focus.orElseThrow(), known));
    if (glides) {
      motion.glide(shownCards());
    }
  }

  private List<BufferCard> shownCards() {
    Node shown = cardScroll.getContent();
    if (shown.equals(marked)) {
      return marked.shownCards().toList();
    }
    return (shown.equals(slots) ? slots.shownCards() : anchors.shownCards()).toList();
  }

  private void showCards(Focus focus, BufferStep step) {
    double roomWidth = Math.max(MIN_ROOM_WIDTH, getWidth() - SIDE_ROOM);
    if (step instanceof MarkingStep marking) {
      showMarked(focus, marking, roomWidth);
    } else if (step instanceof SlotStep slotStep) {
      cardScroll.setContent(slots);
      slots.show(focus, slotStep, after.get(), roomWidth);
      summarise(slotStep);
    } else if (step instanceof AnchorStep anchorStep) {
      cardScroll.setContent(anchors);
      anchors.show(
          AnchorTexts.of(focus.index(), focus.picture(), anchorStep, after.get()),
          AnchorStep.ANCHORS,
          focus.session(),
          roomWidth);
      String count =
          (after.get() ? anchorStep.after() : anchorStep.before()).size()
              + " of "
              + AnchorStep.ANCHORS
              + " anchors";
      summary.setTexts(count + " · the latest I and P frames", count);
    }
  }

  private void showMarked(Focus focus, MarkingStep step, double roomWidth) {
    Optional<BlockStatistics> statistics =
        results
            .loaded()
            .get()
            .filter(loaded -> loaded.selection().picture().number() == focus.picture().number())
            .map(Loaded::statistics);
    String count =
        (after.get() ? step.after() : step.before()).referenceCount()
            + " of "
            + step.after().referenceSlots()
            + " references";
    summary.setTexts(
        count + (statistics.isPresent() ? " · % = area predicted from it" : ""),
        count + " · % = area used",
        count);
    cardScroll.setContent(marked);
    marked.show(focus, step, after.get(), statistics, roomWidth);
  }

  private void summarise(SlotStep step) {
    List<Held> held = after.get() ? step.heldAfter() : step.heldBefore();
    long pictures = held.stream().map(Held::picture).distinct().count();
    String count =
        pictures
            + (pictures == 1 ? " picture in " : " pictures in ")
            + (held.size() < step.after().count() ? held.size() + " of " : "")
            + step.after().count()
            + " slots";
    boolean biased = step.bindings().stream().anyMatch(SlotStep.Binding::signBias);
    String words = held.isEmpty() ? "every slot is empty" : count;
    summary.setTexts(
        words + (biased ? " ·" + SlotTexts.FUTURE + " = future (sign bias)" : ""), words);
  }
}
