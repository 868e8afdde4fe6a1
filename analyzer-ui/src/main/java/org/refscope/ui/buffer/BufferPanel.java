package org.refscope.ui.buffer;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.BufferState;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.codec.study.explain.OpenGop;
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

/** What the decoder holds before or after the current picture, and why it changed. */
public final class BufferPanel extends VBox {
  private static final double MIN_CARD_WIDTH = 94;
  private static final double CARD_GAP = 5;
  private static final double SIDE_ROOM = 26;
  private static final double TWO_ROWS_HEIGHT = 204;

  private final OpenVideo video;
  private final LoadResults results;
  private final PlayState playState;
  private final Looks looks;
  private final QuizCover quizCover;

  private final ObjectProperty<Boolean> after;
  private final CardGroup longTerm;
  private final CardGroup shortTerm;
  private final CardGroup waiting;
  private final CardGroup left;
  private final ScrollPane cardScroll;
  private final FittingLabel summary = new FittingLabel("muted", "small");
  private final Label absence = Controls.paragraph("", "muted", "padded");
  private final Sentences events = new Sentences();
  private final SetTable sets = new SetTable();
  private final HBox header;
  private final FlowPane cards = new FlowPane(CARD_GAP, 3);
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
    longTerm = new CardGroup("long-term", Marking.LONG_TERM, "◆ Long-term", factory);
    shortTerm =
        new CardGroup("short-term", Marking.SHORT_TERM, "● Short-term, newest first", factory);
    waiting = new CardGroup("waiting", Marking.UNUSED, "○ Waiting", factory);
    left = new CardGroup("left", Marking.UNUSED, "× Just left", factory);
    cards.setRowValignment(VPos.TOP);
    cards.getStyleClass().add("panel");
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
    cardScroll = Controls.scrolling(new VBox(sets, cards));
    ScrollPane storyScroll = Controls.scrolling(story);
    storyScroll.getStyleClass().add("divided");
    // Each has a fixed share, so that neither jumps about during play.
    cardScroll
        .prefHeightProperty()
        .bind(heightProperty().map(height -> cardsHeight(height.doubleValue())));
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

  /** In a low panel two rows of cards come first, and the sentences scroll. */
  private static double cardsHeight(double panelHeight) {
    return Math.max(0.72 * panelHeight - 54, Math.min(TWO_ROWS_HEIGHT, panelHeight - 84));
  }

  private void update() {
    Optional<MarkingStep> step = video.focus().get().map(focus -> focus.picture().marking());
    Controls.show(header, step.isPresent());
    Controls.show(cardScroll, step.isPresent());
    Controls.show(absence, step.isEmpty());
    absence.setText(
        video
            .focus()
            .get()
            .map(
                focus ->
                    "Refscope plays "
                        + focus.session().stream().track().codec()
                        + " and shows its types, sizes and order, but does not model its buffer. It does for H.264, HEVC, MPEG-2, VC-1 and the lab codec.")
            .orElse("No video is open."));
    Optional<Focus> focus = video.focus().get();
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
    return Stream.of(longTerm, shortTerm, waiting, left).flatMap(CardGroup::shownCards).toList();
  }

  private void showCards(Focus focus, MarkingStep step) {
    Optional<BlockStatistics> statistics =
        results
            .loaded()
            .get()
            .filter(loaded -> loaded.selection().picture().number() == focus.picture().number())
            .map(Loaded::statistics);
    BufferState state = after.get() ? step.after() : step.before();
    String count = state.referenceCount() + " of " + step.after().referenceSlots() + " references";
    summary.setTexts(
        count + (statistics.isPresent() ? " · % = area predicted from it" : ""),
        count + " · % = area used",
        count);
    double room = Math.max(MIN_CARD_WIDTH, getWidth() - SIDE_ROOM) + CARD_GAP;
    int columns =
        (int) Math.max(1, Math.min(room / (MIN_CARD_WIDTH + CARD_GAP), Math.max(4, room / 160)));
    double width = Math.floor(room / columns - CARD_GAP);
    sets.show(focus.picture().referenceSets());
    waiting.sayWhenEmpty(
        state.entries().stream().anyMatch(BufferEntry::waiting) ? "no others" : "none");
    Optional<OpenGop> refresh = OpenGop.at(focus.index(), focus.picture());
    List<CardFacts> facts = CardFacts.of(focus.picture(), step, after.get());
    Map<CardGroup, List<CardFacts>> grouped =
        facts.stream().collect(Collectors.groupingBy(this::groupOf));
    // Long-term cards seldom fill their row, so the small groups go beside them.
    List<CardGroup> order =
        grouped.containsKey(longTerm)
            ? List.of(longTerm, left, waiting, shortTerm)
            : List.of(shortTerm, left, waiting, longTerm);
    if (!cards.getChildren().equals(order)) {
      cards.getChildren().setAll(order);
    }
    for (CardGroup group : order) {
      List<CardFacts> own = grouped.getOrDefault(group, List.of());
      int span = group.equals(shortTerm) ? columns : Math.min(columns, own.size());
      group.show(
          own,
          span * (width + CARD_GAP) - CARD_GAP,
          (card, fact) ->
              card.show(
                  fact,
                  focus.session(),
                  statistics.stream()
                      .mapToDouble(known -> known.shareFrom(fact.entry().picture()))
                      .findFirst(),
                  width,
                  fateOf(fact.entry(), focus.picture(), refresh)));
    }
    // In a narrow panel an empty group would take a row from the cards.
    order.forEach(
        group ->
            Controls.show(
                group, grouped.containsKey(group) || (columns > 3 && !group.equals(left))));
  }

  /** What a reference is waiting for, in two or three words; empty if nothing in particular. */
  private static String fateOf(BufferEntry entry, Picture picture, Optional<OpenGop> refresh) {
    if (refresh.filter(waiting -> waiting.willDrop(entry.picture())).isPresent()) {
      return "until refresh";
    }
    boolean kept =
        picture.referenceSets().stream()
            .anyMatch(set -> !set.usedByPicture() && set.pocs().contains(entry.poc()));
    return kept ? "kept for later" : "";
  }

  private CardGroup groupOf(CardFacts card) {
    if (card.gone()) {
      return left;
    }
    return switch (card.group()) {
      case LONG_TERM -> longTerm;
      case SHORT_TERM -> shortTerm;
      case UNUSED -> waiting;
    };
  }
}
