package org.refscope.ui.model;

import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The order in which the timeline scrolls and the keys step. */
public interface StepOrder {
  ReadOnlyObjectProperty<Order> order();

  /** Changes it. */
  final class Control implements StepOrder {
    private final ObjectProperty<Order> order = new SimpleObjectProperty<>(Order.DISPLAY);

    Control() {}

    @Override
    public ObjectProperty<Order> order() {
      return order;
    }
  }
}
