package org.refscope.ui.model;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/** Hides what would give away the answer to a lesson's question. */
public interface QuizCover {
  /** Whether what is decoded after the selection is hidden, for a learner to predict it. */
  ReadOnlyBooleanProperty futureHidden();

  /** Puts the cover on, and takes it off. */
  final class Control implements QuizCover {
    private final BooleanProperty futureHidden = new SimpleBooleanProperty();

    Control() {}

    @Override
    public BooleanProperty futureHidden() {
      return futureHidden;
    }
  }
}
