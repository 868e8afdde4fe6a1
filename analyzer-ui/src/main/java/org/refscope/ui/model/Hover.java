package org.refscope.ui.model;

import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;

/** The picture that the pointer is over in one panel, which all others light up. */
public interface Hover {
  /** No picture. */
  int NONE = -1;

  /** The first picture of its frame, or {@link #NONE}. */
  ReadOnlyIntegerProperty picture();

  /** Tells the other panels of it. */
  final class Control implements Hover {
    private final IntegerProperty picture = new SimpleIntegerProperty(NONE);

    Control() {}

    @Override
    public IntegerProperty picture() {
      return picture;
    }
  }
}
