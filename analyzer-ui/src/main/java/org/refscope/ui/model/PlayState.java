package org.refscope.ui.model;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.refscope.codec.play.Density;

/** Whether and how the video plays. {@link PlayControl} changes it. */
public final class PlayState {
  /** A loop point that is not set. */
  public static final int NO_FRAME = -1;

  final BooleanProperty playing = new SimpleBooleanProperty();
  final DoubleProperty speed = new SimpleDoubleProperty(1);
  final ObjectProperty<Density> density = new SimpleObjectProperty<>(Density.ALL);
  final IntegerProperty loopStart = new SimpleIntegerProperty(NO_FRAME);
  final IntegerProperty loopEnd = new SimpleIntegerProperty(NO_FRAME);

  final IntegerProperty seeks = new SimpleIntegerProperty();

  /** Whether play waits for a drag to end. */
  final BooleanProperty held = new SimpleBooleanProperty();

  PlayState() {}

  public ReadOnlyBooleanProperty playing() {
    return playing;
  }

  /** Times real time; negative is backward. */
  public ReadOnlyDoubleProperty speed() {
    return speed;
  }

  /** Which frames play shows in order to keep up. */
  public ReadOnlyObjectProperty<Density> density() {
    return density;
  }

  /** Counts up with each seek. */
  public ReadOnlyIntegerProperty seeks() {
    return seeks;
  }

  /** The loop's first frame, or {@link #NO_FRAME}. */
  public ReadOnlyIntegerProperty loopStart() {
    return loopStart;
  }

  /** The loop's last frame, or {@link #NO_FRAME}. */
  public ReadOnlyIntegerProperty loopEnd() {
    return loopEnd;
  }
}
