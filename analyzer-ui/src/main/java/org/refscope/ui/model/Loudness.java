package org.refscope.ui.model;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;

/** How loud the sound is. */
public interface Loudness {
  /** From 0 to 1. */
  ReadOnlyDoubleProperty volume();

  ReadOnlyBooleanProperty muted();

  /** Changes it. */
  final class Control implements Loudness {
    private final DoubleProperty volume = new SimpleDoubleProperty(1);
    private final BooleanProperty muted = new SimpleBooleanProperty();

    Control() {}

    @Override
    public DoubleProperty volume() {
      return volume;
    }

    @Override
    public BooleanProperty muted() {
      return muted;
    }
  }
}
