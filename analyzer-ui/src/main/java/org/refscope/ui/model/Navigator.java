package org.refscope.ui.model;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.refscope.codec.play.UnitMap;
import org.refscope.codec.stream.StreamIndex;

/** Moves the selection. Going to a picture and stepping stop play; after a seek it goes on. */
public final class Navigator {
  private static final int JUST_PASSED_FRAMES = 15;

  private final OpenVideo video;
  private final PlayState playState;
  private final StepOrder stepOrder;
  private final PictureOptions pictureOptions;

  private Predicate<Selection> diversion = selection -> false;

  Navigator(
      OpenVideo video, PlayState playState, StepOrder stepOrder, PictureOptions pictureOptions) {
    this.video = video;
    this.playState = playState;
    this.stepOrder = stepOrder;
    this.pictureOptions = pictureOptions;
  }

  /** The user has clicked a picture; goes there, unless the click is diverted. */
  public void click(Selection selection) {
    if (!diversion.test(selection)) {
      goTo(selection);
    }
  }

  public void clickPicture(int picture) {
    video.focus.get().ifPresent(focus -> click(Selection.ofPicture(focus.index(), picture)));
  }

  /** Offers each click to {@code taker} first, which says whether it has used it. */
  public void divertClicks(Predicate<Selection> taker) {
    diversion = taker;
  }

  public void goTo(Selection selection) {
    move(focus -> selection);
  }

  /** Goes to a picture, or to the nearest that is indexed. */
  public void goToPicture(int picture) {
    move(nearestPicture(picture));
  }

  /** Goes to a frame, or to the nearest that is indexed. */
  public void goToFrame(int frame) {
    move(nearestFrame(frame));
  }

  public void seek(Selection selection) {
    seekTo(focus -> selection);
  }

  /** Seeks to a frame, or to the nearest that is indexed. */
  public void seekFrame(int frame) {
    seekTo(nearestFrame(frame));
  }

  /** Seeks to the next chapter, or with -1 to the start of this one or the one before. */
  public void seekChapter(int direction) {
    video
        .focus
        .get()
        .ifPresent(
            focus -> {
              Chapters chapters = focus.session().chapters();
              chapters
                  .from(focus.nearestFrame(), direction)
                  .map(chapters::firstFrameOf)
                  .ifPresent(this::seekFrame);
            });
  }

  /** Steps one on or back in the timeline's order. */
  public void step(int direction) {
    playState.playing.set(false);
    Focus focus = video.focus.get().orElse(null);
    if (focus == null) {
      return;
    }
    Selection at = focus.selection();
    if (stepOrder.order().get() == Order.DECODE) {
      goToPicture(at.picture().number() + direction);
    } else if (pictureOptions.fieldByField().get()) {
      stepField(focus.index(), at, direction);
    } else {
      goToFrame(at.nearestFrame(focus.index()) + direction);
    }
  }

  /** Seeks to the first or last of the timeline's order. */
  public void goToEnd(int direction) {
    int far = direction < 0 ? 0 : Integer.MAX_VALUE;
    seekTo(stepOrder.order().get() == Order.DECODE ? nearestPicture(far) : nearestFrame(far));
  }

  /** Seeks to the next or previous random access point; in display order, to where it is right. */
  public void jump(int direction) {
    Focus focus = video.focus.get().orElse(null);
    if (focus == null) {
      return;
    }
    StreamIndex index = focus.index();
    boolean byPicture = stepOrder.order().get() == Order.DECODE;
    int here = byPicture ? focus.picture().number() : focus.nearestFrame();
    IntUnaryOperator next =
        picture ->
            direction > 0
                ? index.randomAccessAfter(picture)
                : index.randomAccessAtOrBefore(picture - 1);
    // During play a point that has only just passed would otherwise be a wall.
    int margin =
        playState.playing.get() && direction * playState.speed.get() < 0 ? JUST_PASSED_FRAMES : 0;
    int own = index.randomAccessAtOrBefore(focus.picture().number());
    OptionalInt target =
        IntStream.iterate(own >= 0 ? own : next.applyAsInt(0), picture -> picture >= 0, next)
            .map(picture -> byPicture ? picture : UnitMap.of(index, picture).jumpFrame())
            .filter(place -> place >= 0 && direction * (place - here) > margin)
            .findFirst();
    target.ifPresentOrElse(
        place -> seekTo(byPicture ? nearestPicture(place) : nearestFrame(place)),
        () -> goToEnd(direction));
  }

  private void stepField(StreamIndex index, Selection at, int direction) {
    int frame = at.nearestFrame(index);
    Optional<Selection> later = at.laterField(index);
    if (direction > 0 && later.isPresent()) {
      video.select(later.get());
    } else if (direction < 0 && (at.secondField() || at.picture().isSecondField())) {
      goToFrame(frame);
    } else if (frame + direction >= 0 && frame + direction < index.frameCount()) {
      Selection first = Selection.ofFrame(index, frame + direction);
      video.select(direction > 0 ? first : first.laterField(index).orElse(first));
    }
  }

  private static Function<Focus, Selection> nearestPicture(int picture) {
    return focus ->
        Selection.ofPicture(
            focus.index(), Math.max(0, Math.min(picture, focus.index().pictureCount() - 1)));
  }

  private static Function<Focus, Selection> nearestFrame(int frame) {
    return focus ->
        Selection.ofFrame(
            focus.index(), Math.max(0, Math.min(frame, focus.index().frameCount() - 1)));
  }

  private void seekTo(Function<Focus, Selection> target) {
    video.focus.get().map(target).ifPresent(video::select);
    playState.seeks.set(playState.seeks.get() + 1);
  }

  private void move(Function<Focus, Selection> target) {
    playState.playing.set(false);
    video.focus.get().map(target).ifPresent(video::select);
  }
}
