package org.refscope.ui.model;

import java.util.Optional;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;

/** What has been decoded and parsed for the selection, in the background. */
public final class LoadResults {
  final ObjectProperty<Optional<Loaded>> loaded = new SimpleObjectProperty<>(Optional.empty());
  final ObjectProperty<Optional<Inspection>> inspection =
      new SimpleObjectProperty<>(Optional.empty());
  final IntegerProperty thumbnailRevision = new SimpleIntegerProperty();

  LoadResults() {}

  /** It may still be that of the selection before. */
  public ReadOnlyObjectProperty<Optional<Loaded>> loaded() {
    return loaded;
  }

  /** The selected block, explained. */
  public ReadOnlyObjectProperty<Optional<Inspection>> inspection() {
    return inspection;
  }

  /** Counts up when the session may have new thumbnails. */
  public ReadOnlyIntegerProperty thumbnailRevision() {
    return thumbnailRevision;
  }
}
