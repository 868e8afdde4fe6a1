package org.refscope.ui.buffer;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.refscope.codec.model.SlotStep;
import org.refscope.codec.model.Words;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.statistics.BlockStatistics;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.FittingLabel;
import org.refscope.ui.controls.Repainter;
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
import org.refscope.ui.model.SettingsStore;

/** What the decoder holds before or after the current picture, as cards or as a table. */
public final class BufferPanel extends VBox {
  private static final String FORM_KEY = "buffer.form";
  private static final String TABLE = "table";
  private static final String CARDS = "cards";

  /** The panel's padding, and a scroll bar. */
  private static final double SIDE_ROOM = 22;

  private static final double END_ROOM = 4;
  private static final double MIN_ROOM = 60;

  /** The row of reference names, and two lines on what is inherited. */
  private static final double NAMES_HEIGHT = 62;

  private static final double SET_HEIGHT = 14;

  private static final PseudoClass TIGHT = PseudoClass.getPseudoClass("tight");

  /** Below this width, the header's buttons fit only with less padding. */
  private static final double TIGHT_PIXELS = 250;

  private final OpenVideo video;
  private final LoadResults results;
  private final PlayState playState;
  private final Looks looks;
  private final ObjectProperty<Boolean> after;
  private final ObjectProperty<String> form = new SimpleObjectProperty<>(CARDS);
  private final FittingLabel summary = new FittingLabel("muted", "small");
  private final Label absence = Controls.paragraph("", "muted", "padded");
  private final HBox header;
  private final CardBoard board;
  private final SetTable sets = new SetTable();
  private final NameRow names;
  private final Label inherited = Controls.paragraph("", "small", "inherited");
  private final ScrollPane scroll;
  private final CardMotion motion = new CardMotion(this);

  /** What the cards show now; a change of it within one session is a step. */
  private Optional<Focus> shownFocus = Optional.empty();

  private boolean shownAfter;

  public BufferPanel(
      OpenVideo video,
      LoadResults results,
      PlayState playState,
      Looks looks,
      BufferMoment.Control bufferMoment,
      Hover.Control hover,
      Navigator navigator) {
    this.video = video;
    this.results = results;
    this.playState = playState;
    this.looks = looks;
    after = bufferMoment.after();

    board = new CardBoard(() -> new BufferCard(hover, navigator));
    names = new NameRow(hover, navigator);
    summary.setId("buffer-summary");
    absence.setId("no-buffer");
    inherited.setId("inherited");
    header =
        Controls.row(
            "panel-header",
            Controls.choice(after, List.of(false, true), isAfter -> isAfter ? "After" : "Before"),
            summary,
            Controls.spring(),
            Controls.choice(form, List.of(CARDS, TABLE), Words::capitalised));
    VBox content = new VBox(board, sets, names, inherited);
    content.getStyleClass().addAll("panel", "buffer-content");
    scroll = Controls.scrolling(content);
    scroll.setId("buffer-scroll");
    scroll.setPrefHeight(0);
    setVgrow(scroll, Priority.ALWAYS);
    setMinSize(0, 0);
    widthProperty()
        .subscribe(
            width -> header.pseudoClassStateChanged(TIGHT, width.doubleValue() < TIGHT_PIXELS));
    getChildren().addAll(header, absence, scroll);

    Listeners.whileShown(
        this,
        new Repainter(this::update, playState.playing()::get)::start,
        video.focus(),
        results.loaded(),
        results.thumbnailRevision(),
        video.indexRevision(),
        looks.palette(),
        after,
        form,
        scroll.widthProperty(),
        scroll.heightProperty());
    update();
  }

  /** Starts as cards or as a table, whichever the user last chose, and notes each new choice. */
  public BufferPanel rememberingIn(SettingsStore settings) {
    form.set(settings.text(FORM_KEY).equals(TABLE) ? TABLE : CARDS);
    Listeners.onChange(() -> settings.set(FORM_KEY, form.get()), form);
    return this;
  }

  private void update() {
    Optional<Focus> focus = video.focus().get();
    Optional<Focus> modelled = focus.filter(at -> at.picture().buffer() != null);
    Controls.show(header, modelled.isPresent());
    Controls.show(scroll, modelled.isPresent());
    Controls.show(absence, modelled.isEmpty());
    absence.setText(focus.map(BufferPanel::whyNoBuffer).orElse("No video is open."));
    boolean changed = !focus.equals(shownFocus) || after.get() != shownAfter;
    boolean glides =
        changed
            && form.get().equals(CARDS)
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
      motion.remember(board.shownCards());
    }
    modelled.ifPresent(this::show);
    if (glides) {
      motion.glide(board.shownCards());
    }
  }

  private static String whyNoBuffer(Focus focus) {
    return "Refscope plays "
        + focus.session().stream().track().codec()
        + " and shows its types, sizes and order, but does not model its buffer. It does for "
        + VideoStream.modelledCodecs()
        + ".";
  }

  private void show(Focus focus) {
    Optional<BlockStatistics> statistics =
        results
            .loaded()
            .get()
            .filter(loaded -> loaded.selection().picture().number() == focus.picture().number())
            .map(Loaded::statistics);
    BufferContents contents =
        BufferContents.of(focus.index(), focus.picture(), after.get(), statistics);
    summary.setTexts(contents.summary().toArray(String[]::new));
    board.show(
        contents, arrange(contents, showFooter(focus)), focus.session(), looks.palette().get());
  }

  /** Returns the height to keep free for it, which is the same for every picture of a stream. */
  private double showFooter(Focus focus) {
    sets.show(focus.index().names(), focus.picture());
    Controls.show(names, focus.picture().buffer() instanceof SlotStep);
    Controls.show(inherited, names.isVisible());
    if (focus.picture().buffer() instanceof SlotStep step) {
      names.show(focus.index(), focus.picture(), step);
      inherited.setText(SlotTexts.inheritance(focus.index(), step));
      return NAMES_HEIGHT;
    }
    return SET_HEIGHT * focus.picture().referenceSets().size();
  }

  /** The footer is in view only if the cards keep their details, or the table its single block. */
  private CardLayout arrange(BufferContents contents, double footerHeight) {
    double width = Math.max(MIN_ROOM, scroll.getWidth() - SIDE_ROOM);
    double height = Math.max(MIN_ROOM, scroll.getHeight() - END_ROOM);
    double aboveFooter = Math.max(0, height - footerHeight);
    if (form.get().equals(TABLE)) {
      return new CardTable(
          contents,
          width,
          CardTable.fitsOneBlock(contents, aboveFooter) ? aboveFooter : height,
          board.ruler());
    }
    CardGrid roomy = CardGrid.fitting(contents, width, aboveFooter);
    return roomy.isDetailed() ? roomy : CardGrid.fitting(contents, width, height);
  }
}
