package org.refscope.ui.model;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;

/** How all windows look. */
public interface Looks {
  ReadOnlyObjectProperty<Palette> palette();

  /** Whether the buffer's cards glide to their new places. */
  ReadOnlyBooleanProperty animated();

  /** Whether the window is enlarged for a presentation. */
  ReadOnlyBooleanProperty presenting();

  /** Changes it. */
  final class Control implements Looks {
    private final ObjectProperty<Palette> palette = new SimpleObjectProperty<>(Palette.DARK);
    private final BooleanProperty animated = new SimpleBooleanProperty(true);
    private final BooleanProperty presenting = new SimpleBooleanProperty();

    Control() {}

    @Override
    public ObjectProperty<Palette> palette() {
      return palette;
    }

    @Override
    public BooleanProperty animated() {
      return animated;
    }

    @Override
    public BooleanProperty presenting() {
      return presenting;
    }
  }
}
