package org.refscope.ui.compare;

import java.util.List;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.util.Duration;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Area;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.compare.Counterpart;
import org.refscope.ui.model.BlockCursor;
import org.refscope.ui.model.Focus;
import org.refscope.ui.model.Inspection;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.Looks;
import org.refscope.ui.model.Navigator;
import org.refscope.ui.model.Notices;
import org.refscope.ui.model.OpenVideo;
import org.refscope.ui.model.Selection;
import org.refscope.ui.model.Session;

/**
 * The buffers or the blocks of two streams side by side, at the selected frame. Nothing is decoded
 * for them while they are out of view, or while the selection keeps moving.
 */
public final class TwinPanels extends HBox implements AutoCloseable {

  private static final Duration REST = Duration.millis(90);

  private static final double PREFERRED_HEIGHT = 300;

  private record Pairing(Session session, Counterpart other) {}

  private final OpenVideo video;
  private final Navigator navigator;
  private final BlockCursor blockCursor;
  private final ReadOnlyObjectProperty<Detail> detail;
  private final PairView pair;
  private final TwinSide own;
  private final TwinSide other;
  private final PauseTransition rest = new PauseTransition(REST);
  private final Subscription following;
  private @Nullable Pairing pairing;

  /** The selected sample, in the cropped frame, which is where the two streams correspond. */
  private Optional<Inspection.Position> position = Optional.empty();

  private boolean moving;

  /** A click in {@code pair} selects a block in both streams, and each is outlined there. */
  public TwinPanels(
      OpenVideo video,
      Looks looks,
      Navigator navigator,
      BlockCursor blockCursor,
      Notices notices,
      ReadOnlyObjectProperty<Detail> detail,
      PairView pair) {
    super(6);
    this.video = video;
    this.navigator = navigator;
    this.blockCursor = blockCursor;
    this.detail = detail;
    this.pair = pair;
    own = new TwinSide("own-side", looks, notices);
    other = new TwinSide("other-side", looks, notices);
    own.model.bufferMoment().after().bindBidirectional(other.model.bufferMoment().after());

    setId("twins");
    setPrefHeight(PREFERRED_HEIGHT);
    for (TwinSide side : List.of(own, other)) {
      getChildren().add(side);
      HBox.setHgrow(side, Priority.ALWAYS);
      Listeners.onChange(() -> lead(side), side.model.video().focus());
      Listeners.onChange(this::outline, side.model.results().inspection());
    }
    rest.setOnFinished(event -> follow());
    Listeners.onChange(this::follow, detail, sceneProperty());
    pair.setOnPick(at -> select(Optional.of(at)));
    following =
        Subscription.combine(
            video.focus().subscribe((before, after) -> rest.playFromStart()),
            blockCursor.position().subscribe((before, after) -> takeCursor()));
  }

  /** Both stay their owners'. */
  public void show(Session session, Counterpart counterpart) {
    clear();
    pairing = new Pairing(session, counterpart);
    takeCursor();
  }

  public void clear() {
    pairing = null;
    for (TwinSide side : List.of(own, other)) {
      side.model.clear();
    }
  }

  @Override
  public void close() {
    following.unsubscribe();
    rest.stop();
    pairing = null;
    own.close();
    other.close();
  }

  private void takeCursor() {
    Optional<Area> crop = video.focus().get().map(TwinSide::cropOf);
    Optional<Inspection.Position> cursor = blockCursor.position().get();
    select(cursor.flatMap(at -> crop.map(area -> at.plus(-area.x(), -area.y()))));
  }

  private void select(Optional<Inspection.Position> at) {
    position = at.filter(inside -> inside.x() >= 0 && inside.y() >= 0);
    follow();
  }

  private void follow() {
    outline();
    Pairing shown = pairing;
    Focus focus = video.focus().get().orElse(null);
    if (shown == null
        || focus == null
        || !focus.session().equals(shown.session)
        || !detail.get().isTwin()
        || getScene() == null) {
      return;
    }
    moving = true;
    try {
      if (own.model.video().focus().get().isEmpty()) {
        own.model.show(shown.session, focus.selection());
      }
      own.model.navigator().goTo(focus.selection());
      own.show(detail.get());
      followInOther(shown.other, focus);
      Optional<Inspection.Position> block =
          position.filter(unused -> detail.get() == Detail.BLOCKS);
      own.selectBlock(block);
      other.selectBlock(block);
    } finally {
      moving = false;
    }
  }

  /** Frames are paired by number, and a second field with the other's second field. */
  private void followInOther(Counterpart counterpart, Focus focus) {
    VideoStream stream = counterpart.stream().orElse(null);
    int frame = focus.selection().frame();
    if (stream == null) {
      other.showNothing(
          counterpart.file(), "This is not a coded stream, so it has no buffer and no blocks.");
    } else if (frame == StreamIndex.NOT_SHOWN) {
      other.showNothing(
          counterpart.file(), "Pictures are paired by frame, and the selected one is never shown.");
    } else if (frame >= counterpart.frameCount()) {
      other.showNothing(counterpart.file(), "This stream has no frame " + frame + ".");
    } else {
      Selection first = Selection.ofFrame(stream.index(), frame);
      Selection paired =
          focus.picture().isSecondField() ? first.laterField(stream.index()).orElse(first) : first;
      if (other.model.video().focus().get().isEmpty()) {
        other.model.show(stream, paired);
      }
      other.model.navigator().goTo(paired);
      other.show(detail.get());
    }
  }

  /** A click on a card has moved one side; the whole window goes there. */
  private void lead(TwinSide side) {
    Selection chosen = side.model.video().focus().get().map(Focus::selection).orElse(null);
    if (moving || chosen == null) {
      return;
    }
    if (side.equals(own)) {
      navigator.goTo(chosen);
    } else if (chosen.frame() != StreamIndex.NOT_SHOWN) {
      navigator.goToFrame(chosen.frame());
    }
    rest.playFromStart();
  }

  private void outline() {
    boolean wanted = detail.get() == Detail.BLOCKS;
    pair.outline(
        own.inspected().filter(unused -> wanted).orElse(null),
        other.inspected().filter(unused -> wanted).orElse(null));
  }
}
