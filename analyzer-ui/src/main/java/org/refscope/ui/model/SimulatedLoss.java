package org.refscope.ui.model;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.refscope.codec.study.loss.LossStudy;

/** A simulated loss, which the picture and the timeline show. */
public interface SimulatedLoss {
  ReadOnlyObjectProperty<Optional<LossStudy>> study();

  /** The loss, if it is of that session's stream. */
  default Optional<LossStudy> of(Session session) {
    return study().get().filter(shown -> shown.stream().equals(session.stream()));
  }

  /** Shows a loss. Whoever sets a study closes it. */
  final class Control implements SimulatedLoss {
    private final ObjectProperty<Optional<LossStudy>> study =
        new SimpleObjectProperty<>(Optional.empty());

    Control() {}

    @Override
    public ObjectProperty<Optional<LossStudy>> study() {
      return study;
    }
  }
}
