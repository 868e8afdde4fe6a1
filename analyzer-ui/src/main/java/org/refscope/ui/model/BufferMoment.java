package org.refscope.ui.model;

import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The moment at which the buffer is shown. */
public interface BufferMoment {
  /** Whether it is after the selected picture, or before it. */
  ReadOnlyObjectProperty<Boolean> after();

  /** Changes it. */
  final class Control implements BufferMoment {
    private final ObjectProperty<Boolean> after = new SimpleObjectProperty<>(true);

    Control() {}

    @Override
    public ObjectProperty<Boolean> after() {
      return after;
    }
  }
}
