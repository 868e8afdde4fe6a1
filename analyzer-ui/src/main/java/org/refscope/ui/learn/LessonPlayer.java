package org.refscope.ui.learn;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Picture;
import org.refscope.codec.support.threads.Daemons;
import org.refscope.ui.lesson.Course;
import org.refscope.ui.lesson.Lesson;
import org.refscope.ui.lesson.Sheet;
import org.refscope.ui.model.Failures;
import org.refscope.ui.model.Navigator;
import org.refscope.ui.model.Notices;
import org.refscope.ui.model.OpenVideo;
import org.refscope.ui.model.Selection;
import org.refscope.ui.model.VideoOpener;
import org.refscope.ui.model.Worker;

/** Where the learner is in a lesson, and the moves that can be made from there. */
public final class LessonPlayer implements AutoCloseable {
  /** How far the step's question has got. */
  enum Outcome {
    OPEN,
    MISSED,
    RIGHT,
    REVEALED;

    boolean isSettled() {
      return this == RIGHT || this == REVEALED;
    }
  }

  /** The outcome, and the answer that was last given. */
  record Attempt(Outcome outcome, String answer) {
    static final Attempt NONE = new Attempt(Outcome.OPEN, "");
  }

  final ObjectProperty<Optional<Lesson>> lesson = new SimpleObjectProperty<>(Optional.empty());
  final IntegerProperty step = new SimpleIntegerProperty();

  /** Empty while the step is being worked out, or if that failed. */
  final ObjectProperty<Optional<Sheet>> sheet = new SimpleObjectProperty<>(Optional.empty());

  final StringProperty mistake = new SimpleStringProperty("");
  final ObjectProperty<Attempt> attempt = new SimpleObjectProperty<>(Attempt.NONE);

  private final OpenVideo video;

  private final Navigator navigator;
  private final WindowSetter windowSetter;
  private final Worker worker =
      new Worker("lesson", failure -> mistake.set(Failures.describe(failure)));
  // A stream that cannot be made is reported by the step that needs it.
  private final Worker preparer = new Worker("lesson-ahead", failure -> {});
  private @Nullable Course course;
  private boolean active = true;

  LessonPlayer(OpenVideo video, VideoOpener videoOpener, Scenery scenery, Notices notices) {
    this.video = video;

    navigator = scenery.navigator();
    windowSetter = new WindowSetter(video, videoOpener, scenery, notices);
  }

  /** The step as it is worked out, once it is. */
  public Optional<Sheet> sheet() {
    return sheet.get();
  }

  /** Goes on or back a step. Past the last one, the lesson ends. */
  public void move(int direction) {
    lesson
        .get()
        .ifPresent(
            current -> {
              if (step.get() + direction >= current.stepCount()) {
                step.set(current.stepCount());
                leave();
              } else if (step.get() + direction >= 0) {
                goTo(step.get() + direction);
              }
            });
  }

  /** Sets the window as the step has it, after the learner has wandered off. */
  public void comeBack() {
    sheet
        .get()
        .filter(unused -> active)
        .ifPresent(
            shown -> windowSetter.set(shown.place(), pictureOf(shown), shown.view(), isAsking()));
  }

  /** Puts the step's switch on its next side. */
  public void flip() {
    sheet
        .get()
        .flatMap(Sheet::flip)
        .ifPresent(flip -> workOut((flip.side() + 1) % flip.labels().size()));
  }

  /** Answers the step's question with the selected picture. */
  public void answerWithSelection() {
    video.focus().get().ifPresent(focus -> answerWith(focus.selection()));
  }

  void start(Lesson chosen, int firstStep) {
    leave();
    course = chosen.open();
    lesson.set(Optional.of(chosen));
    goTo(Math.min(firstStep, chosen.stepCount() - 1));
  }

  void goTo(int number) {
    sheet.set(Optional.empty());
    attempt.set(Attempt.NONE);
    step.set(number);
    workOut(0);
  }

  void workOut(int side) {
    Course current = requireNonNull(course);
    int number = step.get();
    mistake.set("");
    worker.submit(
        stale -> {
          Sheet made = current.sheet(number, side);
          Worker.deliver(
              stale,
              () -> {
                sheet.set(Optional.of(made));
                comeBack();
                preparer.submit(overtaken -> current.prepareFrom(number, overtaken));
              });
        });
  }

  /** While another page of the dock is in front, the lesson leaves the window alone. */
  void setActive(boolean inFront) {
    boolean changed = active != inFront;
    active = inFront;

    if (changed && inFront) {
      comeBack();
    } else if (changed) {
      windowSetter.clear();
    }
  }

  /** Clicks count as answers only while the question can be seen. */
  void listenForAnswers(boolean listening) {
    navigator.divertClicks(picked -> listening && answerWith(picked));
  }

  /** Whether the window shows another picture than the step's. */
  boolean hasWandered() {
    return sheet
        .get()
        .filter(
            shown ->
                !video.opening().get()
                    && !(windowSetter.isOpen(shown.place().file())
                        && video.focus().get().orElseThrow().picture().number()
                            == pictureOf(shown)))
        .isPresent();
  }

  /** The selected picture's name, if it could answer the open question. */
  Optional<String> candidate() {
    return awaitedPicture()
        .flatMap(unused -> video.focus().get())
        .map(focus -> nameOf(focus.picture()));
  }

  void choose(Sheet.Choice choice) {
    conclude(new Attempt(choice.right() ? Outcome.RIGHT : Outcome.REVEALED, choice.text()));
  }

  void reveal() {
    conclude(new Attempt(Outcome.REVEALED, ""));
  }

  void leave() {
    worker.cancel();
    preparer.cancel();
    windowSetter.clear();
    sheet.set(Optional.empty());
    lesson.set(Optional.empty());

    Course ended = course;
    course = null;
    if (ended != null) {
      Daemons.start("close", ended::close);
    }
  }

  boolean isIdle() {
    return worker.isIdle() && windowSetter.isIdle();
  }

  @Override
  public void close() {
    leave();
    worker.close();
    preparer.close();
    windowSetter.close();
  }

  /** Returns whether the picture was taken as an answer. */
  private boolean answerWith(Selection picked) {
    Optional<Integer> wanted = awaitedPicture();
    wanted.ifPresent(
        answer ->
            conclude(
                new Attempt(
                    picked.picture().frameStart() == answer ? Outcome.RIGHT : Outcome.MISSED,
                    nameOf(picked.picture()))));
    return wanted.isPresent();
  }

  private Optional<Integer> awaitedPicture() {
    return sheet
        .get()
        .filter(shown -> active && isAsking() && windowSetter.isOpen(shown.place().file()))
        .flatMap(Sheet::quiz)
        .flatMap(Sheet.Quiz::picture);
  }

  private void conclude(Attempt made) {
    attempt.set(made);
    if (made.outcome.isSettled()) {
      comeBack();
    }
  }

  private boolean isAsking() {
    return sheet.get().flatMap(Sheet::quiz).isPresent() && !attempt.get().outcome.isSettled();
  }

  private int pictureOf(Sheet shown) {
    return shown
        .quiz()
        .filter(unused -> !isAsking())
        .map(Sheet.Quiz::lookPicture)
        .orElse(shown.place().picture());
  }

  private String nameOf(Picture picture) {
    return video.focus().get().orElseThrow().index().names().ofFrame(picture.number());
  }
}
