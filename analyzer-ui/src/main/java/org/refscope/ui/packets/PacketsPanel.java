package org.refscope.ui.packets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.refscope.codec.input.capture.rtp.Feedback;
import org.refscope.codec.input.capture.rtp.Reception;
import org.refscope.codec.model.Track;
import org.refscope.codec.model.Words;
import org.refscope.codec.study.explain.PacketSentences;
import org.refscope.codec.study.loss.LossStory;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.Repainter;
import org.refscope.ui.controls.Sentences;
import org.refscope.ui.controls.Theme;
import org.refscope.ui.input.OptionQuestion;
import org.refscope.ui.input.TrackItems;
import org.refscope.ui.model.CaptureLog;
import org.refscope.ui.model.Focus;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.Navigator;
import org.refscope.ui.model.OpenCapture;
import org.refscope.ui.model.OpenVideo;
import org.refscope.ui.model.PlayState;
import org.refscope.ui.model.QuizCover;
import org.refscope.ui.model.VideoOpener;

/** A capture's packets, and the story of the loss that bears on the selected picture. */
public final class PacketsPanel extends VBox {
  private static final double MAX_STORY_SHARE = 0.42;
  private static final double SCROLL_BAR_PIXELS = 10;
  private static final double MIN_LIST_PIXELS = 80;

  private final OpenVideo video;
  private final OpenCapture capture;
  private final QuizCover quizCover;
  private final PacketList list = new PacketList();
  private final Sentences story = new Sentences();
  private final ScrollPane storyPane = Controls.scrolling(story);
  private final MenuButton streams = new MenuButton();
  private final ToggleButton troubleOnly =
      Controls.withHelp(
          new ToggleButton("Trouble"),
          "List only lost, recovered and duplicate packets, and the receiver's requests");
  private final Label counts = Controls.paragraph("", "muted", "packet-counts");
  private final Label nothing = Controls.paragraph("", "muted", "packet-counts");
  private final List<Node> content;

  public PacketsPanel(
      OpenVideo video,
      OpenCapture capture,
      PlayState playState,
      QuizCover quizCover,
      Navigator navigator,
      VideoOpener opener) {
    this.video = video;
    this.capture = capture;
    this.quizCover = quizCover;
    setId("packets");
    Theme.addStylesheet(this, "packets.css");
    streams.setId("capture-streams");
    streams.setMnemonicParsing(false);
    Controls.withHelp(streams, "Choose among the capture's video streams");
    troubleOnly.setId("trouble-only");
    troubleOnly.setMinWidth(USE_PREF_SIZE);
    Button sdp =
        Controls.withHelp(
            Controls.button(
                "SDP…", "choose-sdp", () -> OptionQuestion.askForSdp(getScene(), video, opener)),
            "Read the capture with a session description");
    story.setId("loss-story");
    story.getStyleClass().add("story");

    storyPane.getStyleClass().add("divided");

    list.setMinHeight(MIN_LIST_PIXELS);
    list.setPrefHeight(MIN_LIST_PIXELS);
    setVgrow(list, Priority.ALWAYS);

    content =
        List.of(
            Controls.row("panel-header", streams, Controls.spring(), troubleOnly, sdp),
            counts,
            list,
            storyPane);
    getChildren().addAll(content);
    getChildren().add(nothing);
    list.setPlaceholder(
        Controls.paragraph("Every packet came once, and the receiver asked for nothing.", "muted"));
    Runnable goToLine =
        () ->
            Optional.ofNullable(list.getSelectionModel().getSelectedItem())
                .flatMap(line -> capture.log().get().map(log -> log.pictureNear(line)))
                .ifPresent(navigator::goToPicture);
    list.setOnMouseClicked(
        event -> {
          Node clicked = event.getPickResult().getIntersectedNode();
          if (Controls.withParents(clicked).noneMatch(ScrollBar.class::isInstance)) {
            goToLine.run();
          }
        });
    list.setOnKeyReleased(
        event -> {
          if (event.getCode().isNavigationKey()) {
            goToLine.run();
          }
        });
    Runnable showLog = () -> showLog(opener);
    Listeners.whileShown(
        this, showLog, capture.log(), capture.isCapture(), troubleOnly.selectedProperty());
    Listeners.whileShown(
        this,
        new Repainter(this::showPicture, playState.playing()::get)::start,
        video.focus(),
        quizCover.futureHidden());
    showLog.run();
  }

  /** The story takes the room that it needs, up to its share. */
  @Override
  protected void layoutChildren() {
    double neededPixels =
        story.prefHeight(getWidth() - SCROLL_BAR_PIXELS) + storyPane.getInsets().getTop();
    storyPane.setPrefHeight(Math.ceil(Math.min(neededPixels, MAX_STORY_SHARE * getHeight())));
    super.layoutChildren();
  }

  private void showLog(VideoOpener opener) {
    Optional<CaptureLog> log = capture.log().get();
    content.forEach(node -> Controls.show(node, log.isPresent()));
    Controls.show(nothing, log.isEmpty());
    nothing.setText(
        capture.isCapture().get()
            ? "Reading the capture…"
            : "Open a packet capture (pcap, pcapng or rtpdump) to see its packets and losses.");
    list.show(log, troubleOnly.isSelected());
    log.ifPresent(
        shown -> {
          Track track = shown.stream().track();
          streams.setText("Stream " + track.stream() + ": " + shown.stream().codecTitle());
          streams.getItems().setAll(TrackItems.of(this::getScene, shown.stream(), opener));
          counts.setText(countsOf(shown.reception()));
        });
    showPicture();
  }

  private static String countsOf(Reception reception) {
    List<String> parts = new ArrayList<>();
    for (Reception.State state : Reception.State.values()) {
      if (reception.count(state) > 0
          || (state == Reception.State.LOST && reception.ssrc().isPresent())) {
        parts.add(reception.count(state) + " " + Words.hyphenated(state));
      }
    }
    reception.feedback().stream()
        .collect(Collectors.groupingBy(Feedback::kind, TreeMap::new, Collectors.counting()))
        .forEach((kind, count) -> parts.add(count + " " + kind));
    return String.join(", ", parts);
  }

  private void showPicture() {
    Optional<Focus> focus = video.focus().get();
    capture
        .log()
        .get()
        .filter(log -> focus.isPresent() && focus.get().index().equals(log.stream().index()))
        .ifPresent(
            log -> {
              int picture = focus.orElseThrow().picture().number();
              list.follow(picture);
              story.show(linesAbout(log, picture));
              requestLayout();
            });
  }

  /** A story tells how it ends, so it is left out while a lesson hides the future. */
  private List<Sentences.Line> linesAbout(CaptureLog log, int picture) {
    List<Sentences.Line> lines = new ArrayList<>();
    for (LossStory loss :
        quizCover.futureHidden().get() ? List.<LossStory>of() : log.stories().about(picture)) {
      lines.add(new Sentences.Line("⚠ " + loss.sentences().get(0), "", true));
      loss.sentences().stream()
          .skip(1)
          .forEach(sentence -> lines.add(new Sentences.Line(sentence, "")));
    }
    PacketSentences.arrival(log.packets(), picture, log.stream().index().names().of(picture))
        .ifPresent(sentence -> lines.add(new Sentences.Line(sentence, "")));
    return lines;
  }
}
